package nerode.notation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.grammar.GrammarReader;
import nerode.notation.line.Code;
import nerode.notation.line.Empties;
import nerode.notation.line.Kind;
import nerode.notation.line.Lexer;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Problem;
import nerode.notation.line.Reading;
import nerode.notation.line.Severity;
import nerode.notation.line.Written;
import nerode.notation.machine.MachineReader;
import nerode.notation.pcp.PcpReader;
import nerode.text.Source;
import nerode.text.Span;

/** Reads one piece of a file, as {@link BlockSplitter} cuts it. It always gives a block; faults are its problems. */
public final class BlockReader {
    private BlockReader() {}

    /** @param fileName the name of a block that has none */
    public static Block read(Source source, String fileName) {
        List<Line> lines = Lexer.lines(source);
        Optional<Header> header = Header.in(lines.get(0));
        List<Line> body = lines.subList(header.isPresent() ? 1 : 0, lines.size());
        Reading reading = new Reading(body, CommonStatements.emptiesIn(body));
        Optional<Written> definition = readDefinition(header, reading);
        Empties empties = CommonStatements.emptiesIn(reading.commonLines());
        if (!empties.declared().equals(reading.empties().declared())) {
            // What looked like an epsilon line belongs to the definition, as a table's header may.
            reading = new Reading(body, empties);
            definition = readDefinition(header, reading);
        }
        CommonStatements common = new CommonStatements(empties);
        Optional<List<String>> alphabet = definition.flatMap(Written::declaredAlphabet);
        reading.commonLines().forEach(line -> common.read(line, alphabet));
        return new Block(
                source,
                lines,
                header,
                header.flatMap(Header::name).map(Mention::name).orElse(fileName),
                definition,
                definition.isPresent() && reading.isWhole() && !common.emptiesInDoubt,
                reading.definitionLines(),
                empties,
                common.checks,
                common.allowed,
                Stream.concat(reading.problems().stream(), common.problems.stream())
                        .toList());
    }

    /** Stands for text that could not be read at all, and has that one problem. */
    public static Block refused(Source source, String name, Code code, String message) {
        Line first = new Line(source, 0, List.of(), Span.at(0));
        BitSet definition = new BitSet();
        definition.set(0);
        Problem problem = Problem.of(code, Span.at(0), message).as(Severity.ERROR);
        return new Block(
                source,
                List.of(first),
                Optional.empty(),
                name,
                Optional.empty(),
                false,
                definition,
                Empties.STANDARD,
                List.of(),
                Set.of(),
                List.of(problem));
    }

    private static Optional<Written> readDefinition(Optional<Header> written, Reading reading) {
        if (written.isEmpty()) {
            return GrammarReader.read(reading).map(Written.class::cast);
        }
        Header header = written.get();
        Kind kind = header.kind();
        if (kind.isOneLine()) {
            return OneLineReader.read(header, reading);
        }
        reading.attempt(header.line(), header::read);
        if (kind != Kind.GRAMMAR && kind != Kind.PCP) {
            return Optional.of(MachineReader.read(kind, reading));
        }
        Optional<Written> definition =
                (kind == Kind.PCP ? PcpReader.read(reading) : GrammarReader.read(reading)).map(Written.class::cast);
        if (definition.isEmpty() && reading.isWhole()) {
            String example = kind == Kind.PCP
                    ? "a pair below this header, such as ab / a"
                    : "a rule below this header, such as S -> aSb | ε";
            reading.report(Problem.of(Code.SYNTAX, header.span(), "Expected " + example + "."));
        }
        return definition;
    }
}
