package nerode.ide.hover;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.ide.check.Checks;
import nerode.ide.check.Party;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.subject.Language;
import nerode.ide.subject.Trial;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.text.Span;

/** In a check: a word's run or derivation, or the verdict on a claim with the witness run on each side. */
final class CheckHover {
    private CheckHover() {}

    static Optional<Hover> at(Spot spot) {
        return spot.subject().block().checks().stream()
                .filter(check -> spot.isOn(check.span()))
                .findFirst()
                .map(check -> new Checks(check, spot.subject(), spot.scope()))
                .flatMap(checks -> checks.parties()
                        .flatMap(
                                parties -> onWord(checks.check(), parties.get(0).language(), spot)
                                        .or(() -> onVerdict(checks, parties, spot))));
    }

    private static Optional<Hover> onWord(Check check, Language language, Spot spot) {
        Map<Span, WrittenWord> words = new HashMap<>();
        if (check instanceof Check.Membership membership) {
            membership.words().forEach(word -> words.put(word.span(), word));
        } else if (check instanceof Check.Maps maps) {
            maps.pairs()
                    .forEach(pair ->
                            words.put(pair.input().span().to(pair.output().span()), pair.input()));
        }
        return words.entrySet().stream()
                .filter(word -> spot.isOn(word.getKey()))
                .findFirst()
                .flatMap(word -> Spot.hover(
                        word.getKey(),
                        prose -> Trial.of(language, word.getValue(), spot.budget())
                                .explain(Detail.HOVER, prose, spot.budget())));
    }

    private static Optional<Hover> onVerdict(Checks checks, List<Party> parties, Spot spot) {
        return checks.judgement(spot.budget().renewed())
                .flatMap(judgement -> Spot.hover(checks.check().span(), prose -> {
                    String verdict = switch (judgement.truth()) {
                        case HOLDS -> "passes";
                        case FAILS -> "fails";
                        case UNDECIDED -> "is undecided";
                    };
                    prose.say("This check {}: {}.", Prose.strong(verdict), Prose.plain(judgement.reason()));
                    judgement
                            .witness()
                            .ifPresent(word -> parties.forEach(party -> {
                                prose.say("In {}:", party.name());
                                Trial.of(party.language(), word, spot.budget())
                                        .explain(Detail.HOVER, prose, spot.budget());
                            }));
                }));
    }
}
