package nerode.ide.derived;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import nerode.ide.language.Language;
import nerode.ide.language.Language.Rank;
import nerode.ide.language.RegularLanguage;
import nerode.ide.writing.Spelling;
import nerode.notation.expression.Operand.Call;
import nerode.notation.expression.Operation;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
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
        return highest == Rank.CONTEXT_FREE && !keepsContextFree() ? Rank.BEYOND : highest;
    }

    private boolean keepsContextFree() {
        return switch (call.operation()) {
            case COMPLEMENT -> PushdownClosure.isDeterministic(arguments.get(0));
            case INTERSECT ->
                arguments.stream()
                                .filter(argument -> argument.rank() != Rank.REGULAR)
                                .count()
                        == 1;
            case DIFFERENCE ->
                arguments.get(1).rank() == Rank.REGULAR
                        || (arguments.get(0).rank() == Rank.REGULAR
                                && PushdownClosure.isDeterministic(arguments.get(1)));
            default -> true;
        };
    }

    /** @param labels the arguments as they are written */
    String obstacle(List<String> labels) {
        return IntStream.range(0, arguments.size())
                .filter(i -> arguments.get(i).rank() == Rank.BEYOND)
                .mapToObj(i ->
                        labels.get(i) + " is not known to be context-free, and no machine is built beyond that class.")
                .findFirst()
                .orElse("Context-free languages are not closed under "
                        + (call.operation() == Operation.INTERSECT
                                ? "intersection"
                                : call.operation().keyword())
                        + (call.operation() == Operation.COMPLEMENT
                                ? ". Those of deterministic pushdown machines are."
                                : "."));
    }

    Optional<Language> build(Spelling spelling) {
        return switch (rank()) {
            case REGULAR -> Optional.of(new RegularLanguage(spelling, this::automaton));
            case CONTEXT_FREE ->
                Optional.of(new DerivedContextFreeLanguage(
                        spelling,
                        budget -> complementsPushdown()
                                ? PushdownClosure.grammar(call, arguments, spelling, budget)
                                : new GrammarClosure(call, arguments, Collections.nCopies(arguments.size(), ""), budget)
                                        .build()
                                        .grammar()));
            case BEYOND, TRANSDUCER -> Optional.empty();
        };
    }

    /** For a context-free result: whether it needs a complement, which no construction on grammars gives. */
    boolean complementsPushdown() {
        return call.operation() == Operation.COMPLEMENT
                || (call.operation() == Operation.DIFFERENCE && arguments.get(1).rank() != Rank.REGULAR);
    }

    Nfa automaton(Budget budget) {
        List<Nfa> machines = arguments.stream()
                .map(argument -> argument.automaton(budget).nfa())
                .toList();
        Nfa first = machines.get(0);
        return switch (call.operation()) {
            case UNION -> folded(machines, (left, right) -> NfaOperations.union(left, right, budget));
            case INTERSECT -> folded(machines, (left, right) -> NfaOperations.intersect(left, right, budget));
            case CONCAT -> folded(machines, (left, right) -> NfaOperations.concat(left, right, budget));
            case DIFFERENCE -> NfaOperations.difference(first, machines.get(1), budget);
            case COMPLEMENT -> NfaOperations.complement(first, budget);
            case STAR -> NfaOperations.star(first, budget);
            case PLUS -> NfaOperations.plus(first, budget);
            case REVERSE -> NfaOperations.reverse(first, budget);
            case MAP -> Substitutions.map(first, call.images(), budget);
            case PREIMAGE -> Substitutions.preimage(first, call.images(), budget);
            case SUBSTITUTE -> Substitutions.substitute(first, bySymbol(call, machines), budget);
        };
    }

    private static <T> T folded(List<T> operands, BinaryOperator<T> operation) {
        return operands.stream().reduce(operation).orElseThrow();
    }

    static <T> Map<String, T> bySymbol(Call call, List<T> operands) {
        Map<String, T> replacements = new LinkedHashMap<>();
        call.replaced().forEach(symbol -> replacements.put(symbol, operands.get(replacements.size() + 1)));
        return replacements;
    }
}
