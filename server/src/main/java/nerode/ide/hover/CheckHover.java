package nerode.ide.hover;

import java.util.Optional;
import nerode.ide.check.Checks;
import nerode.ide.prose.Detail;
import nerode.ide.subject.Subject;
import nerode.ide.subject.Trial;
import nerode.notation.check.Check;

/** In a check: a word's run or derivation, or the place where it fails; and the block that a name stands for. */
final class CheckHover {
    private CheckHover() {}

    static Optional<Hover> at(Spot spot) {
        return spot.subject().block().checks().stream()
                .filter(check -> spot.isOn(check.span()))
                .findFirst()
                .flatMap(check -> Checks.subjectOf(check, spot.subject(), spot.scope())
                        .flatMap(subject -> in(check, subject, spot)));
    }

    private static Optional<Hover> in(Check check, Subject subject, Spot spot) {
        if (check.subject().filter(name -> spot.isOn(name.span())).isPresent()) {
            return HeaderHover.about(subject, check.subject().get().span(), spot.budget());
        }
        return ((Check.Membership) check)
                .words().stream()
                        .filter(word -> spot.isOn(word.span()))
                        .findFirst()
                        .flatMap(word -> subject.language()
                                .flatMap(language -> Spot.hover(
                                        word.span(),
                                        prose -> Trial.of(language, word, spot.budget())
                                                .explain(Detail.HOVER, prose, spot.budget()))));
    }
}
