package nerode.notation.line;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The keywords that start a block. */
public enum Kind {
    DFA,
    NFA,
    MOORE,
    MEALY,
    PDA,
    DPDA,
    TM,
    NTM,
    LBA,
    GRAMMAR,
    PCP,
    REGEX,
    LET;

    private static final Map<String, Kind> BY_KEYWORD =
            Arrays.stream(values()).collect(Collectors.toMap(Kind::keyword, Function.identity()));

    public static Optional<Kind> withKeyword(String keyword) {
        return Optional.ofNullable(BY_KEYWORD.get(keyword));
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the header holds the whole definition, after an equals sign. */
    public boolean isOneLine() {
        return this == REGEX || this == LET;
    }

    /** Whether a machine of this kind promises to have no choice of move. */
    public boolean isDeterministic() {
        return this == DFA || this == DPDA || this == TM || isTransducer();
    }

    public boolean isPushdown() {
        return this == PDA || this == DPDA;
    }

    public boolean hasTape() {
        return this == TM || this == NTM || this == LBA;
    }

    /** Whether it is a machine with nothing but its states. */
    public boolean isFinite() {
        return this == DFA || this == NFA || isTransducer();
    }

    public boolean isTransducer() {
        return this == MOORE || this == MEALY;
    }
}
