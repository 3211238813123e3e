package nerode.ide.rewrite;

import java.util.ArrayList;
import java.util.List;
import nerode.ide.derived.Scope;
import nerode.notation.Block;
import nerode.notation.BlockLines;
import nerode.notation.BlockReader;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.problem.Fix;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.text.Span;

/**
 * A conversion's result as a new block below the original, which stays as it is. The comments and checks stay with the
 * original too.
 */
public final class AddedBlock {
    private AddedBlock() {}

    public static Fix of(Rewrite rewrite, Original original, Scope scope) {
        String name = StateNames.fresh(nameFor(rewrite, original.block().name()), scope.names());
        return Fix.reprinting(rewrite.title(original) + ", as a new block " + name, budget -> {
            Block copy = copy(original.block(), name);
            Source converted =
                    copy.source().with(Rewriter.edits(rewrite, new Original(copy, original.language()), budget));
            return List.of(below(original.block(), converted.text()));
        });
    }

    static Edit below(Block block, String text) {
        return Edit.insert(block.extent().end(), block.source().lineEnding().repeat(2) + text.strip());
    }

    /** From M come M_nfa, then M_dfa and M_minimal, and not M_nfa_dfa_minimal. */
    private static String nameFor(Rewrite rewrite, String name) {
        String stem = Rewriter.ALL.stream()
                .map(AddedBlock::suffix)
                .filter(suffix -> name.endsWith(suffix) && !name.equals(suffix))
                .findFirst()
                .map(suffix -> name.substring(0, name.length() - suffix.length()))
                .orElse(name);
        return stem + suffix(rewrite);
    }

    private static String suffix(Rewrite rewrite) {
        return "_" + rewrite.target().replace('-', '_');
    }

    /** The definition alone, in the user's own style, under another name. */
    private static Block copy(Block block, String name) {
        BlockLines lines = block.lines().orElseThrow();
        Source source = block.source();
        List<String> kept = new ArrayList<>();
        kept.add(block.header()
                .map(header -> {
                    Span rest = new Span(
                            header.span().end(),
                            Token.spanOf(header.line().tokens()).end());
                    return source.text(header.keyword()) + " " + Quoting.name(name) + source.text(rest);
                })
                .orElse(block.kind().keyword() + " " + Quoting.name(name)));
        lines.all().stream()
                .skip(block.header().isPresent() ? 1 : 0)
                .filter(line -> !line.isBlank()
                        && !lines.isComment(line)
                        && block.checkAt(line.span()).isEmpty())
                .forEach(line -> kept.add(line.code()));
        return BlockReader.read(new Source(String.join(source.lineEnding(), kept), source.lineEnding()), name);
    }
}
