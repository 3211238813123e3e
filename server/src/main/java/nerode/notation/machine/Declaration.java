package nerode.notation.machine;

import java.util.List;
import java.util.Optional;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Token;

/** A line such as {@code final q1 q2}. The items of {@code output} are a state and its symbol in turn. */
public record Declaration(Role role, Line line, List<Mention> items) {
    /** In the order in which they are printed. */
    public enum Role {
        STATES("states"),
        ALPHABET("alphabet"),
        START("start"),
        FINAL("final"),
        OUTPUT("output");

        private final String keyword;

        Role(String keyword) {
            this.keyword = keyword;
        }

        String keyword() {
            return keyword;
        }

        String noun() {
            return this == ALPHABET ? keyword : keyword + " alphabet";
        }
    }

    public static Optional<Role> roleOf(Line line) {
        List<Token> tokens = line.tokens();
        boolean equated = tokens.size() > 1 && tokens.get(1).is("=");
        String key =
                equated && tokens.get(0).is(Token.Sort.WORD) ? tokens.get(0).text() : "";
        return Optional.ofNullable(
                switch (key) {
                    case "Q" -> Role.STATES;
                    case "Σ" -> Role.ALPHABET;
                    case "F" -> Role.FINAL;
                    default ->
                        switch (line.keyword()) {
                            case "states" -> Role.STATES;
                            case "alphabet" -> Role.ALPHABET;
                            case "start", "initial" -> Role.START;
                            case "final", "accept", "accepting" -> Role.FINAL;
                            case "output" -> Role.OUTPUT;
                            default -> null;
                        };
                });
    }
}
