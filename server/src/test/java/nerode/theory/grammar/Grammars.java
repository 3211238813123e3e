package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Names;

/** Grammars for tests, in a plain form: rules end at {@code ;}, symbols at spaces, and left sides are nonterminals. */
public final class Grammars {
    private Grammars() {}

    public static Cfg read(String text) {
        List<String[]> lines = Arrays.stream(text.split(";", -1))
                .map(line -> line.split("->", -1))
                .toList();
        Names nonterminals =
                new Names(lines.stream().map(line -> line[0].strip()).distinct().toList());
        Alphabet terminals = new Alphabet(lines.stream()
                .flatMap(line -> symbols(line[1].replace('|', ' ')))
                .filter(name -> !nonterminals.contains(name))
                .toList());
        List<Rule> rules = new ArrayList<>();
        for (String[] line : lines) {
            for (String alternative : line[1].split("\\|", -1)) {
                int[] right = symbols(alternative)
                        .mapToInt(name -> nonterminals.contains(name)
                                ? nonterminals.indexOf(name)
                                : Rule.terminal(terminals.indexOf(name)))
                        .toArray();
                rules.add(new Rule(nonterminals.indexOf(line[0].strip()), right));
            }
        }
        return new Cfg(nonterminals, terminals, 0, rules);
    }

    /** The rules {@code pattern} for each level from 0, with {@code #} for the level and {@code @} for the next. */
    public static Cfg chain(int levels, String pattern, String last) {
        return read(IntStream.rangeClosed(0, levels)
                .mapToObj(level -> (level < levels ? pattern : last)
                        .replace("#", "" + level)
                        .replace("@", "" + (level + 1)))
                .collect(Collectors.joining(";")));
    }

    /** These rules over two copies of the nonterminals, starting from the second copy of the start symbol. */
    public static Cfg doubled(Cfg grammar, List<Rule> rules) {
        int size = grammar.nonterminals().size();
        Names names = new Names(
                IntStream.range(0, 2 * size).mapToObj(index -> "N" + index).toList());
        return new Cfg(names, grammar.terminals(), size + grammar.start(), rules);
    }

    public static String show(Cfg grammar) {
        return IntStream.range(0, grammar.nonterminals().size())
                .mapToObj(left -> Arrays.stream(grammar.rulesOf(left))
                        .mapToObj(rule -> show(grammar, grammar.rule(rule).right()))
                        .collect(Collectors.joining(" | ", grammar.name(left) + " -> ", "")))
                .collect(Collectors.joining("; "));
    }

    public static String show(Cfg grammar, int[] symbols) {
        return symbols.length == 0
                ? "ε"
                : Arrays.stream(symbols).mapToObj(grammar::name).collect(Collectors.joining(" "));
    }

    public static String show(Cfg grammar, Derivation derivation) {
        return derivation.forms().map(form -> show(grammar, form)).collect(Collectors.joining(" ⇒ "));
    }

    public static int[] word(Cfg grammar, String text) {
        return grammar.terminals().word(symbols(text).toList());
    }

    /** S0 for a start, Ta for a terminal, A' and A'', and X1, X2 and so on. */
    public static FreshNames freshNames() {
        return new FreshNames() {
            private final Map<String, String> latest = new HashMap<>();
            private int parts;

            @Override
            public String primed(String nonterminal) {
                return latest.merge(nonterminal, nonterminal + "'", (last, first) -> last + "'");
            }

            @Override
            public String start(String oldStart) {
                return oldStart + "0";
            }

            @Override
            public String forTerminal(String terminal) {
                return "T" + terminal;
            }

            @Override
            public String partOf(String nonterminal) {
                return "X" + ++parts;
            }
        };
    }

    private static Stream<String> symbols(String text) {
        return Arrays.stream(text.split(" ", -1)).filter(name -> !name.isEmpty() && !name.equals("ε"));
    }
}
