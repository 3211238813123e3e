package nerode.ide.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import nerode.ide.Section;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Escapes;
import nerode.text.Span;

/** Lays out a rule: a sequence runs to the right, alternatives branch downwards, and a repetition loops back below. */
final class RailroadLayout {
    private static final int MOST_STATIONS = 300;
    private static final int LONGEST_LABEL = 40;
    private static final int LETTER = 8;
    private static final int HALF_BOX = 11;
    /** The radius of a bend, and the room between two things. */
    private static final int GAP = 8;

    /** A piece that is entered at its left and left at its right, on one rail, and reaches above and below that. */
    private record Track(int width, int above, int below, BiConsumer<Integer, Integer> draw) {}

    private final Section section;
    private final int cursor;
    private final StringBuilder rails = new StringBuilder();
    private final List<Railroad.Station> stations = new ArrayList<>();
    private int planned;

    RailroadLayout(Section section, int cursor) {
        this.section = section;
        this.cursor = cursor;
    }

    Railroad of(String name, List<Part> alternatives) {
        Track whole = choice(tracks(alternatives));
        int y = GAP + Math.max(HALF_BOX, whole.above());
        int end = 3 * GAP + whole.width();
        rail(GAP, y - GAP, "v" + 2 * GAP + "m0 " + -GAP + "h" + 2 * GAP);
        whole.draw().accept(3 * GAP, y);
        rail(end, y, "h" + 2 * GAP + "m0 " + -GAP + "v" + 2 * GAP);
        return new Railroad(
                name, end + 3 * GAP, y + Math.max(HALF_BOX, whole.below()) + GAP, rails.toString(), stations);
    }

    private List<Track> tracks(List<Part> parts) {
        List<Track> tracks = new ArrayList<>();
        for (Part part : parts) {
            if (planned >= MOST_STATIONS) {
                tracks.add(station("…", Railroad.Look.ASIDE, part.span()));
                break;
            }
            tracks.add(track(part));
        }
        return tracks;
    }

    private Track track(Part part) {
        if (part instanceof Part.Atom atom) {
            return station(
                    atom.label(),
                    switch (atom.sort()) {
                        case NONTERMINAL -> Railroad.Look.NONTERMINAL;
                        case TOKEN, LITERAL -> Railroad.Look.TERMINAL;
                        case PROSE, CODE -> Railroad.Look.ASIDE;
                    },
                    atom.span());
        }
        if (part instanceof Part.Exclusion exclusion) {
            Span removed = exclusion.removed().span();
            return sequence(List.of(
                    track(exclusion.kept()),
                    station(
                            "except " + section.block().source().text(removed).replaceAll("\\s+", " "),
                            Railroad.Look.ASIDE,
                            removed)));
        }
        if (part instanceof Part.Repetition repetition) {
            if (repetition.most() == 0) {
                return sequence(List.of());
            }
            Track some = repetition.most() == 1 ? track(repetition.body()) : loop(track(repetition.body()), repetition);
            return repetition.least() == 0 ? choice(List.of(sequence(List.of()), some)) : some;
        }
        planned += part.parts().isEmpty() ? 1 : 0;
        return part instanceof Part.Choice ? choice(tracks(part.parts())) : sequence(tracks(part.parts()));
    }

    private Track station(String text, Railroad.Look look, Span span) {
        planned++;
        String whole = Escapes.visible(text);
        int length = whole.codePointCount(0, whole.length());
        String label = length > LONGEST_LABEL
                ? whole.substring(0, whole.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                : whole;
        int width = LETTER * Math.min(length, LONGEST_LABEL) + 2 * GAP;
        boolean hasCursor = look != Railroad.Look.CAPTION && span.touches(Span.at(cursor));
        return new Track(
                width,
                HALF_BOX,
                HALF_BOX,
                (x, y) ->
                        stations.add(new Railroad.Station(label, look, x, y, width, section.inFile(span), hasCursor)));
    }

    private Track sequence(List<Track> row) {
        int width = row.stream().mapToInt(Track::width).sum() + 2 * GAP * Math.max(0, row.size() - 1);
        return new Track(width, most(row, Track::above), most(row, Track::below), (x, y) -> {
            int at = x;
            for (Track track : row) {
                if (at > x) {
                    rail(at - 2 * GAP, y, "h" + 2 * GAP);
                }
                track.draw().accept(at, y);
                at += track.width() + 2 * GAP;
            }
        });
    }

    private Track choice(List<Track> branches) {
        if (branches.size() < 2) {
            return sequence(branches);
        }
        int inner = most(branches, Track::width);
        int[] drops = new int[branches.size()];
        for (int i = 1; i < drops.length; i++) {
            drops[i] = drops[i - 1]
                    + Math.max(
                            2 * GAP,
                            branches.get(i - 1).below() + GAP + branches.get(i).above());
        }
        return new Track(
                inner + 4 * GAP,
                branches.get(0).above(),
                drops[drops.length - 1] + branches.get(drops.length - 1).below(),
                (x, y) -> {
                    for (int i = 0; i < drops.length; i++) {
                        Track branch = branches.get(i);
                        int straight = drops[i] - 2 * GAP;
                        rail(x, y, i == 0 ? "h" + 2 * GAP : bend(1, 1, true) + "v" + straight + bend(1, 1, false));
                        branch.draw().accept(x + 2 * GAP, y + drops[i]);
                        rail(
                                x + 2 * GAP + branch.width(),
                                y + drops[i],
                                "h" + (inner - branch.width())
                                        + (i == 0
                                                ? "h" + 2 * GAP
                                                : bend(1, -1, false) + "v" + -straight + bend(1, -1, true)));
                    }
                });
    }

    private Track loop(Track body, Part.Repetition repetition) {
        boolean isBounded = repetition.most() != Part.Repetition.UNBOUNDED;
        String times =
                repetition.least() == repetition.most() ? "" : isBounded ? " to " + repetition.most() : " or more";
        Optional<Track> caption = Optional.of(repetition.least() + times + " times")
                .filter(any -> isBounded || repetition.least() > 1)
                .map(text -> station(text, Railroad.Look.CAPTION, repetition.span()));
        int inner = Math.max(body.width(), caption.map(Track::width).orElse(0));
        int drop = Math.max(2 * GAP, body.below() + GAP);
        return new Track(inner + 4 * GAP, body.above(), drop + (caption.isPresent() ? 2 * HALF_BOX : 0), (x, y) -> {
            rail(x, y, "h" + 2 * GAP);
            body.draw().accept(x + 2 * GAP, y);
            rail(x + 2 * GAP + body.width(), y, "h" + (inner - body.width() + 2 * GAP));
            rail(
                    x + 2 * GAP + inner,
                    y,
                    bend(1, 1, true) + "v" + (drop - 2 * GAP) + bend(-1, 1, true) + "h" + -inner + bend(-1, -1, true)
                            + "v" + (2 * GAP - drop) + bend(1, -1, true));
            caption.ifPresent(words -> words.draw().accept(x + 2 * GAP, y + drop + HALF_BOX));
        });
    }

    private static int most(List<Track> tracks, ToIntFunction<Track> measure) {
        return tracks.stream().mapToInt(measure).max().orElse(0);
    }

    /** A quarter circle, which goes one radius across and one down, or the other way where the sign is negative. */
    private static String bend(int across, int down, boolean isClockwise) {
        return "a" + GAP + " " + GAP + " 0 0 " + (isClockwise ? 1 : 0) + " " + across * GAP + " " + down * GAP;
    }

    private void rail(int x, int y, String moves) {
        rails.append('M').append(x).append(' ').append(y).append(moves);
    }
}
