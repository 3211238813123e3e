package nerode.ide.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.ide.check.Checks;
import nerode.ide.diagnostic.Analyses;
import nerode.ide.language.Language;
import nerode.ide.language.Trial;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.expression.Operand;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Span;

/**
 * What the cursor points at: its block, or in a check whatever the check is about.
 *
 * @param section where that is written
 * @param isBlock whether it is the section's own definition, and no expression or call inside a check
 * @param language empty where an error leaves it open
 * @param word the checked word under the cursor
 * @param wanted whether the check wants that word accepted
 * @param failure why the check under the cursor fails, where a word shows it
 */
record Target(
        Section section,
        String name,
        boolean isBlock,
        Optional<Language> language,
        Optional<WrittenWord> word,
        Optional<Boolean> wanted,
        Optional<Problem> failure) {
    /** Empty in a file with no block. */
    static Optional<Target> at(Document document, int offset) {
        Section home = document.sectionAt(offset);
        Span cursor = Span.at(offset - home.offset());
        Optional<Check> found = home.block().checks().stream()
                .filter(each ->
                        home.block().checkAt(each.span()).orElseThrow().span().touches(cursor))
                .findFirst();
        if (found.isEmpty()) {
            return document.blockAt(offset).map(section -> of(document, section));
        }
        Check check = found.get();
        Optional<Problem> failure = Analyses.ofCheck(new Checks(check, home.cached(), document.scope())).stream()
                .flatMap(List::stream)
                .filter(problem ->
                        problem.code() == Code.CHECK_FAILED && problem.witness().isPresent())
                .findFirst();
        Optional<Operand> operand = failure.isPresent()
                ? usersOwn(check)
                : check.operands()
                        .filter(side -> side.span().touches(cursor))
                        .findFirst()
                        .or(check::subject);
        return operand.map(side -> of(document, home, side))
                .or(() -> document.blockAt(offset).map(section -> of(document, section)))
                .map(target -> target.in(check, cursor, failure));
    }

    /** The side that the user is working on, which is empty if that is the check's own block. */
    private static Optional<Operand> usersOwn(Check check) {
        return check.subject()
                .map(subject -> check.operands()
                        .filter(Operand.Named.class::isInstance)
                        .findFirst()
                        .orElse(subject));
    }

    private Target in(Check check, Span cursor, Optional<Problem> failed) {
        Optional<WrittenWord> pointed =
                words(check).filter(each -> each.span().touches(cursor)).findFirst();
        Optional<Boolean> accepts =
                check instanceof Check.Membership membership ? Optional.of(membership.wanted()) : Optional.empty();
        return new Target(
                section, name, isBlock, language, pointed, accepts, failed.filter(problem -> pointed.isEmpty()));
    }

    private static Target of(Document document, Section home, Operand operand) {
        if (operand instanceof Operand.Named named) {
            Optional<Section> meant =
                    document.blocksNamed(named.name().name()).stream().findFirst();
            if (meant.isPresent()) {
                return of(document, meant.get());
            }
        }
        return unchecked(
                home, home.cached().label(operand), false, document.scope().languageOf(operand, home.cached()));
    }

    private static Target unchecked(Section section, String name, boolean isBlock, Optional<Language> language) {
        return new Target(section, name, isBlock, language, Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** A {@code let} that is only another name for a block is drawn as that block. */
    private static Target of(Document document, Section section) {
        Optional<Language> language = document.languageOf(section);
        Section written = section.cached().let().isEmpty() || language.isEmpty()
                ? section
                : document.blocks().stream()
                        .filter(other -> other.cached().language().orElse(null) == language.get())
                        .findFirst()
                        .orElse(section);
        return unchecked(written, written.name(), true, language);
    }

    private Stream<WrittenWord> words(Check check) {
        if (check instanceof Check.Maps maps) {
            return maps.pairs().stream().map(Check.Pair::input);
        }
        return check instanceof Check.Membership membership
                ? language.map(known -> Trial.wordsOf(membership, known)).orElse(membership.words()).stream()
                : Stream.empty();
    }

    /** The words that its own checks say it accepts. */
    List<WrittenWord> acceptedWords() {
        return section.block().checks().stream()
                .filter(check -> isBlock && check.subject().isEmpty())
                .filter(check -> check instanceof Check.Membership membership && membership.wanted())
                .flatMap(this::words)
                .toList();
    }
}
