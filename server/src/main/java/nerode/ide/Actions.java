package nerode.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.ide.rewrite.AddedBlock;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Refactors;
import nerode.ide.rewrite.Rewrite;
import nerode.ide.rewrite.Rewriter;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** What can be done at a place in a file. */
public final class Actions {
    private Actions() {}

    /** The fixes of the diagnostics that the range touches, then the conversions of the block in which it starts. */
    public static List<Action> at(Document document, Span range, Budget budget) {
        Section section = document.sectionAt(range.start());
        List<Action> actions = new ArrayList<>();
        Set<String> titles = new HashSet<>();
        diagnosticsAt(document, range, budget)
                .forEach(diagnostic -> diagnostic.problem().fixes().stream()
                        .filter(fix -> titles.add(fix.title()))
                        .forEach(fix ->
                                actions.add(new Action(Action.QUICK_FIX, section, fix, "", Optional.of(diagnostic)))));
        Refactors.at(section.cached(), document.scope(), range.shifted(-section.offset()))
                .forEach(offer -> actions.add(
                        new Action(offer.kind(), section, offer.fix(), offer.explanation(), Optional.empty())));
        if (section.inFile(section.block().extent()).touches(range)) {
            Rewriter.ALL.forEach(
                    rewrite -> conversion(document, section, rewrite, budget).ifPresent(actions::add));
        }
        actions.removeIf(action -> action.fix().reprints() && !section.block().isPrintable());
        return actions;
    }

    /**
     * Those that the range touches, with the one whose fix is most likely meant first: an error or a doubt about the
     * reading, since the rest may only follow from it, and last what is mended by removing the user's work.
     */
    public static List<Diagnostic> diagnosticsAt(Document document, Span range, Budget budget) {
        return Diagnostics.known(document, document.sectionAt(range.start()), budget)
                .filter(diagnostic -> diagnostic.span().touches(range))
                .sorted(Comparator.comparing(
                        Diagnostic::problem,
                        Comparator.<Problem, Boolean>comparing(
                                        problem -> problem.code().isAboutUselessParts())
                                .thenComparing(problem -> !problem.code().isDoubt())
                                .thenComparing(Problem::severity)))
                .toList();
    }

    /** The diagnostic at the range that a longer search might settle. */
    public static Optional<Diagnostic> searchableAt(Document document, Span range, Budget budget) {
        return diagnosticsAt(document, range, budget).stream()
                .filter(diagnostic -> diagnostic.problem().code() == Code.AMBIGUITY_UNKNOWN)
                .findFirst();
    }

    /** The conversions of the block, each as the action that adds its result below. */
    public static List<Action> additions(Document document, Section section, Budget budget) {
        return Rewriter.ALL.stream()
                .flatMap(rewrite -> conversion(document, section, rewrite, budget).stream()
                        .map(inPlace -> new Action(
                                Action.ADD + "." + rewrite.target(),
                                section,
                                AddedBlock.of(
                                        rewrite,
                                        Original.of(section.cached(), document.scope(), rewrite)
                                                .orElseThrow(),
                                        document.scope()),
                                inPlace.explanation(),
                                Optional.empty())))
                .toList();
    }

    /** Whether the block is sound and the conversion is defined for it. */
    public static boolean fits(Document document, Section section, Rewrite rewrite) {
        return Original.of(section.cached(), document.scope(), rewrite)
                .filter(rewrite::fits)
                .isPresent();
    }

    /** The conversion, if it fits the block and would change it. */
    public static Optional<Action> conversion(Document document, Section section, Rewrite rewrite, Budget budget) {
        return Original.of(section.cached(), document.scope(), rewrite)
                .filter(original ->
                        original.block().isPrintable() && rewrite.fits(original) && changes(rewrite, original, budget))
                .map(original -> new Action(
                        Action.REWRITE + "." + rewrite.target(),
                        section,
                        Rewriter.asFix(rewrite, original),
                        rewrite.explanation(original),
                        Optional.empty()));
    }

    static boolean changes(Rewrite rewrite, Original original, Budget budget) {
        try {
            return rewrite.changes(original, budget.renewed());
        } catch (LimitReached stop) {
            // Choosing the action will name the limit.
            return true;
        }
    }

    static Optional<Original> original(Document document, Section section) {
        return document.languageOf(section).map(language -> new Original(section.block(), language));
    }
}
