package nerode.ide.subject;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import nerode.ide.subject.Language.Rank;
import nerode.notation.expression.Operand.Call;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Operations;
import nerode.theory.regular.Substitutions;

/** The closure table: what an operation makes of its arguments' classes, and the construction where there is one. */
record Closure(Call call, List<Language> arguments) {
    Alphabet alphabet() {
        List<String> first = arguments.get(0).alphabet().all();
        List<String> symbols = new ArrayList<>();
        switch (call.operation()) {
            case PREIMAGE -> symbols.addAll(call.images().keySet());
            case MAP -> {
                first.stream()
                        .filter(symbol -> !call.images().containsKey(symbol))
                        .forEach(symbols::add);
                call.images().values().forEach(symbols::addAll);
            }
            default -> {
                first.stream()
                        .filter(symbol -> !call.replaced().contains(symbol))
                        .forEach(symbols::add);
                arguments.stream()
                        .skip(1)
                        .forEach(argument -> symbols.addAll(argument.alphabet().all()));
            }
        }
        return new Alphabet(symbols);
    }

    Rank rank() {
        Rank highest = arguments.stream()
                .map(Language::rank)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return highest == Rank.REGULAR ? highest : Rank.BEYOND;
    }

    /** @param labels the arguments as they are written */
    String obstacle(List<String> labels) {
        return "An argument is not regular.";
    }

    Optional<Language> build(Spelling spelling) {
        return rank() == Rank.REGULAR ? Optional.of(new Regular(spelling, this::automaton)) : Optional.empty();
    }

    private Nfa automaton(Budget budget) {
        List<Nfa> machines = arguments.stream()
                .map(argument -> argument.automaton(budget).nfa())
                .toList();
        Nfa first = machines.get(0);
        return switch (call.operation()) {
            case UNION -> folded(machines, (left, right) -> Operations.union(left, right, budget));
            case INTERSECT -> folded(machines, (left, right) -> Operations.intersect(left, right, budget));
            case CONCAT -> folded(machines, (left, right) -> Operations.concat(left, right, budget));
            case DIFFERENCE -> Operations.difference(first, machines.get(1), budget);
            case COMPLEMENT -> Operations.complement(first, budget);
            case STAR -> Operations.star(first, budget);
            case PLUS -> Operations.plus(first, budget);
            case REVERSE -> Operations.reverse(first, budget);
            case MAP -> Substitutions.map(first, call.images(), budget);
            case PREIMAGE -> Substitutions.preimage(first, call.images(), budget);
            case SUBSTITUTE -> Substitutions.substitute(first, bySymbol(machines), budget);
        };
    }

    private static <T> T folded(List<T> operands, BinaryOperator<T> operation) {
        return operands.stream().reduce(operation).orElseThrow();
    }

    private <T> Map<String, T> bySymbol(List<T> operands) {
        Map<String, T> replacements = new LinkedHashMap<>();
        call.replaced().forEach(symbol -> replacements.put(symbol, operands.get(replacements.size() + 1)));
        return replacements;
    }
}
