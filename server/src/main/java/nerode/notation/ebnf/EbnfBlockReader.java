package nerode.notation.ebnf;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.extended.Landmarks;
import nerode.notation.extended.Origin;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.ReadGrammar;
import nerode.notation.grammar.GrammarText;
import nerode.notation.line.Line;
import nerode.notation.line.Reading;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.LimitReached;

/** Reads the lines of an {@code ebnf} block as a file of EBNF is read, once the block's other statements are blanked. */
public final class EbnfBlockReader {
    private static final Pattern RULE = Pattern.compile("\\s*\\w+\\s*(?:=(?!=)|:).*");
    private static final Pattern START = Pattern.compile("\\s*(?i:start)\\s+([<⟨]?[\\p{L}_][^=:→|\"]*?)\\s*(?://.*)?");

    private EbnfBlockReader() {}

    public static Optional<GrammarText> read(Line header, Reading reading) {
        Source source = header.source();
        StringBuilder text = new StringBuilder(source.text());
        blank(header, text);
        Optional<Part.Atom> start = Optional.empty();
        for (Line line : reading.lines()) {
            String written = source.text(line.span());
            Matcher named = START.matcher(written);
            if (Reading.isCommon(line) && !RULE.matcher(written).matches()) {
                reading.readCommon(line);
                blank(line, text);
            } else if (line.keyword().equals("start") && named.matches() && !written.contains("->")) {
                Span span = new Span(named.start(1), named.end(1))
                        .shifted(line.span().start());
                start = Optional.of(EbnfParser.name(List.of(new Lexeme(Lexeme.Type.NAME, named.group(1), span)), true));
                reading.claimPasted(line);
                blank(line, text);
            }
        }
        if (text.toString()
                .lines()
                .allMatch(line -> line.isBlank() || line.strip().startsWith("//"))) {
            return Optional.empty();
        }
        ReadGrammar read;
        try {
            read = EbnfReader.readBlock(source, text.toString(), start.map(Part.Atom::name));
        } catch (LimitReached stop) {
            reading.report(
                    Problem.of(Code.LIMIT, header.span(), "This block is not read: it would pass " + stop.limit() + ".")
                            .as(Severity.ERROR));
            return Optional.empty();
        }
        read.problems().forEach(reading::report);
        Optional<Landmarks> landmarks = read.text().flatMap(GrammarText::origin).map(Origin::landmarks);
        start.filter(name -> read.text()
                        .filter(known -> known.model().start().equals(name.name()))
                        .isPresent())
                .ifPresent(name -> landmarks.orElseThrow().mentions().add(name));
        claimRules(source, text, landmarks.map(Landmarks::comments).orElse(List.of()), reading);
        return read.text();
    }

    private static void blank(Line line, StringBuilder text) {
        text.replace(
                line.span().start(), line.span().end(), " ".repeat(line.span().length()));
    }

    /** A comment of another kind than ours is a remark where it ends its line, so that a conversion keeps it. */
    private static void claimRules(Source source, StringBuilder text, List<Span> comments, Reading reading) {
        for (Span comment : comments) {
            for (int index = source.position(comment.start()).line();
                    index <= source.position(comment.end()).line();
                    index++) {
                Span line = source.line(index);
                Span piece = new Span(Math.max(line.start(), comment.start()), Math.min(line.end(), comment.end()));
                text.replace(piece.start(), piece.end(), " ".repeat(piece.length()));
                if (!source.text(piece).isBlank()
                        && !source.text(piece).startsWith("//")
                        && source.text(new Span(piece.end(), line.end())).isBlank()) {
                    reading.remarks().add(piece);
                }
            }
        }
        reading.lines().stream()
                .filter(line ->
                        !text.substring(line.span().start(), line.span().end()).isBlank())
                .forEach(reading::claimPasted);
    }
}
