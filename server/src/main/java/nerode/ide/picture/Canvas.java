package nerode.ide.picture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.ide.Section;
import nerode.ide.picture.Picture.Mark;
import nerode.ide.picture.Picture.Place;
import nerode.ide.picture.Picture.Role;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Span;

/** Collects a picture. It is given the spans of the block, and turns them into the file's. */
final class Canvas {
    private final Section section;
    private final int cursor;
    private final List<Problem> problems;
    private final List<String> notes = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Set<Mark> marks = new LinkedHashSet<>();
    private Optional<String> dot = Optional.empty();

    Canvas(Section section, int offset, List<Problem> problems) {
        this.section = section;
        this.cursor = offset - section.offset();
        this.problems = problems;
    }

    List<Problem> problems() {
        return problems;
    }

    /** The word of the ambiguity whose squiggle has the cursor. */
    Optional<List<String>> ambiguousWordAtCursor() {
        return problems.stream()
                .filter(problem -> problem.code() == Code.AMBIGUOUS && hasCursorIn(problem.span()))
                .flatMap(problem -> problem.witness().stream())
                .findFirst();
    }

    boolean hasCursorIn(Span span) {
        return span.touches(Span.at(cursor));
    }

    void draw(String graph) {
        dot = Optional.of(graph);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void place(String id, Span span) {
        places.add(new Place(id, section.inFile(span)));
    }

    /** Places a part that is written in just one place, and marks it if the cursor is there. */
    void link(String id, Span span) {
        place(id, span);
        if (hasCursorIn(span)) {
            mark(id, Role.CURSOR);
        }
    }

    void mark(String id, Role role) {
        marks.add(new Mark(id, role, ""));
    }

    /** A hint is no fault: an NFA is meant to have choices. */
    void fault(String id, Problem problem) {
        switch (problem.severity()) {
            case ERROR -> marks.add(new Mark(id, Role.ERROR, problem.message()));
            case WARNING -> marks.add(new Mark(id, Role.WARNING, problem.message()));
            case INFORMATION -> marks.add(new Mark(id, Role.INFORMATION, problem.message()));
            case HINT -> {}
        }
    }

    Picture picture(String name, Optional<String> error, Optional<Picture.Run> run) {
        return new Picture(
                name,
                dot,
                notes,
                places,
                List.copyOf(marks),
                error,
                run,
                Railroad.at(section, section.offset() + cursor));
    }
}
