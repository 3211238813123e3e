package nerode.ide.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.ide.subject.ContextFree;
import nerode.notation.check.Property;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Forms;

/** Whether a grammar has a form, or is unambiguous. */
record GrammarClaims(Party party, Budget budget) {
    Optional<Judgement> judge(Property property) {
        if (!(party.language() instanceof ContextFree grammar)) {
            return Optional.empty();
        }
        Cfg cfg = grammar.cfg();
        return Optional.of(
                switch (property) {
                    case UNAMBIGUOUS -> unambiguous(grammar);
                    case CNF -> form(grammar, "in Chomsky normal form", Forms.firstNotCnf(cfg));
                    case GNF -> form(grammar, "in Greibach normal form", Forms.firstNotGnf(cfg));
                    default -> Judgement.undecided("this property is not supported");
                });
    }

    private Judgement form(ContextFree grammar, String form, OptionalInt offender) {
        if (offender.isEmpty()) {
            return Judgement.holds(party.name() + " is " + form);
        }
        return Judgement.fails(party.name() + " is not " + form + ", because of "
                + grammar.forms().rule(offender.getAsInt()));
    }

    private Judgement unambiguous(ContextFree grammar) {
        Verdict<AmbiguityWitness> verdict = grammar.ambiguity(budget).verdict();
        if (verdict instanceof Verdict.Refuted<AmbiguityWitness> refuted) {
            List<String> word = party.symbols(refuted.witness().word());
            return Judgement.fails(party.cited(word) + " has two parse trees in " + party.name())
                    .shownBy(word);
        }
        return verdict instanceof Verdict.Proved<AmbiguityWitness> proved
                ? Judgement.holds(party.name() + " is unambiguous: " + proved.reason())
                : Judgement.undecided(((Verdict.Unknown<AmbiguityWitness>) verdict).tried());
    }
}
