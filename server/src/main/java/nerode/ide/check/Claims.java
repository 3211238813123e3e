package nerode.ide.check;

import java.util.Optional;
import nerode.ide.language.CorrespondenceLanguage;
import nerode.notation.check.Check;
import nerode.notation.check.Property;
import nerode.theory.Budget;
import nerode.theory.pcp.Answer;

/** Decides {@code check … is}. A property that its subject cannot have is undecided, and the reason says so. */
public final class Claims {
    private Claims() {}

    public static Judgement judge(Check.Claim claim, NamedLanguage side, Budget budget) {
        Property property = claim.property();
        Judgement judgement = Judgement.within(() -> decide(property, side, budget)
                .orElseGet(() -> Judgement.undecided(property.keyword() + " is a property of " + bearers(property)
                        + ", and " + side.name() + " is none")));
        return claim.wanted() ? judgement : judgement.negated();
    }

    private static Optional<Judgement> decide(Property property, NamedLanguage side, Budget budget) {
        return switch (property) {
            case EMPTY, FINITE, UNIVERSAL, PREFIX_FREE -> new LanguageClaims(side, budget).judge(property);
            case REGULAR, CONTEXT_FREE -> new ClassClaims(side, budget).judge(property);
            case DETERMINISTIC, COMPLETE, MINIMAL -> new MachineClaims(side, budget).judge(property);
            case SOLVABLE ->
                side.language() instanceof CorrespondenceLanguage problem
                        ? Optional.of(solvable(side.name(), problem.solve(budget)))
                        : Optional.empty();
            default -> new GrammarClaims(side, budget).judge(property);
        };
    }

    private static Judgement solvable(String name, Answer answer) {
        String fact = name + " " + CorrespondenceLanguage.inWords(answer);
        if (answer instanceof Answer.Solved solved) {
            return Judgement.holds(fact).shownBy(CorrespondenceLanguage.numbers(solved));
        }
        return answer instanceof Answer.Unknown ? Judgement.undecided(fact) : Judgement.fails(fact);
    }

    private static String bearers(Property property) {
        return switch (property) {
            case EMPTY, FINITE, UNIVERSAL, REGULAR, CONTEXT_FREE, PREFIX_FREE -> "languages";
            case DETERMINISTIC -> "machines";
            case COMPLETE, MINIMAL -> "finite machines";
            case SOLVABLE -> "correspondence problems";
            case TYPE0, TYPE1, TYPE2, TYPE3 -> "grammars";
            default -> "context-free grammars";
        };
    }
}
