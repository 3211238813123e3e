package nerode.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.text.Span;

/**
 * Something to tell the user about one block. Spans refer to the block's own text.
 *
 * @param subjects the states or symbols concerned
 * @param witness a word that shows it, as symbols
 * @param isEcho whether it only says again what another problem in the same place says, so that an editor leaves it out
 */
public record Problem(
        Code code,
        Severity severity,
        Span span,
        String message,
        List<String> subjects,
        Optional<List<String>> witness,
        List<Related> related,
        List<Fix> fixes,
        boolean isEcho) {

    private static final int MOST_RELATED = 20;

    /** Another place that takes part. */
    public record Related(Span span, String message) {}

    public static Problem of(Code code, Span span, String message) {
        return new Problem(
                code, code.severity(), span, message, List.of(), Optional.empty(), List.of(), List.of(), false);
    }

    /** One warning, on the first of the places that could all be meant in another way. */
    public static Problem doubt(List<Span> places, String subject, String message) {
        List<Span> distinct = places.stream().distinct().limit(MOST_RELATED + 1).toList();
        return of(Code.UNCLEAR_NOTATION, distinct.get(0), message)
                .about(subject)
                .relatedTo(distinct.stream()
                        .skip(1)
                        .map(place -> new Related(place, "Here too"))
                        .toList());
    }

    /** Whether it says that its line, or its whole block, was given up. */
    public boolean isUnreadable() {
        return code == Code.SYNTAX || code == Code.LIMIT || code == Code.INTERNAL_ERROR;
    }

    public Problem as(Severity level) {
        return new Problem(code, level, span, message, subjects, witness, related, fixes, isEcho);
    }

    public Problem asEcho() {
        return new Problem(code, Severity.HINT, span, message, subjects, witness, related, fixes, true);
    }

    public Problem saying(String text) {
        return new Problem(code, severity, span, text, subjects, witness, related, fixes, isEcho);
    }

    public Problem about(List<String> names) {
        return new Problem(code, severity, span, message, names, witness, related, fixes, isEcho);
    }

    public Problem about(String name) {
        return about(List.of(name));
    }

    public Problem shownBy(List<String> word) {
        return new Problem(code, severity, span, message, subjects, Optional.of(word), related, fixes, isEcho);
    }

    public Problem relatedTo(List<Related> places) {
        return new Problem(code, severity, span, message, subjects, witness, places, fixes, isEcho);
    }

    public Problem withFixes(List<Fix> all) {
        return new Problem(code, severity, span, message, subjects, witness, related, all, isEcho);
    }

    public Problem fixedBy(List<Fix> more) {
        return withFixes(Stream.concat(fixes.stream(), more.stream()).toList());
    }

    public Problem fixedBy(Fix... more) {
        return fixedBy(Arrays.asList(more));
    }
}
