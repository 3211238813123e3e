package nerode.notation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.notation.check.Check;
import nerode.notation.line.Empties;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Written;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Source;
import nerode.text.Span;

/**
 * A block as it was read, in whatever syntax. Its spans refer to its own text, so it stays valid while the rest of the
 * file changes.
 *
 * @param title where to point at the block as a whole
 * @param extent from the header to the last statement, without the comments that lead to the next block
 * @param definition as much of it as could be read
 * @param isWhole whether the definition was read without an error; a bad check does not count
 * @param allowed the codes that its {@code allow} lines silence
 * @param lines only in Nerode's own syntax, which alone can be printed, formatted and completed
 */
public record Block(
        Source source,
        Kind kind,
        String name,
        Span title,
        Span extent,
        Optional<Written> definition,
        boolean isWhole,
        Empties empties,
        List<Check> checks,
        Set<Code> allowed,
        List<Problem> problems,
        Optional<BlockLines> lines) {
    /** A block that is all of its text, with no checks, as another program's file is. */
    public static Block of(
            Source source, String name, Span title, Optional<Written> definition, List<Problem> problems) {
        return new Block(
                source,
                definition.map(text -> text.model().kind()).orElse(Kind.GRAMMAR),
                name,
                title,
                new Span(0, source.text().length()),
                definition,
                definition.isPresent() && problems.stream().noneMatch(problem -> problem.severity() == Severity.ERROR),
                Empties.STANDARD,
                List.of(),
                Set.of(),
                problems,
                Optional.empty());
    }

    /** Stands for text that could not be read at all, and has that one problem. */
    public static Block refused(Source source, String name, Code code, String message) {
        Problem problem = Problem.of(code, Span.at(0), message).as(Severity.ERROR);
        return of(source, name, Span.at(0), Optional.empty(), List.of(problem));
    }

    /** Whether another model can be written in its place. */
    public boolean isPrintable() {
        return lines.isPresent();
    }

    public Optional<Header> header() {
        return lines.flatMap(BlockLines::header);
    }

    /** Empty if it takes its file's name. */
    public Optional<Mention> writtenName() {
        return header().flatMap(Header::name);
    }

    /** Whether it is only the comments and checks before a file's first header, and so defines nothing. */
    public boolean isPreamble() {
        return lines.filter(own -> own.header().isEmpty() && own.definition().isEmpty())
                .isPresent();
    }

    /** Whether a problem is on a header or a {@code table} line below which nothing stands yet. */
    public boolean awaitsLines(Problem problem) {
        return lines.flatMap(
                        own -> own.all().stream().filter(Line::hasStatement).reduce((above, below) -> below))
                .filter(last -> last.span().touches(problem.span()))
                .filter(last -> last.keyword().equals("table")
                        || (last.index() == 0 && header().isPresent() && !kind.isOneLine()))
                .isPresent();
    }

    /** The {@code check} statement on the line where a span begins, whether or not it could be read. */
    public Optional<CheckStatement> checkAt(Span span) {
        return lines.flatMap(own -> own.checkAt(span));
    }

    /** @param label what follows the word {@code check} */
    public record CheckStatement(Span span, Span label) {}
}
