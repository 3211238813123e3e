package nerode.notation.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.expression.SetText;
import nerode.notation.line.Characters;
import nerode.notation.line.Nesting;
import nerode.text.Span;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Piece;

/** Reads the logic of a set's condition. From tightest to loosest: not, and, or, if … then, the comma. */
final class ConditionReader {
    /**
     * @param regrouped what it would be if "or" were tighter than "and"
     * @param conjuncts its parts, if it is a conjunction
     */
    record Read(Condition condition, Condition regrouped, String text, Span span, List<Read> conjuncts) {
        static Read leaf(Condition condition, String text, Span span) {
            return new Read(condition, condition, text, span, List.of());
        }

        Read changed(UnaryOperator<Condition> change, String newText, Span newSpan) {
            return new Read(change.apply(condition), change.apply(regrouped), newText, newSpan, List.of());
        }

        Stream<Read> clauses() {
            return conjuncts.isEmpty() ? Stream.of(this) : conjuncts.stream().flatMap(Read::clauses);
        }
    }

    private static final String ANONYMOUS = "part";

    private final SetScanner scanner;
    private final SetLetters letters;
    private final WordConditions words;
    private final List<Span> conjunctions = new ArrayList<>();
    private Optional<Span> mixed = Optional.empty();

    ConditionReader(SetScanner scanner, SetLetters letters, WordConditions words) {
        this.scanner = scanner;
        this.letters = letters;
        this.words = words;
    }

    Optional<SetText.Regrouping> regrouping(Condition regrouped) {
        return mixed.map(span -> new SetText.Regrouping(span, conjunctions, regrouped));
    }

    Read list(int depth) {
        List<Read> parts = new ArrayList<>(List.of(implication(depth)));
        while (scanner.accept(",", ";")) {
            scanner.acceptWords("and");
            parts.add(implication(depth));
        }
        return joined(parts, ", ");
    }

    private static Read joined(List<Read> parts, String word) {
        return parts.size() == 1
                ? parts.get(0)
                : new Read(
                        Condition.all(parts.stream().map(Read::condition).toList()),
                        Condition.all(parts.stream().map(Read::regrouped).toList()),
                        parts.stream().map(Read::text).collect(Collectors.joining(word)),
                        parts.get(0).span.to(parts.get(parts.size() - 1).span),
                        parts);
    }

    private Read implication(int depth) {
        int start = scanner.position();
        Nesting.check(depth, scanner.peek().span());
        if (!scanner.acceptWords("if")) {
            return disjunction(depth, () -> true);
        }
        Read premise = disjunction(depth + 1, () -> true);
        scanner.accept(",");
        if (!scanner.acceptWords("then")) {
            throw SetForms.nearest(scanner, "then");
        }
        Read conclusion = implication(depth + 1);
        return new Read(
                Condition.any(List.of(premise.condition.negated(), conclusion.condition)),
                Condition.any(List.of(premise.regrouped.negated(), conclusion.regrouped)),
                "(if " + premise.text + " then " + conclusion.text + ")",
                scanner.since(start),
                List.of());
    }

    /** @param belongs whether the operand that comes next is still part of it */
    private Read disjunction(int depth, BooleanSupplier belongs) {
        int start = scanner.position();
        List<List<Read>> ways = new ArrayList<>();
        List<List<Condition>> regrouped = new ArrayList<>();
        for (boolean and = true, or = true; and || or; ) {
            Read operand = negation(depth);
            ways.addAll(or ? List.of(new ArrayList<>()) : List.of());
            ways.get(ways.size() - 1).add(operand);
            regrouped.addAll(and ? List.of(new ArrayList<>()) : List.of());
            regrouped.get(regrouped.size() - 1).add(operand.regrouped);
            int end = scanner.position();
            and = scanner.acceptWords("and") || scanner.accept("∧", "&&");
            or = !and && (scanner.acceptWords("or") || scanner.accept("∨"));
            if ((and || or) && !belongs.getAsBoolean()) {
                scanner.moveTo(end);
                break;
            }
        }
        List<Read> parts = ways.stream().map(way -> joined(way, " and ")).toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        IntPredicate isRun = way -> ways.get(way).size() > 1;
        if (regrouped.size() > 1) {
            mixed = mixed.or(() -> Optional.of(scanner.since(start)));
            IntStream.range(0, ways.size()).filter(isRun).forEach(way -> conjunctions.add(parts.get(way).span));
        }
        return new Read(
                Condition.any(parts.stream().map(Read::condition).toList()),
                Condition.all(regrouped.stream().map(Condition::any).toList()),
                IntStream.range(0, ways.size())
                        .mapToObj(way -> isRun.test(way) ? "(" + parts.get(way).text + ")" : parts.get(way).text)
                        .collect(Collectors.joining(" or ")),
                scanner.since(start),
                List.of());
    }

    private Read negation(int depth) {
        int start = scanner.position();
        Nesting.check(depth, scanner.peek().span());
        if (scanner.acceptWords("not") || scanner.accept("¬")) {
            Read denied = negation(depth + 1);
            return denied.changed(
                    Condition::negated,
                    "not " + (denied.text.startsWith("(") ? denied.text : "(" + denied.text + ")"),
                    scanner.since(start));
        } else if (scanner.seesWords("if")) {
            return implication(depth + 1);
        } else if (scanner.seesWords("every", "some", "no")) {
            return quantified(depth);
        } else if (scanner.peek().is("(") && !bracketsANumber()) {
            scanner.next();
            Read inner = list(depth + 1);
            if (!scanner.accept(")")) {
                throw SetForms.nearest(scanner, "and, or, or ) to close the bracket");
            }
            return new Read(
                    inner.condition, inner.regrouped, "(" + inner.text + ")", scanner.since(start), inner.conjuncts);
        }
        Condition condition = words.begins() ? words.read() : new NumberConditions(scanner, letters).read();
        return Read.leaf(condition, scanner.textSince(start), scanner.since(start));
    }

    /** By what follows the closing bracket. */
    private boolean bracketsANumber() {
        int ahead = 0;
        for (int open = 0; !scanner.peek(ahead).text().isEmpty() && (ahead == 0 || open > 0); ahead++) {
            open += scanner.peek(ahead).is("(") ? 1 : scanner.peek(ahead).is(")") ? -1 : 0;
        }
        return List.of("is", "mod").contains(scanner.wordAt(ahead))
                || (!scanner.peek(ahead).text().isEmpty()
                        && "+-*/%^!=<>≤≥≠≡≢(".contains(scanner.peek(ahead).text()));
    }

    /** What follows "has" reaches as far as the conditions are about the part. */
    private Read quantified(int depth) {
        int start = scanner.position();
        String quantifier = Characters.lowered(scanner.wordAt(0));
        scanner.acceptWords(quantifier);
        Condition.Part where = Arrays.stream(Condition.Part.values())
                .filter(part -> scanner.acceptWords(part.name()))
                .findFirst()
                .orElseThrow(() -> SetForms.nearest(scanner, "prefix, suffix or substring"));
        PatternReader patterns = new PatternReader(scanner, letters);
        String letter = scanner.wordAt(0).length() == 1 ? patterns.letter().name() : ANONYMOUS + depth;
        if (!scanner.acceptWords("of")
                || letters.bound.contains(letter)
                || letters.inPattern.containsKey(letter)
                || letters.numbers.containsKey(letter)) {
            scanner.moveTo(start);
            throw SetForms.nearest(scanner, "a new letter for the part, and then of");
        }
        List<Piece> word = patterns.subject();
        if (!WordPhrases.beginsVerb(scanner)) {
            throw SetForms.nearest(scanner, "has, and a condition on the part");
        }
        scanner.acceptWords("has");
        String head = scanner.textSince(start);
        List<Piece> part = SetLetters.boundVariable(letter);
        letters.bound.push(letter);
        words.speakOf(part);
        Read body = disjunction(depth + 1, () -> words.beginsPhrase() || mentions(letter));
        letters.bound.pop();
        words.speakOf(word);
        String name = Piece.lone(part).orElseThrow().name();
        return body.changed(
                inner -> switch (quantifier) {
                    case "every" -> new Condition.Some(where, word, name, inner.negated()).negated();
                    case "no" -> new Condition.Some(where, word, name, inner).negated();
                    default -> new Condition.Some(where, word, name, inner);
                },
                head
                        + (body.conjuncts.isEmpty() && !(body.condition instanceof Condition.Joined)
                                ? " " + body.text
                                : " (" + body.text + ")"),
                scanner.since(start));
    }

    /** Whether the operand that comes next has the letter by itself. */
    private boolean mentions(String letter) {
        for (int ahead = 0, open = 0; open >= 0 && !scanner.peek(ahead).text().isEmpty(); ahead++) {
            SetScanner.Glyph next = scanner.peek(ahead);
            String word = scanner.wordAt(ahead);
            if (word.equals(letter.substring(0, 1)) && !letter.startsWith(ANONYMOUS)) {
                return true;
            } else if (open == 0
                    && (next.is(",") || next.is("∧") || next.is("∨") || word.equals("and") || word.equals("or"))) {
                return false;
            }
            open += next.is("(") || next.is("{") ? 1 : next.is(")") || next.is("}") ? -1 : 0;
        }
        return false;
    }
}
