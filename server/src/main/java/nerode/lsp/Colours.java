package nerode.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nerode.ide.navigation.Colouring;
import nerode.ide.navigation.Name;
import nerode.text.Source;
import nerode.text.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens: five numbers each, placed relative to the token before. */
final class Colours {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of("type", "string", "variable", "class", "keyword", "comment"), List.of("start", "final"));

    private Colours() {}

    static SemanticTokens of(Snapshot snapshot) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Piece piece : pieces(snapshot)) {
            Position start = snapshot.position(piece.span().start());
            int linesDown = start.getLine() - previous.getLine();
            data.add(linesDown);
            data.add(start.getCharacter() - (linesDown == 0 ? previous.getCharacter() : 0));
            data.add(piece.span().length());
            data.add(LEGEND.getTokenTypes().indexOf(piece.type()));
            data.add(piece.modifiers());
            previous = start;
        }
        return new SemanticTokens(data);
    }

    private record Piece(Span span, String type, int modifiers) {}

    /** In order, each on one line. No TextMate grammar of ours colours another format's keywords and comments. */
    private static List<Piece> pieces(Snapshot snapshot) {
        List<Piece> all = new ArrayList<>();
        Colouring.of(snapshot.index())
                .forEach(name -> all.add(new Piece(
                        name.span(), typeOf(name.sort()), (name.isStart() ? 1 : 0) | (name.isFinal() ? 2 : 0))));
        if (snapshot.format().isEmpty()) {
            return all;
        }
        snapshot.landmarks().ifPresent(landmarks -> {
            landmarks.keywords().forEach(span -> all.add(new Piece(span, "keyword", 0)));
            landmarks.comments().forEach(span -> all.add(new Piece(span, "comment", 0)));
        });
        all.sort(Comparator.comparingInt(piece -> piece.span().start()));
        Source source = snapshot.source;
        List<Piece> cut = new ArrayList<>();
        int reached = 0;
        for (Piece piece : all) {
            for (int line = source.position(piece.span().start()).line();
                    line <= source.position(piece.span().end()).line();
                    line++) {
                Span part = new Span(
                        Math.max(piece.span().start(), source.line(line).start()),
                        Math.min(piece.span().end(), source.line(line).end()));
                if (part.start() >= reached && part.length() > 0) {
                    cut.add(new Piece(part, piece.type(), piece.modifiers()));
                    reached = part.end();
                }
            }
        }
        return cut;
    }

    private static String typeOf(Name.Sort sort) {
        return switch (sort) {
            case NONTERMINAL -> "type";
            case SYMBOL, OUTPUT, INNER_SYMBOL -> "string";
            case STATE -> "variable";
            case BLOCK -> "class";
        };
    }
}
