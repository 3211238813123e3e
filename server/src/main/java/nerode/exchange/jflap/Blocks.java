package nerode.exchange.jflap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import nerode.exchange.jflap.Drawing.State;
import nerode.exchange.jflap.Drawing.Transition;
import nerode.notation.line.Nesting;
import nerode.theory.Limit;
import org.jspecify.annotations.Nullable;

/** A Turing machine's building blocks, opened: each use of a block has its own copy of the states inside. */
final class Blocks {
    /** One use of a drawn state. */
    static final class Place {
        final State state;
        final @Nullable Place outer;
        final String name;
        final Map<Transition, Place> exits = new LinkedHashMap<>();
        private @Nullable Place inside;
        private final int depth;

        private Place(State state, @Nullable Place outer) {
            this.state = state;
            this.outer = outer;
            this.name = outer == null ? state.name() : outer.name + "_" + state.name();
            this.depth = outer == null ? 0 : outer.depth + 1;
        }

        /** Final states inside a block count for nothing. */
        boolean accepts() {
            return outer == null && state.accepting();
        }

        /** Where a run is once it has come here. */
        Place entered() {
            Place place = this;
            while (place.inside != null) {
                place = place.inside;
            }
            return place;
        }
    }

    final List<Place> places = new ArrayList<>();
    final Optional<Place> start;
    private final Remarks remarks;

    Blocks(Drawing top, Function<State, Optional<Drawing>> inner, Remarks remarks) {
        this.remarks = remarks;
        this.start = open(top, null);
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            Optional<Drawing> inside = inner.apply(place.state);
            if (inside.isEmpty()) {
                continue;
            }
            Element source = place.state.source();
            String block = "block " + place.state.name();
            if (place.accepts()) {
                remarks.warn(
                        source.line,
                        "The " + block
                                + " is final, so JFLAP accepts on reaching it, before the machine inside it runs.");
            } else if (place.depth >= Nesting.MOST) {
                throw source.refusal(
                        "the " + block + " contains itself, or lies more than " + Nesting.MOST + " blocks deep");
            } else {
                place.inside = open(inside.get(), place)
                        .orElseThrow(() -> source.refusal(
                                "the " + block + " has no initial state, so JFLAP cannot run it either"));
            }
        }
    }

    boolean isNested() {
        return places.stream().anyMatch(place -> place.outer != null);
    }

    /** Adds a copy of the drawing, and gives its start. */
    private Optional<Place> open(Drawing drawing, @Nullable Place outer) {
        Map<Integer, Place> byId = new LinkedHashMap<>();
        drawing.states().forEach((id, state) -> byId.put(id, new Place(state, outer)));
        for (Transition transition : drawing.transitions()) {
            Objects.requireNonNull(byId.get(transition.from()))
                    .exits
                    .put(transition, Objects.requireNonNull(byId.get(transition.to())));
        }
        places.addAll(byId.values());
        Limit.STATES.check(places.size());
        return drawing.start(remarks).map(state -> byId.get(state.id()));
    }
}
