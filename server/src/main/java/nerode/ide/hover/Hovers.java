package nerode.ide.hover;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The list of hovers. The first that has something for a spot is shown. */
public final class Hovers {
    private static final List<Function<Spot, Optional<Hover>>> ALL = List.of(
            HeaderHover::at,
            OperandHover::at,
            ExpressionHover::at,
            CheckHover::at,
            StateHover::at,
            RuleHover::at,
            PhraseHover::at);

    private Hovers() {}

    /** A cursor just after a name counts as on it. */
    public static Optional<Hover> at(Spot spot) {
        return exactlyAt(spot)
                .or(() -> exactlyAt(new Spot(spot.subject(), spot.scope(), spot.offset() - 1, spot.budget())));
    }

    private static Optional<Hover> exactlyAt(Spot spot) {
        return ALL.stream().flatMap(hover -> hover.apply(spot).stream()).findFirst();
    }
}
