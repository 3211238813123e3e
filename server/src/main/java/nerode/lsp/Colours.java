package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import nerode.ide.navigation.Colouring;
import nerode.ide.navigation.Name;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens: five numbers each, placed relative to the token before. */
final class Colours {
    static final SemanticTokensLegend LEGEND =
            new SemanticTokensLegend(List.of("type", "string", "variable", "class"), List.of("start", "final"));

    private Colours() {}

    static SemanticTokens of(Snapshot snapshot) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Colouring piece : Colouring.of(snapshot.index())) {
            Position start = snapshot.position(piece.span().start());
            int linesDown = start.getLine() - previous.getLine();
            data.add(linesDown);
            data.add(start.getCharacter() - (linesDown == 0 ? previous.getCharacter() : 0));
            data.add(piece.span().length());
            data.add(LEGEND.getTokenTypes().indexOf(typeOf(piece.sort())));
            data.add((piece.isStart() ? 1 : 0) | (piece.isFinal() ? 2 : 0));
            previous = start;
        }
        return new SemanticTokens(data);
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
