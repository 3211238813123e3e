package nerode.theory.phrase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.grammar.Rule;
import nerode.theory.tape.TapeMachines;

/** Grammars for tests, a character a symbol: rules end at {@code ;}, capitals are nonterminals and the first starts. */
public final class PhraseGrammars {
    public static final String AN_BN_CN = "S>aSBC; S>aBC; CB>BC; aB>ab; bB>bb; bC>bc; cC>cc";
    public static final String AN_BN_CN_ERASING = "S>ABCS; S>Z; CA>AC; BA>AB; CB>BC; CZ>Zc; Z>Y; BY>Yb; Y>X; AX>Xa; X>";
    public static final String COPIES = "S>aAS; S>bBS; S>T; Aa>aA; Ab>bA; Ba>aB; Bb>bB; AT>Ta; BT>Tb; T>";
    public static final String POWERS_OF_TWO = "S>ACaB; Ca>aaC; CB>DB; CB>E; aD>Da; AD>AC; aE>Ea; AE>";

    private PhraseGrammars() {}

    public static PhraseGrammar read(String text) {
        Names nonterminals = new Names(TapeMachines.characters(text.replaceAll("[^A-Z]", "")).stream()
                .distinct()
                .toList());
        Alphabet terminals = new Alphabet(TapeMachines.characters(text.replaceAll("[A-Z>; ]", "")));
        List<PhraseRule> rules = new ArrayList<>();
        for (String rule : text.split(";", -1)) {
            List<int[]> sides = Arrays.stream(rule.strip().split(">", -1))
                    .map(side -> TapeMachines.characters(side).stream()
                            .mapToInt(name -> terminals.contains(name)
                                    ? Rule.terminal(terminals.indexOf(name))
                                    : nonterminals.indexOf(name))
                            .toArray())
                    .toList();
            rules.add(new PhraseRule(sides.get(0), sides.get(1)));
        }
        return new PhraseGrammar(nonterminals, terminals, 0, rules);
    }

    static String spell(PhraseGrammar grammar, int[] symbols) {
        return Arrays.stream(symbols).mapToObj(grammar::name).collect(Collectors.joining());
    }

    static String spell(Alphabet alphabet, int[] word) {
        return String.join("", alphabet.names(word));
    }

    /** Every form that can be derived through forms of at most this length, by plain rewriting of strings. */
    public static Set<String> formsUpTo(PhraseGrammar grammar, int length) {
        List<List<String>> rules = grammar.rules().stream()
                .map(rule -> List.of(spell(grammar, rule.left()), spell(grammar, rule.right())))
                .toList();
        Set<String> forms = new HashSet<>(Set.of(grammar.name(grammar.start())));
        Deque<String> todo = new ArrayDeque<>(forms);
        while (!todo.isEmpty()) {
            String form = todo.remove();
            for (List<String> rule : rules) {
                for (int at = form.indexOf(rule.get(0)); at >= 0; at = form.indexOf(rule.get(0), at + 1)) {
                    String next = form.substring(0, at)
                            + rule.get(1)
                            + form.substring(at + rule.get(0).length());
                    if (next.length() <= length && forms.add(next)) {
                        todo.add(next);
                    }
                }
            }
        }
        return forms;
    }
}
