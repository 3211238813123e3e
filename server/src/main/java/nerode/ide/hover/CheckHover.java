package nerode.ide.hover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.ide.check.Checks;
import nerode.ide.check.Judgement;
import nerode.ide.check.NamedLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.Trial;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.text.Span;

/** In a check: a word's run or derivation, or the verdict on a claim with the witness run on each side. */
final class CheckHover {
    private CheckHover() {}

    static Optional<Hover> at(HoverContext context) {
        return context.cached().block().checks().stream()
                .filter(check -> context.isOn(check.span()))
                .findFirst()
                .map(check -> new Checks(check, context.cached(), context.scope()))
                .flatMap(checks -> checks.sides()
                        .flatMap(sides -> onWord(checks.check(), sides.get(0).language(), context)
                                .or(() -> onVerdict(checks, sides, context))));
    }

    private static Optional<Hover> onWord(Check check, Language language, HoverContext context) {
        Map<Span, WrittenWord> words = new HashMap<>();
        if (check instanceof Check.Membership membership) {
            Trial.wordsOf(membership, language).forEach(word -> words.put(word.span(), word));
        } else if (check instanceof Check.Maps maps) {
            maps.pairs()
                    .forEach(pair ->
                            words.put(pair.input().span().to(pair.output().span()), pair.input()));
        }
        return words.entrySet().stream()
                .filter(word -> context.isOn(word.getKey()))
                .findFirst()
                .flatMap(word -> HoverContext.hover(
                        word.getKey(),
                        prose -> Trial.of(language, word.getValue(), context.budget())
                                .explain(Detail.HOVER, prose, context.budget())));
    }

    private static Optional<Hover> onVerdict(Checks checks, List<NamedLanguage> sides, HoverContext context) {
        return checks.judgement(context.budget().renewed())
                .flatMap(judgement -> HoverContext.hover(checks.check().span(), prose -> {
                    String verdict = switch (judgement.truth()) {
                        case HOLDS -> "passes";
                        case FAILS -> "fails";
                        case UNDECIDED -> "is undecided";
                    };
                    // The reason for such a failure stands just above, as its diagnostic.
                    if (judgement.truth() != Judgement.Truth.FAILS
                            || judgement.witness().isEmpty()
                            || !judgement.places().isEmpty()) {
                        prose.say("This check {}: {}.", Prose.strong(verdict), Prose.plain(judgement.reason()));
                    }
                    judgement
                            .witness()
                            .ifPresent(word -> sides.forEach(side -> {
                                Trial.of(side.language(), word, context.budget())
                                        .explainIn(side.name(), prose, context.budget());
                            }));
                }));
    }
}
