package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.ide.navigation.Fold;
import nerode.ide.navigation.Name;
import nerode.ide.navigation.Outline;
import nerode.ide.navigation.Use;
import nerode.notation.extended.Landmarks;
import nerode.text.Span;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Places in a file, as LSP has them. */
record Navigation(Snapshot snapshot) {
    private Optional<Name> nameAt(Position position) {
        return snapshot.index().at(Snapshot.offset(snapshot.source, position)).map(Use::name);
    }

    private List<Use> usesAt(Position position) {
        return nameAt(position).map(snapshot.index()::usesOf).orElse(List.of());
    }

    private Location location(Span span) {
        return new Location(snapshot.uri, snapshot.range(span));
    }

    List<Location> definitions(Position position) {
        Optional<Landmarks.Elsewhere> elsewhere = nameAt(position)
                .filter(name -> usesAt(position).stream().noneMatch(Use::defines))
                .flatMap(name -> snapshot.landmarks()
                        .map(landmarks -> landmarks.elsewhere().get(name.text())));
        if (elsewhere.isPresent()) {
            return List.of(new Location(
                    OpenFolder.beside(snapshot.uri, elsewhere.get().fileName()),
                    new Range(
                            Snapshot.position(elsewhere.get().start()),
                            Snapshot.position(elsewhere.get().end()))));
        }
        return nameAt(position).map(snapshot.index()::definitionsOf).orElse(List.of()).stream()
                .map(this::location)
                .toList();
    }

    List<Location> references(ReferenceParams params) {
        boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
        return usesAt(params.getPosition()).stream()
                .filter(use -> all || !use.defines())
                .map(use -> location(use.span()))
                .toList();
    }

    List<DocumentHighlight> highlights(Position position) {
        return usesAt(position).stream()
                .map(use -> new DocumentHighlight(
                        snapshot.range(use.span()),
                        use.defines() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList();
    }

    @SuppressWarnings("deprecation") // The flat form is for clients that know no other.
    List<Either<SymbolInformation, DocumentSymbol>> outline(boolean nested) {
        List<Either<SymbolInformation, DocumentSymbol>> entries = new ArrayList<>();
        for (Outline block : Outline.of(snapshot.document())) {
            if (nested) {
                entries.add(Either.forRight(symbol(block)));
                continue;
            }
            entries.add(Either.forLeft(new SymbolInformation(block.label(), kindOf(block), location(block.extent()))));
            for (Outline part : block.parts()) {
                entries.add(Either.forLeft(
                        new SymbolInformation(part.label(), kindOf(part), location(part.extent()), block.label())));
            }
        }
        return entries;
    }

    private DocumentSymbol symbol(Outline entry) {
        return new DocumentSymbol(
                entry.label(),
                kindOf(entry),
                snapshot.range(entry.extent()),
                snapshot.range(entry.title()),
                entry.detail(),
                entry.parts().stream().map(this::symbol).toList());
    }

    /** From the kinds that every client has. */
    private static SymbolKind kindOf(Outline entry) {
        return switch (entry.sort()) {
            case BLOCK -> SymbolKind.Class;
            case NONTERMINAL -> SymbolKind.Function;
            default -> SymbolKind.Variable;
        };
    }

    List<FoldingRange> folds() {
        List<FoldingRange> ranges = new ArrayList<>();
        for (Fold fold : Fold.of(snapshot.document())) {
            FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
            range.setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
            ranges.add(range);
        }
        return ranges;
    }
}
