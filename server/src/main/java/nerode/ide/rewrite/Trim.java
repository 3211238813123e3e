package nerode.ide.rewrite;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.cache.PhraseGrammarFacts;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.GnfaLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.PhraseStructureLanguage;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.language.TapeLanguage;
import nerode.notation.Block;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarText;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.machine.Machine;
import nerode.problem.Code;
import nerode.problem.Severity;
import nerode.theory.Budget;
import nerode.theory.grammar.Rewrites;
import nerode.theory.phrase.SymbolFacts;
import nerode.theory.pushdown.PdaFacts;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Reachability;
import nerode.theory.tape.TapeMachine;

/**
 * Removes the states, moves and symbols that take part in no accepted word.
 *
 * <pre>{@code
 * S -> a | A   ⇒   terminals b
 * A -> aA          S -> a
 * B -> b
 * }</pre>
 */
public final class Trim implements Rewrite {
    @Override
    public String target() {
        return "trim";
    }

    @Override
    public String title(Original original) {
        return original.kind() == Kind.GRAMMAR ? "Remove all useless symbols" : "Remove all useless states";
    }

    @Override
    public String explanation(Original original) {
        return original.kind() == Kind.GRAMMAR
                ? "Drops the symbols that are in no word's derivation."
                : "Drops the states that no accepted word passes through.";
    }

    @Override
    public boolean fits(Original original) {
        return original.machineText().isPresent() || original.kind() == Kind.GRAMMAR;
    }

    /** A nonterminal with no rules is an error, but removing it is what this conversion is for. */
    @Override
    public Optional<Language> languageDespiteErrors(CachedBlock cached) {
        Block block = cached.block();
        boolean onlyRuleless = block.definition().orElse(null) instanceof GrammarText text
                && block.problems().stream()
                        .filter(problem -> problem.severity() == Severity.ERROR
                                && block.checkAt(problem.span()).isEmpty())
                        .allMatch(problem -> problem.code() == Code.UNDEFINED_SYMBOL
                                && text.model().nonterminals().containsAll(problem.subjects()));
        return cached.grammar()
                .<Language>map(GrammarFacts::language)
                .or(() -> cached.phrase().map(PhraseGrammarFacts::language))
                .filter(language -> onlyRuleless);
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return !original.block().isWhole()
                || !trimmed(original, budget)
                        .sameAs(original.block().definition().orElseThrow().model());
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return Rewritten.to(trimmed(original, budget));
    }

    private static Model trimmed(Original original, Budget budget) {
        Language language = original.language();
        if (language instanceof ContextFreeLanguage grammar) {
            return Grammar.of(Rewrites.trim(grammar.cfg()));
        }
        if (language instanceof PhraseStructureLanguage phrase) {
            return Grammar.of(SymbolFacts.trim(phrase.rules(), budget));
        }
        if (language instanceof AutomatonLanguage automaton) {
            Construction kept = Cleanup.trim(automaton.nfa(), budget);
            return Machine.of(
                    original.kind(),
                    Arrays.stream(kept.origins())
                            .map(origin -> automaton.states().name(origin[0]))
                            .toList(),
                    kept.machine());
        }
        Machine machine = original.machineText().orElseThrow().model();
        if (language instanceof PushdownLanguage pushdown) {
            return ofPushdown(pushdown, budget);
        }
        if (language instanceof GnfaLanguage labelled) {
            return keeping(machine, labelled.gnfa().useful(budget)::get, move -> true);
        }
        if (language instanceof TapeLanguage runner) {
            TapeMachine tape = runner.machine();
            BitSet halted = new BitSet();
            Arrays.stream(tape.movesOutOfHaltingStates()).forEach(halted::set);
            Machine kept = keeping(
                    machine,
                    state -> tape.facts().isReachable(state) && (tape.facts().isLive(state) || tape.isReject(state)),
                    move -> !halted.get(move));
            return kept.sameAs(machine) ? kept : withoutUnreachable(kept, budget);
        }
        return withoutUnreachable(machine, budget);
    }

    /** A machine that gives output has a use for every state that it can reach. */
    private static Machine withoutUnreachable(Machine machine, Budget budget) {
        return keeping(machine, Reachability.reachable(machine.graph(), budget)::get, move -> true);
    }

    /** A move may be usable only after a dead state has filled the stack, so one round may leave more to do. */
    private static Machine ofPushdown(PushdownLanguage pushdown, Budget budget) {
        PushdownLanguage current = pushdown;
        while (true) {
            PdaFacts facts = current.facts(budget);
            Machine kept = keeping(current.machine(), facts::isLive, facts::isUsable);
            if (kept.sameAs(current.machine())) {
                return kept;
            }
            current = new PushdownLanguage(kept, current.spelling());
        }
    }

    /** The start states always stay. */
    private static Machine keeping(Machine machine, IntPredicate state, IntPredicate move) {
        Set<String> gone = IntStream.range(0, machine.states().size())
                .filter(state.negate())
                .mapToObj(machine.states()::get)
                .collect(Collectors.toSet());
        machine.starts().forEach(gone::remove);
        return machine.withMoves(
                        machine.states(),
                        IntStream.range(0, machine.moves().size())
                                .filter(move)
                                .mapToObj(machine.moves()::get)
                                .toList())
                .without(gone);
    }
}
