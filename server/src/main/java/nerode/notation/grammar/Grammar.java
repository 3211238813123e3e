package nerode.notation.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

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

    /** Nonterminals and rules are numbered as they are listed here. */
    public Cfg toCfg() {
        Names names = new Names(nonterminals);
        Alphabet alphabet = new Alphabet(terminals);
        List<Rule> numbered = rules.stream()
                .map(rule -> new Rule(
                        names.indexOf(rule.head()),
                        rule.right().stream()
                                .mapToInt(symbol -> symbol.isTerminal()
                                        ? Rule.terminal(alphabet.indexOf(symbol.name()))
                                        : names.indexOf(symbol.name()))
                                .toArray()))
                .toList();
        return new Cfg(names, alphabet, names.indexOf(start), numbered);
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
                        .filter(rule -> !gone.contains(rule.head()))
                        .filter(rule -> rule.right().stream()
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
