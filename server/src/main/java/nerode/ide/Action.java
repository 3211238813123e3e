package nerode.ide;

import java.util.List;
import java.util.Optional;
import nerode.problem.Fix;
import nerode.text.Edit;
import nerode.theory.Budget;

/**
 * A quick fix or a conversion that is on offer.
 *
 * @param kind as LSP has it: {@code quickfix} or {@code refactor.rewrite.TARGET}
 * @param explanation a sentence for the list of conversions; empty for a quick fix
 * @param resolves the diagnostic that a quick fix is for
 */
public record Action(String kind, Section section, Fix fix, String explanation, Optional<Diagnostic> resolves) {
    public static final String QUICK_FIX = "quickfix";
    public static final String REWRITE = "refactor.rewrite";
    /** As {@link #REWRITE}, but the result is added as a new block. */
    public static final String ADD = "refactor.add";

    public String title() {
        return fix.title();
    }

    /** Edits of the file, all inside the block. Throws {@link nerode.theory.LimitReached} if the result is too large. */
    public List<Edit> edits(Budget budget) {
        return fix.edits().apply(budget).stream()
                .map(edit -> edit.shifted(section.offset()))
                .toList();
    }
}
