package nerode.notation.line;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The keywords that start a block. */
public enum Kind {
    DFA(Family.MACHINE, "DFA"),
    NFA(Family.MACHINE, "NFA"),
    GNFA(Family.MACHINE, "GNFA"),
    MOORE(Family.MACHINE, "Moore"),
    MEALY(Family.MACHINE, "Mealy"),
    PDA(Family.MACHINE, "PDA"),
    DPDA(Family.MACHINE, "DPDA"),
    TM(Family.MACHINE, "TM"),
    NTM(Family.MACHINE, "NTM"),
    LBA(Family.MACHINE, "LBA"),
    GRAMMAR(Family.GRAMMAR, "grammar"),
    /** Only a header: its block is a grammar. */
    EBNF(Family.GRAMMAR, "EBNF"),
    PCP(Family.PAIRS, "PCP"),
    REGEX(Family.EXPRESSION, "regex"),
    LET(Family.LET, "derived");

    /** The kinds that share a reader and a model. Switch on it with no default, so that a new one cannot be forgotten. */
    public enum Family {
        MACHINE,
        GRAMMAR,
        EXPRESSION,
        LET,
        PAIRS
    }

    private final Family family;
    private final String label;

    Kind(Family family, String label) {
        this.family = family;
        this.label = label;
    }

    /** The kind of the block that this header starts. */
    public Kind ofBlock() {
        return this == EBNF ? GRAMMAR : this;
    }

    public Family family() {
        return family;
    }

    /** As a summary calls it. */
    public String label() {
        return label;
    }

    public boolean isMachine() {
        return family == Family.MACHINE;
    }

    /** Whether its words are made of the numbers of its parts, and not of symbols that it writes. */
    public boolean hasWordsOfNumbers() {
        return family == Family.PAIRS;
    }

    private static final Set<Kind> RESERVED =
            EnumSet.of(DFA, NFA, MOORE, MEALY, PDA, DPDA, TM, NTM, LBA, GRAMMAR, PCP, REGEX, LET);

    private static final Map<String, Kind> BY_KEYWORD =
            Arrays.stream(values()).collect(Collectors.toMap(Kind::keyword, Function.identity()));

    public static Optional<Kind> withKeyword(String keyword) {
        return Optional.ofNullable(BY_KEYWORD.get(keyword));
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the first release had its keyword. A file of that time may use any other as a name. */
    public boolean isReserved() {
        return RESERVED.contains(this);
    }

    /** Whether the header holds the whole definition, after an equals sign. */
    public boolean isOneLine() {
        return switch (family) {
            case EXPRESSION, LET -> true;
            case MACHINE, GRAMMAR, PAIRS -> false;
        };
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

    /** Whether it is a machine with nothing but its states, whose moves read one symbol at a time. */
    public boolean isFinite() {
        return this == DFA || this == NFA || isTransducer();
    }

    public boolean isTransducer() {
        return this == MOORE || this == MEALY;
    }
}
