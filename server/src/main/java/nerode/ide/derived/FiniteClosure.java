package nerode.ide.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.language.AddedNames;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.RegularLanguage;
import nerode.ide.prose.Detail;
import nerode.notation.expression.Operation;
import nerode.text.English;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Names;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
import nerode.theory.regular.SideBySide;
import nerode.theory.regular.SubsetConstruction;

/**
 * A derived regular language's machine as a book builds it, stage by stage and with the user's own names, as in the pair
 * {@code [e,z]}. It is for conversions: questions are asked of the nameless machine that {@link Closure} builds.
 */
public final class FiniteClosure {
    /** Counted in steps, so that the names do not depend on the clock. */
    private static final long EFFORT = 2_000_000;

    private static final String LETTERS = "qprstu";

    private final Budget budget;
    private final List<FiniteStage> stages = new ArrayList<>();
    private int unnamed;

    private FiniteClosure(Budget budget) {
        this.budget = budget;
    }

    /** @param deterministic whether a DFA is wanted, so that a Boolean operation is a product of DFAs */
    public static List<FiniteStage> of(DerivedLanguage language, String label, boolean deterministic, Budget budget) {
        return built(
                closure -> closure.machine(language, label, deterministic),
                () -> language.automaton(budget),
                label,
                budget);
    }

    /** A machine for the words of all these regular languages; a DFA if that is wanted. */
    static List<FiniteStage> ofAll(
            List<Language> languages, List<String> labels, boolean deterministic, Budget budget) {
        String label = English.all(labels);
        return built(
                closure -> {
                    List<AutomatonLanguage> parts = new ArrayList<>();
                    for (int i = 0; i < languages.size(); i++) {
                        AutomatonLanguage part = closure.machine(languages.get(i), labels.get(i), deterministic);
                        parts.add(deterministic ? closure.determinised(part, labels.get(i)) : part);
                    }
                    if (parts.size() > 1) {
                        closure.product(Operation.INTERSECT, parts, label);
                    }
                },
                () -> {
                    Nfa nfa = languages.stream()
                            .map(language -> language.automaton(budget).nfa())
                            .reduce((left, right) -> NfaOperations.intersect(left, right, budget))
                            .orElseThrow();
                    return numbered(
                            deterministic ? Minimization.partial(nfa, budget).machine() : nfa, languages.get(0));
                },
                label,
                budget);
    }

    /** A DFA for the words over this alphabet, and over its own, that a regular language lacks. */
    static List<FiniteStage> ofComplement(Language language, String label, Alphabet also, Budget budget) {
        Alphabet alphabet = language.alphabet().union(also);
        return built(
                closure -> closure.complement(closure.dfa(language, label, alphabet), "the complement of " + label),
                () -> numbered(
                        NfaOperations.complement(
                                Minimization.complete(
                                                language.automaton(budget).nfa().over(alphabet), budget)
                                        .machine(),
                                budget),
                        language),
                "the complement of " + label,
                budget);
    }

    private static List<FiniteStage> built(
            Consumer<FiniteClosure> build, Supplier<AutomatonLanguage> nameless, String label, Budget budget) {
        FiniteClosure closure = new FiniteClosure(budget.untilCancelled().atMost(EFFORT));
        try {
            build.accept(closure);
            return closure.stages;
        } catch (LimitReached tooLarge) {
            String method = "It is too large to be built with names, so its states are numbered.";
            return List.of(new FiniteStage("A machine for " + label, method, nameless.get(), List.of()));
        }
    }

    static AutomatonLanguage numbered(Nfa nfa, Language like) {
        return AutomatonLanguage.numbered(nfa, like.spelling().over(nfa.alphabet()));
    }

    private AutomatonLanguage add(String heading, String method, Nfa nfa, Collection<String> states, Language like) {
        // Names cost far more than the ints that a step is counted in.
        budget.spend(100L * nfa.stateCount());
        Set<String> names = new LinkedHashSet<>();
        states.forEach(state -> names.add(AddedNames.FRESH.rename(state, names)));
        AutomatonLanguage machine =
                new AutomatonLanguage(nfa, new Names(names), like.spelling().over(nfa.alphabet()));
        stages.add(new FiniteStage(heading, method, machine, List.of()));
        return machine;
    }

    private AutomatonLanguage machine(Language language, String label, boolean deterministic) {
        if (language instanceof AutomatonLanguage own) {
            return add("The machine " + label, "", own.nfa(), own.states().all(), own);
        }
        if (language instanceof DerivedLanguage derived) {
            return combined(derived, label, deterministic);
        }
        Nfa nfa = language.automaton(budget).nfa();
        Nfa small =
                deterministic ? Minimization.complete(nfa, budget).machine() : RegularLanguage.plainest(nfa, budget);
        char letter = LETTERS.charAt(unnamed++ % LETTERS.length());
        List<String> states = IntStream.range(0, small.stateCount())
                .mapToObj(state -> letter + String.valueOf(state))
                .toList();
        return add((deterministic ? "The minimal DFA of " : "A machine for ") + label, "", small, states, language);
    }

    private AutomatonLanguage combined(DerivedLanguage derived, String label, boolean deterministic) {
        Operation operation = derived.call().operation();
        boolean needsDfas = operation == Operation.COMPLEMENT
                || operation == Operation.DIFFERENCE
                || (deterministic && (operation == Operation.UNION || operation == Operation.INTERSECT));
        List<AutomatonLanguage> parts = new ArrayList<>();
        for (int i = 0; i < derived.arguments().size(); i++) {
            Language argument = derived.arguments().get(i);
            String own = derived.labels().get(i);
            parts.add(needsDfas ? dfa(argument, own, derived.alphabet()) : machine(argument, own, false));
        }
        if (operation == Operation.COMPLEMENT) {
            return complement(parts.get(0), label);
        }
        if (needsDfas || operation == Operation.INTERSECT) {
            return product(operation, parts, label);
        }
        if (operation == Operation.UNION
                && parts.stream().allMatch(part -> part.nfa().isDeterministic())) {
            List<AutomatonLanguage> complete = IntStream.range(0, parts.size())
                    .mapToObj(i -> completed(parts.get(i), derived.labels().get(i), derived.alphabet()))
                    .toList();
            return product(operation, complete, label);
        }
        return joined(derived, parts, label);
    }

    private AutomatonLanguage dfa(Language language, String label, Alphabet alphabet) {
        return completed(determinised(machine(language, label, true), label), label, alphabet);
    }

    private AutomatonLanguage determinised(AutomatonLanguage machine, String label) {
        if (machine.nfa().isDeterministic()) {
            return machine;
        }
        Construction subsets = SubsetConstruction.complete(machine.nfa(), budget);
        AutomatonLanguage dfa = AutomatonLanguage.lettered(subsets.machine(), machine.spelling());
        budget.spend(100L * dfa.nfa().stateCount());
        stages.add(new FiniteStage(
                "A DFA for " + label,
                "By the subset construction, each state stands for all the states that a word can lead to:",
                dfa,
                IntStream.range(0, dfa.nfa().stateCount())
                        .mapToObj(
                                state -> dfa.state(state) + " = " + machine.set(subsets.origins()[state], Detail.WHOLE))
                        .toList()));
        return dfa;
    }

    private AutomatonLanguage completed(AutomatonLanguage dfa, String label, Alphabet alphabet) {
        Nfa wider = dfa.nfa().over(alphabet);
        if (wider.isComplete()) {
            return dfa;
        }
        Nfa complete = Cleanup.complete(wider, budget).machine();
        List<String> states = Stream.concat(dfa.states().all().stream(), Stream.of("trap"))
                .limit(complete.stateCount())
                .toList();
        return add(label + ", completed", "Each missing move now leads to a trap.", complete, states, dfa);
    }

    private AutomatonLanguage complement(AutomatonLanguage dfa, String label) {
        Nfa nfa = dfa.nfa();
        Nfa.Builder builder = new Nfa.Builder(nfa.alphabet(), nfa.stateCount());
        builder.addStart(nfa.starts()[0]);
        IntStream.range(0, nfa.stateCount())
                .filter(state -> !nfa.isFinal(state))
                .forEach(builder::addFinal);
        nfa.forEachMove(builder::addMove);
        return add(
                "The machine for " + label,
                "In a complete DFA each word leads to one state. The moves stay, and the final states are those that were not.",
                builder.build(),
                dfa.states().all(),
                dfa);
    }

    private AutomatonLanguage product(Operation operation, List<AutomatonLanguage> parts, String label) {
        Construction product = SideBySide.of(
                parts.stream().map(AutomatonLanguage::nfa).toList(),
                finals -> switch (operation) {
                    case UNION -> !finals.isEmpty();
                    case DIFFERENCE -> finals.get(0) && !finals.get(1);
                    default -> finals.cardinality() == parts.size();
                },
                budget);
        List<String> states = Arrays.stream(product.origins())
                .map(tuple -> AddedNames.tuple(IntStream.range(0, tuple.length)
                        .mapToObj(i -> parts.get(i).states().name(tuple[i]))
                        .toArray(String[]::new)))
                .toList();
        String tuple = parts.size() == 2 ? "pair" : "tuple";
        String finals = switch (operation) {
            case UNION -> "any of its states is";
            case DIFFERENCE -> "its first state is and its second is not";
            default -> "each of its states is";
        };
        return add(
                "The product table for " + label,
                "The machines run side by side. Begin with the " + tuple + " of their start states. On a symbol each"
                        + " makes its own move"
                        + (product.machine().hasEpsilonMoves() ? ", and on ε one moves alone" : "")
                        + ", and a " + tuple + " that is new gets a row. A " + tuple + " is final (*) if " + finals
                        + ".",
                product.machine(),
                states,
                parts.get(0));
    }

    /** The operations that copy their arguments, in the order in which {@link NfaOperations} numbers the states. */
    private AutomatonLanguage joined(DerivedLanguage derived, List<AutomatonLanguage> parts, String label) {
        Operation operation = derived.call().operation();
        Nfa nfa = new Closure(derived.call(), List.copyOf(parts))
                .automaton(budget)
                .over(derived.alphabet());
        boolean newStart = operation == Operation.UNION || operation == Operation.STAR || operation == Operation.PLUS;
        Set<String> states = new LinkedHashSet<>();
        if (newStart || operation == Operation.CONCAT || operation == Operation.REVERSE) {
            List<String> copied =
                    parts.stream().flatMap(part -> part.states().all().stream()).toList();
            for (int number = 0; newStart && states.size() + copied.size() < nfa.stateCount(); number++) {
                if (!copied.contains("s" + number)) {
                    states.add("s" + number);
                }
            }
            boolean inOrder = operation != Operation.CONCAT
                    || parts.stream().skip(1).allMatch(part -> part.nfa().starts().length == 1);
            copied.stream()
                    .filter(state -> inOrder)
                    .forEach(state -> states.add(AddedNames.FRESH.rename(state, states)));
        }
        for (int number = 0; states.size() < nfa.stateCount(); number++) {
            states.add("m" + number);
        }
        return add("The machine for " + label, method(operation), nfa, states, derived);
    }

    private static String method(Operation operation) {
        String apart = " A state whose name is taken gets a number after it.";
        return switch (operation) {
            case UNION -> "A new start state has ε-moves to the start states of the arguments." + apart;
            case CONCAT ->
                "ε-moves lead from the final states of each argument to the start of the next. Only the last one's"
                        + " final states stay final." + apart;
            case STAR ->
                "A new start state, the only final one, has ε-moves to the old start and from the old final states.";
            case PLUS -> "A new start state has ε-moves to the old start and from the final states.";
            case REVERSE -> "Every move is turned round, and the start and final states change places.";
            case MAP -> "Each move becomes a path that reads the word for its symbol. The states are numbered afresh.";
            case PREIMAGE ->
                "A move on a symbol leads wherever that symbol's word led. The states are numbered afresh.";
            case SUBSTITUTE ->
                "Each move on a replaced symbol becomes a copy of that symbol's machine, joined in by ε-moves. The"
                        + " states are numbered afresh.";
            case INTERSECT, DIFFERENCE, COMPLEMENT -> throw new IllegalArgumentException(operation + " copies nothing");
        };
    }
}
