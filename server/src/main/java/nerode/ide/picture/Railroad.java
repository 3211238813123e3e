package nerode.ide.picture;

import java.util.List;
import java.util.Optional;
import nerode.ide.Section;
import nerode.notation.extended.ExtendedRule;
import nerode.text.Source;
import nerode.text.Span;

/**
 * The railroad diagram of one nonterminal, laid out. Lengths are in pixels, and y grows downwards.
 *
 * @param rails all the lines, as the data of an SVG path
 */
public record Railroad(String name, int width, int height, String rails, List<Station> stations) {
    public enum Look {
        NONTERMINAL,
        TERMINAL,
        /** Prose, code, or what is left out. */
        ASIDE,
        /** Words beside a rail, with no box. */
        CAPTION
    }

    /**
     * @param y of the rail that it stands on
     * @param span in the file
     */
    public record Station(String label, Look look, int x, int y, int width, Span span, boolean hasCursor) {}

    /** Of the nonterminal whose rule is on the cursor's line, with the alternatives of all its rules. */
    static Optional<Railroad> at(Section section, int offset) {
        int cursor = offset - section.offset();
        Source source = section.block().source();
        if (cursor < 0 || cursor > source.text().length()) {
            return Optional.empty();
        }
        List<ExtendedRule> rules = section.cached()
                .grammar()
                .map(grammar -> grammar.text().asWritten())
                .orElse(List.of());
        Span line = source.line(source.position(cursor).line());
        return rules.stream()
                .filter(rule -> rule.span().touches(Span.at(cursor)))
                .findFirst()
                .or(() ->
                        rules.stream().filter(rule -> rule.span().touches(line)).findFirst())
                .map(here -> new RailroadLayout(section, cursor)
                        .of(
                                here.left().label(),
                                rules.stream()
                                        .filter(rule -> rule.name().equals(here.name()))
                                        .flatMap(rule -> rule.body().parts().stream())
                                        .toList()));
    }
}
