package nerode.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.Grade.Verdict;
import nerode.ide.check.Equivalence;
import nerode.ide.check.Judgement;
import nerode.ide.check.NamedLanguage;
import nerode.ide.diagnostic.Analyses;
import nerode.ide.language.Language;
import nerode.ide.prose.Detail;
import nerode.ide.writing.Spelling;
import nerode.notation.Block;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.problem.Severity;
import nerode.theory.Budget;

/** Compares submissions with one reference, of whatever kind each is. */
public final class Grader {
    private final Section reference;
    private final NamedLanguage expected;

    private final Optional<String> referenceDoubt;

    /** @param home the file that holds the reference */
    public Grader(Document home, Section reference, Language language) {
        this.referenceDoubt = doubtOf("reference", home, reference);
        this.reference = reference;
        this.expected = new NamedLanguage("the reference", language);
    }

    public List<String> alphabet() {
        return expected.language().alphabet().all();
    }

    public Grade grade(Document submission, Budget budget) {
        List<Section> blocks = submission.blocks();
        List<Section> meant = blocks.size() == 1 ? blocks : submission.blocksNamed(reference.name());
        if (meant.size() != 1) {
            return Grade.of(
                    Verdict.INVALID,
                    blocks.isEmpty()
                            ? "it has no block"
                            : "it has " + blocks.size() + " blocks, and " + (meant.isEmpty() ? "none" : "more than one")
                                    + " is called " + reference.name());
        }
        Section block = meant.get(0);
        Optional<Diagnostic> error = firstError(submission, block, budget);
        if (error.isPresent()) {
            return new Grade(
                    Verdict.INVALID, Optional.empty(), "", error.get().problem().message());
        }
        Optional<Language> language = submission.languageOf(block);
        if (language.isEmpty()) {
            return Grade.of(Verdict.INVALID, "it depends on a block that has an error");
        }
        Grade grade = compare(block, language.get(), budget);
        String doubts = Stream.of(doubtOf("submission", submission, block), referenceDoubt)
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return doubts.isEmpty() ? grade : grade.inDoubt(doubts);
    }

    private static Optional<String> doubtOf(String side, Document document, Section section) {
        return Analyses.doubts(section.cached(), document.scope()).stream()
                .findFirst()
                .map(doubt -> "The " + side + " may be misread: " + doubt.message());
    }

    private Grade compare(Section block, Language language, Budget budget) {
        boolean isCopy = isCopy(block) && LoweredGrades.haveSameClasses(expected.language(), language);
        return LoweredGrades.of(
                expected.language(),
                language,
                (one, other) -> isCopy
                        ? Grade.of(Verdict.EQUAL, "it has the same definition as the reference")
                        : Equivalence.judge(
                                        new NamedLanguage(expected.name(), one),
                                        new NamedLanguage("the submission", other),
                                        budget.renewed())
                                .map(judgement -> grade(judgement, other))
                                .orElseGet(() -> Grade.of(
                                        Verdict.INVALID, "only one of it and the reference is a machine with output")),
                budget);
    }

    /** The first error in a block's definition. What its own checks say or lack does not count. */
    public static Optional<Diagnostic> firstError(Document document, Section section, Budget budget) {
        Block block = section.block();
        return Diagnostics.known(document, section, budget)
                .filter(found -> found.problem().severity() == Severity.ERROR)
                .filter(found -> block.checkAt(found.problem().span()).isEmpty())
                .findFirst();
    }

    /** No search could prove this of two Turing machines. A {@code let} is left out: its names are its file's own. */
    private boolean isCopy(Section block) {
        Model model = block.block().definition().orElseThrow().model();
        return model.kind() != Kind.LET
                && model.sameAs(reference.block().definition().orElseThrow().model());
    }

    private Grade grade(Judgement judgement, Language language) {
        Spelling spelling = new Spelling(expected.language().alphabet().union(language.alphabet()), "ε");
        Verdict verdict = switch (judgement.truth()) {
            case HOLDS -> Verdict.EQUAL;
            case FAILS -> Verdict.DIFFERENT;
            case UNDECIDED -> Verdict.UNDECIDED;
        };
        return new Grade(
                verdict,
                judgement.witness(),
                judgement
                        .witness()
                        .map(word -> spelling.word(word, Detail.WHOLE))
                        .orElse(""),
                Grade.sentence(judgement.reason()));
    }
}
