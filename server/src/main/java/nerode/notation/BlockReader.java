package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.ebnf.EbnfBlockReader;
import nerode.notation.grammar.GrammarReader;
import nerode.notation.line.Empties;
import nerode.notation.line.Kind;
import nerode.notation.line.Lexer;
import nerode.notation.line.Line;
import nerode.notation.line.LookAlikes;
import nerode.notation.line.Mention;
import nerode.notation.line.Model;
import nerode.notation.line.Reading;
import nerode.notation.line.Written;
import nerode.notation.machine.Machine;
import nerode.notation.machine.MachineReader;
import nerode.notation.machine.Move;
import nerode.notation.pcp.PcpReader;
import nerode.notation.sets.LongSets;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Source;

/** Reads one piece of a file, as {@link BlockSplitter} cuts it. It always gives a block; faults are its problems. */
public final class BlockReader {
    private BlockReader() {}

    /** @param fileName the name of a block that has none */
    public static Block read(Source source, String fileName) {
        Block folded = read(source, fileName, true);
        if (folded.lines().orElseThrow().all().stream().allMatch(Line::verbatim) || !LookAlikes.areIn(source.text())) {
            return folded;
        }
        Block literal = read(source, fileName, false);
        return literal.isWhole() && !onlyDropsNames(folded, literal) ? literal : folded;
    }

    /**
     * Where a block can be read with its look-alikes as symbols, they are signs only if that takes the strange names
     * away and brings no others: an ɛ that would become a state called ε is meant as itself.
     */
    private static boolean onlyDropsNames(Block folded, Block literal) {
        if (!folded.isWhole() || folded.checks().size() < literal.checks().size()) {
            return false;
        }
        Model model = folded.definition().orElseThrow().model();
        boolean gainsEmptyMove = model instanceof Machine machine
                && machine.kind().isFinite()
                && machine.kind().isDeterministic()
                && machine.moves().stream().anyMatch(Move::readsNothing);
        return !gainsEmptyMove
                && model.names().stream().noneMatch(name -> Empties.isSpelling(name) || name.matches("[|Σ]"))
                && (model.kind() == Kind.GRAMMAR
                        || Set.copyOf(literal.definition().orElseThrow().model().names())
                                .containsAll(model.names()));
    }

    private static Block read(Source source, String fileName, boolean lookAlikes) {
        Kind kind = Header.in(Lexer.line(source, 0)).map(Header::kind).orElse(Kind.GRAMMAR);
        List<Line> lines = Lexer.lines(source, kind, lookAlikes);
        Map<Integer, Integer> continued = source.text().indexOf('{') < 0 ? Map.of() : LongSets.join(lines);
        Optional<Header> header = Header.in(lines.get(0));
        List<Line> body = new ArrayList<>(lines.subList(header.isPresent() ? 1 : 0, lines.size()));
        body.removeIf(line -> !continued.isEmpty() && continued.containsKey(line.index()));
        header.flatMap(Header::tuple).ifPresent(tuple -> body.add(0, tuple));
        Reading reading = new Reading(body, CommonStatements.emptiesIn(body));
        Optional<Written> definition = readDefinition(header, reading).map(Written.class::cast);
        Empties empties = CommonStatements.emptiesIn(reading.commonLines());
        if (!empties.declared().equals(reading.empties().declared())) {
            // What looked like an epsilon line belongs to the definition, as a table's header may.
            reading = new Reading(body, empties);
            definition = readDefinition(header, reading).map(Written.class::cast);
        }
        for (Map.Entry<Integer, Integer> line : continued.entrySet()) {
            reading.pastedLines().set(line.getKey());
            reading.definitionLines()
                    .set(line.getKey(), reading.definitionLines().get(line.getValue()));
        }
        CommonStatements common = new CommonStatements(empties);
        Optional<List<String>> alphabet = definition.flatMap(Written::declaredAlphabet);
        reading.commonLines().forEach(line -> common.read(line, alphabet));
        BlockLines parts =
                new BlockLines(lines, header, reading.definitionLines(), reading.pastedLines(), reading.remarks());
        return new Block(
                source,
                kind,
                header.flatMap(Header::name).map(Mention::name).orElse(fileName),
                parts.title(),
                parts.extent(),
                definition,
                definition.isPresent() && reading.isWhole() && !common.emptiesInDoubt,
                empties,
                common.checks,
                common.allowed,
                WholeBlockFixes.joined(
                        Stream.concat(reading.problems().stream(), common.problems.stream())
                                .toList(),
                        source),
                Optional.of(parts));
    }

    private static Optional<? extends Written> readDefinition(Optional<Header> written, Reading reading) {
        if (written.isEmpty()) {
            return GrammarReader.read(reading);
        }
        Header header = written.get();
        if (!header.kind().isOneLine()) {
            reading.attempt(header.line(), header::read);
        }
        return switch (header.kind().family()) {
            case MACHINE -> Optional.of(MachineReader.read(header.kind(), reading));
            case GRAMMAR ->
                expecting(
                        header.line().keyword().equals("ebnf")
                                ? EbnfBlockReader.read(header.line(), reading)
                                : GrammarReader.read(reading),
                        "a rule below this header, such as S -> aSb | ε",
                        header,
                        reading);
            case PAIRS ->
                expecting(PcpReader.read(reading), "a pair below this header, such as ab / a", header, reading);
            case EXPRESSION, LET -> OneLineReader.read(header, reading);
        };
    }

    private static <T> Optional<T> expecting(Optional<T> definition, String example, Header header, Reading reading) {
        if (definition.isEmpty() && reading.isWhole()) {
            reading.report(Problem.of(Code.SYNTAX, header.span(), "Expected " + example + "."));
        }
        return definition;
    }
}
