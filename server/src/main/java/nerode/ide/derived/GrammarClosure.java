package nerode.ide.derived;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.ide.language.AddedNames;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.RegularLanguage;
import nerode.notation.expression.Operand.Call;
import nerode.notation.expression.Operation;
import nerode.theory.Budget;
import nerode.theory.Group;
import nerode.theory.closure.GrammarOperations;
import nerode.theory.closure.Products;
import nerode.theory.closure.Renamer;
import nerode.theory.closure.TripleNamer;
import nerode.theory.grammar.Cfg;

/** The constructions on grammars, for a call that {@link Closure} has found to stay context-free. */
public final class GrammarClosure {
    /** A triple has two states, so a larger machine gives way to the smallest that is quickly found. */
    private static final int MOST_NAMED_STATES = 12;

    /**
     * @param grammars those of the arguments that take part, by their labels
     * @param machines the way to the finite machine that takes part, if one does
     * @param method what the new nonterminals stand for
     */
    public record Built(
            Map<String, Cfg> grammars, List<FiniteStage> machines, String method, Cfg grammar, List<Group> groups) {}

    private final Call call;
    private final List<Language> arguments;
    private final List<String> labels;
    private final Budget budget;
    private final Map<String, Cfg> grammars = new LinkedHashMap<>();

    /** The old nonterminal in each triple, by the triple's name. */
    private final Map<String, String> middles = new HashMap<>();

    GrammarClosure(Call call, List<Language> arguments, List<String> labels, Budget budget) {
        this.call = call;
        this.arguments = arguments;
        this.labels = labels;
        this.budget = budget;
    }

    /** Empty for one whose grammar is that of a pushdown machine. */
    public static Optional<Built> of(DerivedLanguage derived, Budget budget) {
        return new Closure(derived.call(), derived.arguments()).complementsPushdown()
                ? Optional.empty()
                : Optional.of(
                        new GrammarClosure(derived.call(), derived.arguments(), derived.labels(), budget).build());
    }

    Built build() {
        Renamer fresh = AddedNames.FRESH;
        return switch (call.operation()) {
            case UNION -> joined(GrammarOperations.union(all(), fresh, budget), "chooses one of the grammars");
            case CONCAT -> joined(GrammarOperations.concat(all(), fresh, budget), "puts their words one after another");
            case STAR -> joined(GrammarOperations.star(grammar(0), fresh, budget), "repeats the old one, or gives ε");
            case PLUS -> joined(GrammarOperations.plus(grammar(0), fresh, budget), "repeats the old one at least once");
            case REVERSE -> copied(GrammarOperations.reverse(grammar(0)), left -> "Each right side is turned round");
            case MAP ->
                copied(
                        GrammarOperations.map(grammar(0), call.images(), fresh, budget),
                        left -> "Each terminal is replaced by its word");
            case SUBSTITUTE -> substituted();
            case PREIMAGE -> preimage();
            case INTERSECT, DIFFERENCE -> product();
            case COMPLEMENT -> throw new IllegalStateException("No construction on grammars gives a complement");
        };
    }

    private Cfg grammar(int argument) {
        Cfg grammar = arguments.get(argument).grammar(budget);
        grammars.put(labels.get(argument), grammar);
        return grammar;
    }

    private List<Cfg> all() {
        return IntStream.range(0, arguments.size()).mapToObj(this::grammar).toList();
    }

    /** The new start symbol is numbered first, and then the nonterminals of each argument in turn. */
    private Built joined(Cfg result, String start) {
        List<String> purposes = new ArrayList<>(List.of("A new start symbol " + start));
        for (int i = 0; i < arguments.size(); i++) {
            purposes.addAll(Collections.nCopies(grammar(i).nonterminals().size(), "The rules of " + labels.get(i)));
        }
        return copied(result, purposes::get);
    }

    private Built substituted() {
        List<Cfg> all = all();
        int own = all.get(0).nonterminals().size();
        return copied(
                GrammarOperations.substitute(all.get(0), Closure.bySymbol(call, all), AddedNames.FRESH, budget),
                left -> left < own
                        ? "The rules of " + labels.get(0)
                                + ", with the start symbol of its grammar for each replaced terminal"
                        : "The rules of the grammars that are put in");
    }

    private Built copied(Cfg result, IntFunction<String> purpose) {
        String method = arguments.size() > 1 || call.operation() == Operation.STAR || call.operation() == Operation.PLUS
                ? "A nonterminal whose name is taken gets a number after it."
                : "";
        return new Built(grammars, List.of(), method, result, groups(result, purpose));
    }

    private static List<Group> groups(Cfg result, IntFunction<String> purpose) {
        return Group.of(
                result.rules().stream().map(rule -> purpose.apply(rule.left())).toList());
    }

    private Built product() {
        int place = PushdownClosure.placeOfPushdown(arguments);
        Cfg cfg = grammar(place);
        List<FiniteStage> machines = new ArrayList<>(
                call.operation() == Operation.DIFFERENCE
                        ? FiniteClosure.ofComplement(arguments.get(1), labels.get(1), cfg.terminals(), budget)
                        : FiniteClosure.ofAll(
                                PushdownClosure.without(place, arguments),
                                PushdownClosure.without(place, labels),
                                false,
                                budget));
        AutomatonLanguage named = FiniteStage.result(machines);
        if (named.nfa().hasEpsilonMoves() || named.nfa().stateCount() > MOST_NAMED_STATES) {
            machines.add(new FiniteStage(
                    "A smaller machine, without ε-moves",
                    "It accepts the same words.",
                    FiniteClosure.numbered(RegularLanguage.plainest(named.nfa(), budget), named),
                    List.of()));
        }
        AutomatonLanguage reader = FiniteStage.result(machines);
        Cfg result =
                Products.intersection(cfg, reader.nfa(), namer(cfg, reader.states()::name), AddedNames.FRESH, budget);
        return new Built(
                grammars,
                machines,
                "[p,A,q] derives those words of A that take the machine from p to q. Each rule is copied for every choice"
                        + " of states between its symbols, and a terminal stays where the machine has that move. Triples that"
                        + " are in no derivation of a word are left out.",
                result,
                ofTriples(result, "The start symbol asks for a way from a start state to a final state"));
    }

    private Built preimage() {
        Cfg cfg = grammar(0);
        Cfg result = Products.preimage(cfg, call.images(), namer(cfg, state -> "q" + state), AddedNames.FRESH, budget);
        return new Built(
                grammars,
                List.of(),
                "A machine reads the grammar's terminals, and writes a symbol each time it has read that symbol's word."
                        + " In q0 it is between two such words, and each other state stands for a beginning of one. [p,A,q]"
                        + " derives what it writes while a word of A takes it from p to q.",
                result,
                ofTriples(result, "The start symbol asks for a way from q0 back to q0"));
    }

    private List<Group> ofTriples(Cfg result, String start) {
        return groups(
                result,
                left -> Optional.ofNullable(middles.get(result.name(left)))
                        .map(old -> "From the rules of " + old)
                        .orElse(
                                left == result.start()
                                        ? start
                                        : "Helpers, for the front of a long rule or for symbols whose word is ε"));
    }

    private TripleNamer namer(Cfg cfg, IntFunction<String> state) {
        return (from, symbol, to) -> {
            String name = AddedNames.tuple(state.apply(from), cfg.name(symbol), state.apply(to));
            middles.put(name, cfg.name(symbol));
            return name;
        };
    }
}
