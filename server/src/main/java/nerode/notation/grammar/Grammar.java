package nerode.notation.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.phrase.PhraseGrammar;
import nerode.theory.phrase.PhraseRule;

/** A grammar by name. No list repeats an entry. */
public record Grammar(String start, List<String> nonterminals, List<String> terminals, List<Production> rules)
        implements Model {

    public static Grammar of(Cfg cfg) {
        List<Production> rules = cfg.rules().stream()
                .map(rule -> Production.of(cfg.name(rule.left()), symbols(cfg, rule.right())))
                .toList();
        return new Grammar(
                cfg.name(cfg.start()), cfg.nonterminals().all(), cfg.terminals().all(), rules);
    }

    public static List<Symbol> symbols(Cfg cfg, int[] form) {
        return Arrays.stream(form)
                .mapToObj(symbol -> new Symbol(cfg.name(symbol), Rule.isTerminal(symbol)))
                .toList();
    }

    public static Grammar of(PhraseGrammar grammar) {
        Function<int[], List<Symbol>> named = form -> Arrays.stream(form)
                .mapToObj(symbol -> new Symbol(grammar.name(symbol), Rule.isTerminal(symbol)))
                .toList();
        List<Production> rules = grammar.rules().stream()
                .map(rule -> new Production(named.apply(rule.left()), named.apply(rule.right())))
                .toList();
        return new Grammar(
                grammar.name(grammar.start()),
                grammar.nonterminals().all(),
                grammar.terminals().all(),
                rules);
    }

    public boolean isContextFree() {
        return rules.stream().allMatch(rule -> rule.left().size() == 1);
    }

    /** For a context-free grammar. Nonterminals and rules are numbered as they are listed here. */
    public Cfg toCfg() {
        Names names = new Names(nonterminals);
        Alphabet alphabet = new Alphabet(terminals);
        List<Rule> numbered = rules.stream()
                .map(rule -> new Rule(names.indexOf(rule.head()), numbered(rule.right(), names, alphabet)))
                .toList();
        return new Cfg(names, alphabet, names.indexOf(start), numbered);
    }

    /** Numbered as by {@link #toCfg}. */
    public PhraseGrammar toPhraseGrammar() {
        Names names = new Names(nonterminals);
        Alphabet alphabet = new Alphabet(terminals);
        List<PhraseRule> numbered = rules.stream()
                .map(rule ->
                        new PhraseRule(numbered(rule.left(), names, alphabet), numbered(rule.right(), names, alphabet)))
                .toList();
        return new PhraseGrammar(names, alphabet, names.indexOf(start), numbered);
    }

    private static int[] numbered(List<Symbol> form, Names names, Alphabet alphabet) {
        return form.stream()
                .mapToInt(symbol -> symbol.isTerminal()
                        ? Rule.terminal(alphabet.indexOf(symbol.name()))
                        : names.indexOf(symbol.name()))
                .toArray();
    }

    /** The same grammar with other names for its nonterminals. */
    public Grammar renamed(Map<String, String> names) {
        UnaryOperator<List<Symbol>> rename = form -> form.stream()
                .map(symbol -> symbol.isTerminal()
                        ? symbol
                        : Symbol.nonterminal(names.getOrDefault(symbol.name(), symbol.name())))
                .toList();
        return new Grammar(
                names.getOrDefault(start, start),
                nonterminals.stream()
                        .map(name -> names.getOrDefault(name, name))
                        .toList(),
                terminals,
                rules.stream()
                        .map(rule -> new Production(rename.apply(rule.left()), rename.apply(rule.right())))
                        .toList());
    }

    /** Without these nonterminals and the rules that name them. The start symbol stays, if only with no rules. */
    public Grammar without(Set<String> gone) {
        return new Grammar(
                start,
                nonterminals.stream()
                        .filter(name -> name.equals(start) || !gone.contains(name))
                        .toList(),
                terminals,
                rules.stream()
                        .filter(rule -> Stream.concat(rule.left().stream(), rule.right().stream())
                                .noneMatch(symbol -> !symbol.isTerminal() && gone.contains(symbol.name())))
                        .toList());
    }

    public Grammar withRules(List<Production> others) {
        return new Grammar(start, nonterminals, terminals, others);
    }

    @Override
    public Kind kind() {
        return Kind.GRAMMAR;
    }

    @Override
    public List<String> alphabet() {
        return terminals;
    }

    @Override
    public List<String> names() {
        return Stream.concat(nonterminals.stream(), terminals.stream()).toList();
    }

    @Override
    public boolean sameAs(Model model) {
        return model instanceof Grammar other
                && start.equals(other.start)
                && Model.sameSet(nonterminals, other.nonterminals)
                && Model.sameSet(terminals, other.terminals)
                && Model.sameSet(rules, other.rules);
    }
}
