package nerode.notation.extended;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The notations whose rules are lowered to plain ones. */
public enum GrammarFormat {
    YACC("yacc", ".y", ".yy", ".ypp", ".yacc"),
    ANTLR("ANTLR", ".g4"),
    EBNF("EBNF", ".ebnf", ".bnf", ".wsn", ".iso-ebnf"),
    ABNF("ABNF", ".abnf");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> endings;

    GrammarFormat(String label, String... endings) {
        this.label = label;
        this.endings = List.of(endings);
    }

    public static Optional<GrammarFormat> ofFile(String name) {
        String lowered = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.endings.stream().anyMatch(lowered::endsWith))
                .findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
