package nerode.ide.rewrite;

import nerode.ide.language.AddedNames;
import nerode.ide.language.PhraseStructureLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.TuringMachines;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Working;
import nerode.theory.phrase.Conversions;
import nerode.theory.phrase.Hierarchy;
import nerode.theory.phrase.PhraseGrammar;
import nerode.theory.tape.TapeMachine;

/**
 * A nondeterministic Turing machine for any grammar, and a linear bounded automaton for one of type 1 or context-free.
 * Even {@code S -> a} becomes an {@code ntm} of three tapes and a page of moves, which guesses a derivation and
 * compares its end with the input.
 */
public record ToTapeMachine(Kind wanted) implements Rewrite {
    @Override
    public String target() {
        return wanted.keyword();
    }

    @Override
    public String title(Original original) {
        return original.titleFor(wanted == Kind.LBA ? "linear bounded automaton" : "Turing machine");
    }

    @Override
    public String explanation(Original original) {
        return "A machine that works the grammar's rules on its tape.";
    }

    @Override
    public boolean fits(Original original) {
        if (original.kind() != Kind.GRAMMAR) {
            return original.kind() == wanted || (wanted == Kind.TM && original.kind() == Kind.NTM);
        }
        Alphabet alphabet = original.language().alphabet();
        boolean contracts = original.language() instanceof PhraseStructureLanguage phrase
                && Hierarchy.firstNotOfType(phrase.rules(), 1).isPresent();
        return wanted == Kind.TM
                || !(contracts
                        || alphabet.contains(TapeMachine.LEFT_MARKER)
                        || alphabet.contains(TapeMachine.RIGHT_MARKER));
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() == Kind.GRAMMAR;
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return Rewritten.to(
                TuringMachines.named(machine(original, Working.NONE, budget).result()));
    }

    /** @param working is told how a context-free grammar first loses its ε-rules */
    public Grouped<TapeMachine> machine(Original original, Working working, Budget budget) {
        PhraseGrammar grammar = original.grammar()
                .map(free -> PhraseGrammar.of(Rewrites.noEpsilon(free.cfg(), free.freshNames(), working, budget)))
                .orElseGet(() -> ((PhraseStructureLanguage) original.language()).rules());
        return wanted == Kind.LBA
                ? Conversions.toLba(grammar, AddedNames::part, budget).orElseThrow()
                : Conversions.toTuringMachine(grammar, AddedNames::part, budget);
    }
}
