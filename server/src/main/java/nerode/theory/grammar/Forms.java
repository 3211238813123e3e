package nerode.theory.grammar;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tests of form. Each gives the first rule that breaks the form, or nothing if the grammar has it. Linear time. */
public final class Forms {
    private Forms() {}

    /** The form: no ε-rule, but one for a start symbol that is on no right side. */
    public static OptionalInt firstNotEpsilonFree(Cfg grammar) {
        return firstBreaking(grammar, rule -> true);
    }

    /** The form: ε-free, and otherwise A → BC or A → a. */
    public static OptionalInt firstNotCnf(Cfg grammar) {
        return firstBreaking(
                grammar, rule -> rule.length() == 1 ? !rule.isUnit() : rule.length() == 2 && nonterminalsFrom(rule, 0));
    }

    /** The form: ε-free, and otherwise a terminal followed by nonterminals. */
    public static OptionalInt firstNotGnf(Cfg grammar) {
        return firstBreaking(grammar, rule -> Rule.isTerminal(rule.symbol(0)) && nonterminalsFrom(rule, 1));
    }

    /** The form: no rule A → B. */
    public static OptionalInt firstUnit(Cfg grammar) {
        return first(grammar, Rule::isUnit);
    }

    /** The form: no rule begins with the same symbol as an earlier one of its nonterminal. */
    public static OptionalInt firstNotLeftFactored(Cfg grammar) {
        Set<Rule> beginnings = new HashSet<>();
        return first(grammar, rule -> rule.length() > 0 && !beginnings.add(new Rule(rule.left(), rule.symbol(0))));
    }

    private static OptionalInt firstBreaking(Cfg grammar, Predicate<Rule> shape) {
        boolean startUsed = grammar.rules().stream().anyMatch(rule -> rule.uses(grammar.start()));
        return first(
                grammar, rule -> rule.length() == 0 ? startUsed || rule.left() != grammar.start() : !shape.test(rule));
    }

    private static OptionalInt first(Cfg grammar, Predicate<Rule> offends) {
        return IntStream.range(0, grammar.rules().size())
                .filter(index -> offends.test(grammar.rule(index)))
                .findFirst();
    }

    private static boolean nonterminalsFrom(Rule rule, int position) {
        return IntStream.range(position, rule.length()).noneMatch(at -> Rule.isTerminal(rule.symbol(at)));
    }
}
