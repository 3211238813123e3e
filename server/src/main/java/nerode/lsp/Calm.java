package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Source;
import nerode.text.Span;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Decides which marks a file shows just after a keystroke. While keys follow one another, the marks stay as they were.
 * A pause or Enter brings them up to date, except for what only says that the line or the block is not finished. That
 * waits for a longer rest.
 *
 * @param before the marks that were shown, at their places in the new text
 */
record Calm(Keystroke key, List<Diagnostic> before) {
    private static final Set<String> OPENERS = Set.of("(", "[", "{", "\"", "'", "/");

    enum Stage {
        TYPING,
        PAUSED,
        RESTED
    }

    /** A mark on the text that is being changed goes at once. */
    static Calm after(Keystroke key, List<Diagnostic> shown) {
        Position edit = new Position(key.from().line(), key.from().column());
        List<Diagnostic> kept = new ArrayList<>();
        for (Diagnostic mark : shown) {
            Range range = mark.getRange();
            int line = range.getStart().getLine();
            boolean isEarlier = range.getEnd().getLine() < edit.getLine()
                    || (range.getEnd().getLine() == edit.getLine()
                            && range.getEnd().getCharacter() < edit.getCharacter() + (key.endsLine() ? 1 : 0));
            if (isEarlier) {
                kept.add(mark);
            } else if (line > edit.getLine() - Math.min(0, key.addedLines())) {
                kept.add(key.endsLine() ? moved(mark, key.addedLines()) : mark);
            }
        }
        return new Calm(key, kept);
    }

    private static Diagnostic moved(Diagnostic mark, int lines) {
        UnaryOperator<Position> move = place -> new Position(place.getLine() + lines, place.getCharacter());
        Diagnostic copy = new Diagnostic();
        copy.setRange(new Range(
                move.apply(mark.getRange().getStart()),
                move.apply(mark.getRange().getEnd())));
        copy.setMessage(mark.getMessage());
        copy.setSeverity(mark.getSeverity());
        copy.setSource(mark.getSource());
        copy.setCode(mark.getCode());
        copy.setCodeDescription(mark.getCodeDescription());
        copy.setTags(mark.getTags());
        copy.setData(mark.getData());
        return copy;
    }

    /** Enter, and a lone key inside a line, are answered at once. */
    Stage firstStage() {
        return !key.endsLine() && (key.writesOn() || key.continues()) ? Stage.TYPING : Stage.PAUSED;
    }

    /** Whether the marks stay just as they were. */
    boolean isFrozen(Stage stage, Snapshot snapshot, List<nerode.ide.Diagnostic> found) {
        return stage == Stage.TYPING
                || (stage == Stage.PAUSED
                        && !key.endsLine()
                        && found.stream().anyMatch(each -> isUnfinished(each, snapshot.source)));
    }

    /** The line cannot be read, for want of a closing bracket or through a fault that reaches the cursor. */
    private boolean isUnfinished(nerode.ide.Diagnostic found, Source source) {
        Span span = found.span();
        return found.problem().code() == Code.SYNTAX
                && source.line(key.from().line()).touches(span)
                && (OPENERS.contains(source.text(span))
                        || source.text(new Span(Math.min(span.end(), key.cursor()), key.cursor()))
                                .isBlank());
    }

    /** Whether a mark is not shown yet, since the next line may well mend it. */
    boolean holdsBack(Stage stage, nerode.ide.Diagnostic found, Source source) {
        Problem problem = found.problem();
        return stage != Stage.RESTED
                && key.writesOn()
                && (problem.code().isOfUnfinishedWork()
                        || (problem.code() == Code.SYNTAX
                                && found.section().block().awaitsLines(problem)))
                && before.stream()
                        .noneMatch(mark -> isSame(
                                mark,
                                problem.code().id(),
                                source.position(found.span().start()).line()));
    }

    /** The marks of the last version that a search, which has not ended yet, may bring back. */
    List<Diagnostic> awaited(List<Diagnostic> now) {
        return before.stream()
                .filter(mark ->
                        Code.withId(mark.getCode().getLeft()).orElseThrow().comesLate())
                .filter(mark -> now.stream()
                        .noneMatch(other -> isSame(
                                other,
                                mark.getCode().getLeft(),
                                mark.getRange().getStart().getLine())))
                .toList();
    }

    private static boolean isSame(Diagnostic mark, String code, int line) {
        return mark.getRange().getStart().getLine() == line
                && mark.getCode().getLeft().equals(code);
    }
}
