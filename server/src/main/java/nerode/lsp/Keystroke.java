package nerode.lsp;

import java.util.Optional;
import java.util.regex.Pattern;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.Source;
import nerode.text.Span;

/**
 * An edit that looks like typing, and not like pasting or a fix.
 *
 * @param from where it begins
 * @param cursor the offset in the new text at which it ends
 * @param addedLines how many lines it adds, or if below 0 takes away; only Enter and its undoing do
 * @param writesOn whether it is at the end of a line, where more is likely to come
 * @param continues whether it follows another on the same line without a pause
 */
record Keystroke(Position from, int cursor, int addedLines, boolean writesOn, boolean continues) {
    /** A bracket comes with its closer, and a letter may be a surrogate pair. */
    private static final int MOST_CHARACTERS = 2;
    /** Amid typing, a longer edit is a completion, or a word that is rubbed out. */
    private static final int MOST_COMPLETED = 40;
    /** What may stand after the cursor of a line that is being written: closers that the editor added, and a comment. */
    private static final Pattern TAIL = Pattern.compile("[\\s)\\]}>\"']*(//.*)?");

    /** @param last the keystroke before, unless there has been a pause since */
    static Optional<Keystroke> of(Source before, Edit edit, Source after, Optional<Keystroke> last) {
        Position from = before.position(edit.span().start());
        String removed = before.text(edit.span());
        String both = removed + edit.text();
        int cursor = edit.span().start() + edit.text().length();
        if (both.indexOf('\n') >= 0 || both.indexOf('\r') >= 0) {
            int added = after.lineCount() - before.lineCount();
            return Optional.of(new Keystroke(from, cursor, added, true, false))
                    .filter(key -> both.isBlank() && added != 0);
        }
        boolean continues = last.filter(key -> key.addedLines == 0 && key.from.line() == from.line())
                .isPresent();
        int size = edit.text().isEmpty() ? removed.length() : edit.text().length();
        boolean writesOn = TAIL.matcher(
                        after.text(new Span(cursor, after.line(from.line()).end())))
                .matches();
        return Optional.of(new Keystroke(from, cursor, 0, writesOn, continues))
                .filter(key -> size > 0 && size <= (continues ? MOST_COMPLETED : MOST_CHARACTERS));
    }

    boolean endsLine() {
        return addedLines != 0;
    }
}
