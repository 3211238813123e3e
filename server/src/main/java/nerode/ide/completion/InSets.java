package nerode.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.line.Token;
import nerode.notation.sets.LongSets;
import nerode.notation.sets.SetForms;

/** Completion between the braces of a set: the phrases of its conditions, each with an example. */
final class InSets {
    private InSets() {}

    static boolean isInside(CompletionContext place) {
        return LongSets.isOpenAfter(place.before());
    }

    static Stream<Proposal> proposals(CompletionContext place) {
        if (place.last().isAnyOf("∈∉") || place.last().is("in")) {
            return Stream.concat(
                    Stream.of("{0,1}*", "{a,b}*", "Σ*", "ℕ").map(range -> Proposal.sign(range, range, "a range")),
                    InChecks.languages(place));
        }
        boolean inCondition = place.before().stream()
                .anyMatch(token ->
                        token.is(Token.Sort.BAR) || token.isAnyOf(":/") || token.is("where") || token.is("that"));
        if (!inCondition) {
            return place.orEpsilon(Stream.of(Proposal.sign("∈", "∈", "is in"), Proposal.sign("|", "|", "such that")));
        }
        // Of a phrase that has been begun, the rest.
        String typed = " " + Token.textOf(place.before()) + " ";
        List<Proposal> rests = SetForms.ALL.stream()
                .flatMap(form -> IntStream.range(1, form.phrase().length())
                        .filter(at -> form.phrase().charAt(at - 1) == ' '
                                && typed.endsWith(" " + form.phrase().substring(0, at)))
                        .mapToObj(at -> proposal(form.phrase().substring(at), form)))
                .toList();
        return rests.isEmpty()
                ? Stream.concat(
                        SetForms.ALL.stream().map(form -> proposal(form.phrase(), form)),
                        Proposal.keywords("and", "or", "not", "then"))
                : rests.stream();
    }

    private static Proposal proposal(String text, SetForms.Form form) {
        return new Proposal(text, text, form.example(), Optional.empty());
    }
}
