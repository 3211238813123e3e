package nerode.ide.picture;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.picture.Picture.Role;

/** The preview beside a text whose analysis has ended. A {@code ‸} in the text is the cursor. */
record Preview(Document document, int cursor) {
    static Preview of(String text) {
        Document document = Editor.open(text);
        Editor.diagnostics(document);
        return new Preview(document, Math.max(0, text.indexOf('‸')));
    }

    Picture ask(Optional<String> word, OptionalLong step) {
        return Pictures.of(
                        document,
                        new Question(cursor, word, Optional.empty(), step),
                        each -> Optional.of(each.problem()),
                        Editor.budget())
                .orElseThrow();
    }

    Picture picture() {
        return ask(Optional.empty(), OptionalLong.empty());
    }

    Picture at(String word, long step) {
        return ask(Optional.of(word), OptionalLong.of(step));
    }

    /** A line for each step, with the head in brackets and what is new between stars. */
    String steps(String word) {
        return LongStream.rangeClosed(0, step(at(word, 0)).last())
                .mapToObj(number -> line(step(at(word, number))) + "\n")
                .collect(Collectors.joining());
    }

    static Picture.Step step(Picture picture) {
        return picture.run().orElseThrow().step().orElseThrow();
    }

    static String line(Picture.Step step) {
        return step.caption() + step.rows().stream().map(Preview::cells).collect(Collectors.joining());
    }

    /** Without the blanks that fill a tape's row. */
    private static String cells(Row row) {
        String cells = row.cells().stream()
                .map(cell -> switch (cell.look()) {
                    case HEAD -> "[" + cell.text() + "]";
                    case FRESH -> "*" + cell.text() + "*";
                    default -> cell.text();
                })
                .collect(Collectors.joining(" "));
        return " ; " + cells.replaceAll("^… (_ )+|( _)+ …$", "");
    }

    /** The labels of the parts that have a role: a node's, an arrow's lines, or one of them. */
    static List<String> marked(Picture picture, Role role) {
        return picture.marks().stream()
                .filter(mark -> mark.role() == role)
                .flatMap(mark -> label(picture, mark.id()).stream())
                .distinct()
                .toList();
    }

    static Optional<String> label(Picture picture, String id) {
        String[] parts = id.split("\\.", -1);
        Matcher found = Pattern.compile("id=\"" + parts[0] + "\", label=\"([^\"]*)\"")
                .matcher(picture.dot().orElseThrow());
        if (!found.find()) {
            return Optional.empty();
        }
        return Optional.of(
                parts.length == 1 ? found.group(1) : found.group(1).split("\\\\n", -1)[Integer.parseInt(parts[1])]);
    }

    /** The line of text to which a click on the part with this label leads. */
    String clickOn(Picture picture, String label) {
        Picture.Place place = picture.places().stream()
                .filter(each -> label(picture, each.id()).equals(Optional.of(label)))
                .findFirst()
                .orElseThrow();
        String text = document.source().text();
        return text.substring(place.span().start()).lines().findFirst().orElseThrow();
    }
}
