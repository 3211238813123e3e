package nerode.theory.equality;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.FreshNames;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;

/** Grammars that only a proof reads, whose names need only be distinct. */
public final class Numbered {
    private Numbered() {}

    public static Cfg grammar(int nonterminals, Alphabet terminals, int start, Collection<Rule> rules) {
        return new Cfg(new Names(numerals(nonterminals)), terminals, start, rules);
    }

    /** An alphabet whose order is that of the numbers. */
    public static Alphabet alphabet(int size) {
        return new Alphabet(numerals(size));
    }

    /** The rule with each symbol, its left side included, replaced. */
    public static Rule mapped(Rule rule, IntUnaryOperator symbols) {
        return new Rule(
                symbols.applyAsInt(rule.left()),
                Arrays.stream(rule.right()).map(symbols).toArray());
    }

    /** The useful part of a grammar, over an alphabet that includes its own. */
    static Cfg over(Cfg grammar, Alphabet larger) {
        Cfg trimmed = Rewrites.trim(grammar);
        int[] indices = larger.word(trimmed.terminals().all());
        IntUnaryOperator moved =
                symbol -> Rule.isTerminal(symbol) ? Rule.terminal(indices[Rule.terminalIndex(symbol)]) : symbol;
        return grammar(
                trimmed.nonterminals().size(),
                larger,
                trimmed.start(),
                trimmed.rules().stream().map(rule -> mapped(rule, moved)).toList());
    }

    /** Names that no grammar made here has yet. Use each source for one rewrite of such a grammar. */
    static FreshNames freshNames() {
        return new FreshNames() {
            private int given;

            @Override
            public String start(String oldStart) {
                return partOf(oldStart);
            }

            @Override
            public String primed(String nonterminal) {
                return partOf(nonterminal);
            }

            @Override
            public String forTerminal(String terminal) {
                return partOf(terminal);
            }

            @Override
            public String partOf(String nonterminal) {
                return "new" + given++;
            }
        };
    }

    private static List<String> numerals(int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> Integer.toString(1_000_000_000 + number))
                .toList();
    }
}
