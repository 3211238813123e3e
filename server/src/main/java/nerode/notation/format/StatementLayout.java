package nerode.notation.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.Block;
import nerode.notation.BlockLines;
import nerode.notation.ByKind;
import nerode.notation.Header;
import nerode.notation.expression.LetText;
import nerode.notation.expression.SetSpacing;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.WrittenRule;
import nerode.notation.line.Characters;
import nerode.notation.line.Line;
import nerode.notation.line.Token;
import nerode.notation.machine.Form;
import nerode.notation.machine.MachineText;
import nerode.notation.machine.MoveLines;
import nerode.notation.machine.WrittenMove;
import nerode.text.Span;

/** Cuts each statement that was understood into the cells that line up with those of its neighbours. */
final class StatementLayout {
    enum Shape {
        PLAIN,
        EDGE,
        DELTA,
        RULE,
        PAIR
    }

    record Statement(Shape shape, List<String> cells) {}

    private final Block block;
    private final BlockLines lines;
    private final Map<Integer, Statement> statements = new HashMap<>();

    private StatementLayout(Block block) {
        this.block = block;
        this.lines = block.lines().orElseThrow();
    }

    /** By the numbers of their lines. A table's are left out. */
    static Map<Integer, Statement> of(Block block) {
        StatementLayout layout = new StatementLayout(block);
        BlockLines lines = layout.lines;
        for (Line line : lines.all()) {
            if (line.hasStatement() && !lines.definition().get(line.index())) {
                layout.put(
                        line, Shape.PLAIN, line.code().substring(line.indent().length()));
            }
        }
        Runnable plainly = () -> layout.definitionLines().forEach(layout::plain);
        block.definition()
                .ifPresentOrElse(
                        text -> ByKind.visit(
                                text,
                                layout::machine,
                                layout::grammar,
                                expression -> plainly.run(),
                                let -> plainly.run(),
                                pairs -> pairs.spans().stream()
                                        .map(lines::at)
                                        .filter(layout::isPlain)
                                        .forEach(line -> layout.split(line, Shape.PAIR, "/", 0))),
                        block.kind().isOneLine() ? plainly : () -> {});
        block.header().filter(header -> layout.isPlain(header.line())).ifPresent(layout::header);
        return layout.statements;
    }

    private Stream<Line> definitionLines() {
        return lines.definition().stream()
                .mapToObj(lines.all()::get)
                .filter(line -> !line.tokens().isEmpty() && isPlain(line));
    }

    private boolean isPlain(Line line) {
        return !lines.pasted().get(line.index());
    }

    private void put(Line line, Shape shape, String... cells) {
        statements.put(line.index(), new Statement(shape, List.of(cells)));
    }

    private void plain(Line line) {
        put(line, Shape.PLAIN, Spacing.tidy(line, line.tokens()));
    }

    /** An expression keeps its own spacing, which may show how it groups. */
    private void header(Header header) {
        Line line = header.line();
        List<Token> tokens = line.tokens();
        int equals = indexAfter(line, header.span().end());
        if (header.kind().isOneLine()
                && equals + 1 < tokens.size()
                && tokens.get(equals).is("=")) {
            put(
                    line,
                    Shape.PLAIN,
                    Spacing.tidy(line, tokens.subList(0, equals)) + " = "
                            + definition(line, Token.spanOf(tokens.subList(equals + 1, tokens.size()))));
        } else {
            plain(line);
        }
    }

    private String definition(Line line, Span span) {
        return block.definition().orElse(null) instanceof LetText let
                ? SetSpacing.of(line.source(), span, let.operand())
                : line.source().text(span);
    }

    private static int indexAfter(Line line, int offset) {
        return (int) line.tokens().stream()
                .takeWhile(token -> token.span().start() < offset)
                .count();
    }

    private void machine(MachineText machine) {
        machine.declarations().forEach(declaration -> plain(declaration.line()));
        for (WrittenMove move : machine.moves()) {
            if (move.form() == Form.EDGES
                    && isPlain(move.line())
                    && !statements.containsKey(move.line().index())) {
                Line line = move.line();
                List<Token> tokens = line.tokens();
                int arrow = indexAfter(line, move.from().span().end());
                int colon = indexAfter(line, move.to().span().end());
                put(
                        line,
                        Shape.EDGE,
                        Spacing.tidy(line, tokens.subList(0, arrow)),
                        parted(line, arrow, colon),
                        parted(line, colon, tokens.size()));
            }
        }
        if (machine.form().isEquations()) {
            definitionLines()
                    .filter(line -> line.index() > 0 && !statements.containsKey(line.index()))
                    .filter(line -> line.tokens().stream().anyMatch(token -> token.is("=")))
                    .forEach(line -> split(line, Shape.DELTA, "=", 0));
        }
        definitionLines().filter(MoveLines::isDelta).forEach(line -> {
            List<Token> tokens = line.tokens();
            IntStream.range(1, tokens.size())
                    .filter(i -> tokens.get(i - 1).is(")") && tokens.get(i).is("="))
                    .findFirst()
                    .ifPresent(equals -> split(line, Shape.DELTA, "=", equals));
        });
    }

    /** At the first such sign from a token on. */
    private void split(Line line, Shape shape, String sign, int from) {
        List<Token> tokens = line.tokens();
        int at = from
                + (int) tokens.stream()
                        .skip(from)
                        .takeWhile(token -> !token.is(sign))
                        .count();
        put(line, shape, Spacing.tidy(line, tokens.subList(0, at)), parted(line, at, tokens.size()));
    }

    /** Some tokens, with a space after the sign that leads them. */
    private static String parted(Line line, int from, int to) {
        return Spacing.tidy(line, line.tokens().subList(from, to), line.tokens().get(from)::equals);
    }

    private void grammar(GrammarText grammar) {
        Stream.concat(grammar.start().stream(), grammar.terminals().stream())
                .forEach(directive -> plain(directive.line()));
        Set<Integer> beginnings = new HashSet<>();
        Set<Integer> leftEnds = new HashSet<>();
        for (WrittenRule rule : grammar.rules()) {
            beginnings.add(rule.leftSide().get(0).span().start());
            leftEnds.add(rule.leftSide().get(rule.leftSide().size() - 1).span().end());
        }
        int arrowWidth = 0;
        for (Line line :
                definitionLines().skip(block.header().isPresent() ? 1 : 0).toList()) {
            if (statements.containsKey(line.index())) {
                continue;
            }
            List<Token> tokens = line.tokens();
            List<Integer> arrows = IntStream.range(1, tokens.size())
                    .filter(i -> tokens.get(i).isAnyArrow()
                            && leftEnds.contains(tokens.get(i - 1).span().end()))
                    .boxed()
                    .toList();
            Set<Token> apart = arrows.stream().map(tokens::get).collect(Collectors.toSet());
            boolean begins = !arrows.isEmpty()
                    && beginnings.contains(tokens.get(0).span().start());
            int from = begins ? arrows.get(0) : 0;
            String right = Spacing.tidy(
                    line,
                    tokens.subList(from, tokens.size()),
                    token -> token.is(Token.Sort.BAR) || apart.contains(token));
            if (begins) {
                arrowWidth = Characters.width(tokens.get(from).text());
                put(line, Shape.RULE, Spacing.tidy(line, tokens.subList(0, from)), right);
            } else if (arrowWidth > 0) {
                // The alternatives line up, with a leading bar under the arrow's tip.
                put(line, Shape.RULE, "", " ".repeat(arrowWidth + (tokens.get(0).is(Token.Sort.BAR) ? -1 : 1)) + right);
            }
        }
    }
}
