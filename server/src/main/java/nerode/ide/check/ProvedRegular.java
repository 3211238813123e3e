package nerode.ide.check;

import java.util.List;
import java.util.Optional;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.Memo;
import nerode.ide.derived.Scope;
import nerode.ide.language.Language;
import nerode.notation.check.Check;
import nerode.notation.check.Property;
import nerode.text.Span;
import nerode.theory.Budget;

/** A grammar or a machine whose {@code check is regular} passes can be converted as a regular language is. */
public final class ProvedRegular {
    private static final int STEPS = 5_000_000;
    private static final Memo.Key<Span, Optional<Language>> AUTOMATON = Memo.Key.lasting();

    private ProvedRegular() {}

    /** The language as a regular one; empty unless the file has that check, and it is proved within a fixed number of steps. */
    public static Optional<Language> of(CachedBlock cached, Language language, Scope scope) {
        boolean claimed = scope.names().stream()
                .flatMap(name -> scope.named(name).stream())
                .flatMap(home -> home.block().checks().stream()
                        .filter(check -> check instanceof Check.Claim claim
                                && claim.wanted()
                                && claim.property() == Property.REGULAR)
                        .flatMap(check -> new Checks(check, home, scope).sides().stream()))
                .anyMatch(sides -> sides.get(0).language().equals(language));
        return !claimed
                ? Optional.empty()
                : cached.memo()
                        .get(
                                AUTOMATON,
                                cached.block().title(),
                                List.of(language),
                                () -> Judgement.within(() -> new ClassClaims(
                                                        new NamedLanguage("", language), Budget.ofSteps(STEPS))
                                                .judge(Property.REGULAR)
                                                .orElse(Judgement.undecided("")))
                                        .built());
    }
}
