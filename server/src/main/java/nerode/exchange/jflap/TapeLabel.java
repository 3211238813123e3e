package nerode.exchange.jflap;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import nerode.exchange.jflap.Drawing.Transition;
import nerode.notation.line.Quoting;

/**
 * What a Turing transition does on one tape.
 *
 * @param listed the symbols that it reads or, if {@code allBut}, those that it does not
 * @param variable where it remembers the symbol read, as in {@code a,b}w}
 * @param write empty if it leaves the cell as it is
 */
record TapeLabel(List<String> listed, boolean allBut, Optional<String> variable, Optional<String> write, String move) {
    static final String ANY = "~";

    static TapeLabel of(Transition transition, int tape, int tapes, Conventions conventions) {
        Element source = transition.source();
        String read = transition.field("read" + tape);
        String written = transition.field("write" + tape);
        String move = transition.fields().getOrDefault("move" + tape, "R");
        if (!List.of("L", "R", "S").contains(move)) {
            throw source.refusal(
                    "the direction " + Quoting.quoted(move) + " is not L, R or S, so JFLAP cannot open it either");
        }
        boolean classic = conventions.classic();
        Optional<String> write =
                classic && written.equals(ANY) ? Optional.empty() : Optional.of(cell(written, source, conventions));
        int brace = read.indexOf('}');
        if (!classic || !(read.equals(ANY) || read.startsWith("!") || brace >= 0)) {
            return new TapeLabel(List.of(cell(read, source, conventions)), false, Optional.empty(), write, move);
        }
        if (read.equals(ANY)) {
            return new TapeLabel(List.of(), true, Optional.empty(), write, move);
        }
        if (tapes > 1 || (brace >= 0 && (read.contains("!") || brace + 2 != read.length()))) {
            throw source.refusal(
                    "JFLAP does not allow the read " + Quoting.quoted(read) + (tapes > 1 ? " with several tapes" : ""));
        }
        if (brace < 0) {
            String excluded = cell(read.substring(1, Math.min(2, read.length())), source, conventions);
            return new TapeLabel(List.of(excluded), true, Optional.empty(), write, move);
        }
        List<String> listed = Arrays.stream(read.substring(0, brace).split(",", -1))
                .map(item -> cell(item, source, conventions))
                .toList();
        boolean any = listed.contains(ANY);
        return new TapeLabel(any ? List.of() : listed, any, Optional.of(read.substring(brace + 1)), write, move);
    }

    private static String cell(String text, Element source, Conventions conventions) {
        if (text.length() > 1 && !conventions.spaced()) {
            throw source.refusal(
                    Quoting.quoted(text) + " is more than one tape symbol, so JFLAP cannot open it either");
        }
        return text.isEmpty() ? Conventions.BLANK : text;
    }

    List<String> matches(Collection<String> symbols) {
        return allBut
                ? symbols.stream().filter(symbol -> !listed.contains(symbol)).toList()
                : listed;
    }

    boolean isLiteral() {
        return !allBut && variable.isEmpty() && write.isPresent();
    }

    /** Whether some symbol, named in the machine or not, is read by both. */
    boolean overlaps(TapeLabel other) {
        return allBut
                ? other.allBut || !matches(other.listed).isEmpty()
                : other.matches(listed).stream().anyMatch(listed::contains);
    }
}
