package nerode.ide.diagnostic;

import java.util.BitSet;
import java.util.function.IntPredicate;
import nerode.ide.language.ContextFreeLanguage;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.Rule;
import nerode.theory.support.Digraph;
import nerode.theory.support.IntList;

/** EBNF for a programming language spells its names out letter by letter, and leaves the spaces between them unsaid. */
final class TokenBoundaries {
    private TokenBoundaries() {}

    /** Whether the trees part above the rules for names and numbers, and only one of them ends such a token inside a word. */
    static boolean differ(AmbiguityWitness witness, ContextFreeLanguage language) {
        Cfg cfg = language.cfg();
        Digraph usedBy = new Digraph(cfg.nonterminals().size());
        IntList withOtherTerminal = new IntList();
        for (Rule rule : cfg.rules()) {
            for (int symbol : rule.right()) {
                if (!Rule.isTerminal(symbol)) {
                    usedBy.add(symbol, rule.left());
                } else if (!cfg.name(symbol).matches("[\\p{L}\\p{N}_.]|0[xXbo]|letter|digit|LETTER|DIGIT")) {
                    withOtherTerminal.add(rule.left());
                }
            }
        }
        BitSet syntactic = usedBy.reachableFrom(withOtherTerminal.toArray());
        IntPredicate isToken = symbol ->
                !syntactic.get(symbol) && language.origin().orElseThrow().isNode(cfg.name(symbol));
        return syntactic.get(witness.nonterminal())
                && !inside(witness.firstPart(), isToken).equals(inside(witness.secondPart(), isToken));
    }

    /** The places of the word that lie between two characters of one token. */
    private static BitSet inside(ParseTree tree, IntPredicate isToken) {
        BitSet places = new BitSet();
        tree.forEachNode((node, from) -> {
            if (isToken.test(node.symbol()) && node.length() > 1) {
                places.set(from + 1, from + (int) node.length());
            }
        });
        return places;
    }
}
