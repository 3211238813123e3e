package nerode.theory.ambiguity;

import java.util.List;
import nerode.theory.grammar.Rule;

/** A familiar reason for two trees. Symbols are as in {@link Rule}, and rules are given by number. */
public sealed interface Cause {
    /**
     * A rule that is open at one end or both.
     *
     * @param symbols its right side without the operands at its ends; none for juxtaposition
     */
    record Operator(int rule, Fixity fixity, List<Integer> symbols) {}

    /** Where an operator stands among its operands. */
    enum Fixity {
        PREFIX,
        INFIX,
        POSTFIX
    }

    /** Nothing says whether the operator groups to the left or to the right. */
    record Associativity(Operator operator) implements Cause {}

    /** Nothing says which binds tighter. {@code earlier} is the one that comes first in the word. */
    record Precedence(Operator earlier, Operator later) implements Cause {}

    /**
     * An optional ending can belong to the inner or to the outer of two nested statements. The rules are the same where
     * the ending is a nullable nonterminal.
     *
     * @param keyword the terminal symbol with which the ending begins in the word
     */
    record DanglingElse(int shortRule, int longRule, int keyword) implements Cause {}

    /** The nonterminal derives ε by two trees. */
    record TwoWaysToEpsilon(int nonterminal) implements Cause {}

    /** The nonterminal derives itself, and one tree goes round that way. */
    record Cycle(int nonterminal) implements Cause {}
}
