package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import nerode.theory.Alphabet;
import nerode.theory.LimitReached;
import org.jspecify.annotations.Nullable;

/**
 * An expression under construction, of union, concatenation and star alone. It knows its size, depth and hash without a
 * walk, and cannot be made past the limits on them, so recursion over one is bounded. {@link Algebra} makes them.
 */
final class Term {
    private static final int MOST_DEPTH = 200;
    private static final int MOST_SIZE = 200_000;

    static final Term EMPTY_SET = new Term(Kind.EMPTY_SET, "", List.of());
    static final Term EPSILON = new Term(Kind.EPSILON, "", List.of());

    /** The order in which alternatives are written: short ones first, as in {@code b+ab}, then by symbol. */
    static final Comparator<Term> WRITING_ORDER = Term::compare;

    enum Kind {
        EMPTY_SET,
        EPSILON,
        SYMBOL,
        STAR,
        CONCAT,
        UNION
    }

    private final Kind kind;
    private final String symbol;
    private final List<Term> parts;
    private final int size;
    private final int depth;
    private final int starHeight;
    private final boolean nullable;
    private final int hash;
    private @Nullable Regex regex;

    private Term(Kind kind, String symbol, List<Term> parts) {
        this.kind = kind;
        this.symbol = symbol;
        this.parts = List.copyOf(parts);
        long written = kind == Kind.UNION ? parts.size() - 1 : kind == Kind.CONCAT ? 0 : 1;
        int deepest = 0;
        int highest = 0;
        int nullableParts = 0;
        for (Term part : parts) {
            boolean bracketed = part.is(Kind.UNION) || (kind == Kind.STAR && part.is(Kind.CONCAT));
            written += part.size + (bracketed ? 2 : 0);
            deepest = Math.max(deepest, part.depth);
            highest = Math.max(highest, part.starHeight);
            nullableParts += part.nullable ? 1 : 0;
        }
        if (deepest >= MOST_DEPTH) {
            throw tooDeep(MOST_DEPTH);
        }
        if (written > MOST_SIZE) {
            throw limit(MOST_SIZE, "symbols and operators");
        }
        size = (int) written;
        depth = deepest + 1;
        starHeight = kind == Kind.STAR ? highest + 1 : highest;
        nullable = switch (kind) {
            case EMPTY_SET, SYMBOL -> false;
            case EPSILON, STAR -> true;
            case CONCAT -> nullableParts == parts.size();
            case UNION -> nullableParts > 0;
        };
        hash = 31 * (31 * parts.hashCode() + symbol.hashCode()) + kind.name().hashCode();
    }

    static LimitReached tooDeep(int most) {
        return limit(most, "levels of nesting");
    }

    private static LimitReached limit(int most, String unit) {
        return new LimitReached(String.format(Locale.ROOT, "the limit of %,d %s in an expression", most, unit));
    }

    static Term symbol(String name) {
        return new Term(Kind.SYMBOL, name, List.of());
    }

    /** The star, unsimplified. */
    static Term starOf(Term body) {
        return new Term(Kind.STAR, "", List.of(body));
    }

    /** The concatenation, unsimplified. */
    static Term sequenceOf(List<Term> factors) {
        return factors.isEmpty() ? EPSILON : factors.size() == 1 ? factors.get(0) : new Term(Kind.CONCAT, "", factors);
    }

    /** The union, unsimplified but in writing order. */
    static Term choiceOf(Collection<Term> alternatives) {
        List<Term> sorted = alternatives.stream().sorted(WRITING_ORDER).toList();
        return sorted.isEmpty() ? EMPTY_SET : sorted.size() == 1 ? sorted.get(0) : new Term(Kind.UNION, "", sorted);
    }

    /** The concatenation of the terms' own factors, which leaves out each ε. */
    static Term flatSequence(List<Term> terms) {
        return sequenceOf(
                terms.stream().flatMap(term -> term.factors().stream()).toList());
    }

    /** The union of the terms' own alternatives, which leaves out each ∅ but keeps repeats. */
    static Term flatChoice(List<Term> terms) {
        return choiceOf(
                terms.stream().flatMap(term -> term.alternatives().stream()).toList());
    }

    /** The factors of a power, refused before they are made if they are too many. */
    static List<Term> copies(int count, Term body) {
        if ((long) count * body.size > MOST_SIZE) {
            throw limit(MOST_SIZE, "symbols and operators");
        }
        return Collections.nCopies(count, body);
    }

    boolean is(Kind wanted) {
        return kind == wanted;
    }

    /** The symbols, operators and brackets that it takes to write. */
    int size() {
        return size;
    }

    /** Shorter, and with stars nested no more deeply: a level of them costs a reader more than a few symbols do. */
    boolean isPlainerThan(Term other) {
        return size < other.size && starHeight <= other.starHeight;
    }

    boolean isNullable() {
        return nullable;
    }

    /** The terms directly inside it. */
    List<Term> parts() {
        return parts;
    }

    /** The same operation on other terms, unsimplified but flat. */
    Term withParts(List<Term> others) {
        return switch (kind) {
            case EMPTY_SET, EPSILON, SYMBOL -> this;
            case STAR -> starOf(others.get(0));
            case CONCAT -> flatSequence(others);
            case UNION -> flatChoice(others);
        };
    }

    /** Of a star. */
    Term body() {
        return parts.get(0);
    }

    /** What it is the concatenation of: nothing for ε, and just itself for most. */
    List<Term> factors() {
        return is(Kind.CONCAT) || is(Kind.EPSILON) ? parts : List.of(this);
    }

    /** What it is the union of: nothing for ∅, and just itself for most. */
    List<Term> alternatives() {
        return is(Kind.UNION) || is(Kind.EMPTY_SET) ? parts : List.of(this);
    }

    /** Shares what the terms share. */
    Regex toRegex() {
        if (regex == null) {
            List<Regex> operands = new ArrayList<>();
            for (Term part : parts) {
                operands.add(part.toRegex());
            }
            regex = switch (kind) {
                case EMPTY_SET -> new Regex.EmptySet();
                case EPSILON -> new Regex.Epsilon();
                case SYMBOL -> new Regex.Symbol(symbol);
                case STAR -> new Regex.Star(operands.get(0));
                case CONCAT -> new Regex.Concat(operands);
                case UNION -> new Regex.Union(operands);
            };
        }
        return regex;
    }

    private static int compare(Term x, Term y) {
        int order = x.size != y.size ? Integer.compare(x.size, y.size) : x.kind.compareTo(y.kind);
        if (order == 0 && x.is(Kind.SYMBOL)) {
            return Alphabet.CODE_POINT_ORDER.compare(x.symbol, y.symbol);
        }
        for (int i = 0; order == 0 && i < Math.min(x.parts.size(), y.parts.size()); i++) {
            order = compare(x.parts.get(i), y.parts.get(i));
        }
        return order != 0 ? order : Integer.compare(x.parts.size(), y.parts.size());
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Term term
                        && hash == term.hash
                        && kind == term.kind
                        && symbol.equals(term.symbol)
                        && parts.equals(term.parts));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
