package nerode.notation.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.notation.line.Nesting;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Edit;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Quantity;

/** Reads comparisons of numbers, in chains and lists, and what is said of numbers in English. */
record NumberConditions(SetScanner scanner, SetLetters letters) {
    private enum Relation {
        AT_MOST("<=", "≤", "=<"),
        AT_LEAST(">=", "≥"),
        UNEQUAL("!=", "≠", "<>", "=/=", "≢"),
        EQUAL("==", "=", "≡"),
        LESS("<"),
        GREATER(">");

        @SuppressWarnings("ImmutableEnumChecker") // Nothing changes it.
        private final String[] signs;

        Relation(String... signs) {
            this.signs = signs;
        }

        Condition between(Quantity one, Quantity other) {
            return switch (this) {
                case AT_MOST -> new Condition.Compared(one, false, other);
                case AT_LEAST -> new Condition.Compared(other, false, one);
                case EQUAL -> new Condition.Compared(one, true, other);
                case UNEQUAL -> Condition.any(List.of(less(one, other), less(other, one)));
                case LESS -> less(one, other);
                case GREATER -> less(other, one);
            };
        }
    }

    static Condition less(Quantity smaller, Quantity larger) {
        return new Condition.Compared(
                new Quantity.Applied(Quantity.Operator.PLUS, smaller, Quantity.of(1)), false, larger);
    }

    Condition read() {
        int start = scanner.position();
        List<Quantity> subjects = new ArrayList<>();
        do {
            subjects.add(quantity());
        } while (scanner.accept(","));
        if (scanner.acceptWords("is", "are")) {
            boolean denied = scanner.acceptWords("not");
            Function<Quantity, Condition> property = property();
            return Condition.all(subjects.stream()
                    .map(property)
                    .map(own -> denied ? own.negated() : own)
                    .toList());
        }
        if (WordConditions.acceptIn(scanner, letters)) {
            return naturals(subjects);
        }
        List<Condition> links = new ArrayList<>();
        while (true) {
            int sign = scanner.position();
            Optional<Relation> relation = relation();
            if (relation.isEmpty()) {
                break;
            }
            boolean congruence = scanner.peek(-1).is("≡") || scanner.peek(-1).is("≢");
            letters.apart.add(scanner.since(sign));
            List<Quantity> objects = objects(subjects, relation.get(), start);
            for (Quantity subject : subjects) {
                objects.forEach(object -> links.add(relation.get().between(subject, object)));
            }
            if (congruence || (scanner.peek().is("(") && scanner.wordAt(1).equals("mod"))) {
                return congruences(subjects, relation.get(), objects.get(0), links.size() == subjects.size());
            }
            Nesting.check(links.size(), scanner.peek().span());
            subjects = objects;
        }
        if (links.isEmpty() && subjects.get(0) instanceof Quantity.Constant) {
            throw Unreadable.at(
                    scanner.since(start),
                    "Expected a whole condition on each side of and, or and a comma, as in w contains 00 or w contains 11.");
        } else if (links.isEmpty()) {
            throw SetForms.nearest(scanner, "a comparison such as ≥ 1, or is");
        }
        return Condition.all(links);
    }

    private Quantity quantity() {
        return new QuantityReader(scanner, letters).sum();
    }

    private Optional<Relation> relation() {
        return Arrays.stream(Relation.values())
                .filter(relation -> scanner.accept(relation.signs))
                .findFirst();
    }

    /** After a constant, lone letters that nothing is said of are a list: {@code 1 ≤ i, j}. */
    private List<Quantity> objects(List<Quantity> subjects, Relation relation, int start) {
        List<Quantity> objects = new ArrayList<>(List.of(quantity()));
        int end = scanner.position();
        int ahead = 0;
        while (scanner.peek(ahead).is(",")
                && scanner.wordAt(ahead + 1).length() == 1
                && !letters.mayBeWord(scanner.wordAt(ahead + 1))) {
            ahead += 2;
        }
        if (ahead == 0
                || !(subjects.get(0) instanceof Quantity.Constant)
                || !(objects.get(0) instanceof Quantity.Unknown)) {
            return objects;
        }
        if (scanner.peek(ahead).is("}")
                || scanner.peek(ahead).is(")")
                || List.of("and", "or").contains(scanner.wordAt(ahead))) {
            while (scanner.position() < end + ahead && scanner.accept(",")) {
                objects.add(quantity());
            }
        } else if ((relation == Relation.AT_MOST || relation == Relation.LESS)
                && (scanner.peek(ahead).is("≤") || scanner.peek(ahead).is("<"))) {
            letters.doubts.add(Problem.doubt(
                            List.of(scanner.peek().span()),
                            ",",
                            "This comma is read as \"and\", so " + scanner.textSince(start)
                                    + " is one condition and what follows is another. To bound every letter on both sides, write each chain out.")
                    .fixedBy(Fix.of(
                            "Write and, for two conditions",
                            new Edit(scanner.peek().span(), " and"))));
        }
        return objects;
    }

    private Condition congruences(List<Quantity> subjects, Relation relation, Quantity object, boolean alone) {
        Quantity rest = object;
        Quantity modulus;
        if (!alone || (relation != Relation.EQUAL && relation != Relation.UNEQUAL)) {
            throw scanner.expected("one congruence at a time, as in n ≡ m (mod 3)");
        } else if (scanner.accept("(") && scanner.acceptWords("mod")) {
            modulus = quantity();
            scanner.expect(")", ") to close the bracket");
        } else if (QuantityReader.isRemainder(object)) {
            rest = ((Quantity.Applied) object).left();
            modulus = ((Quantity.Applied) object).right();
        } else {
            throw scanner.expected("a modulus, as in n ≡ m (mod 3)");
        }
        List<Condition> all = new ArrayList<>();
        for (Quantity subject : subjects) {
            Condition congruent = remainderIs(new Quantity.Applied(Quantity.Operator.MINUS, subject, rest), modulus, 0);
            all.add(relation == Relation.EQUAL ? congruent : congruent.negated());
        }
        return Condition.all(all);
    }

    static Condition remainderIs(Quantity number, Quantity modulus, int rest) {
        return new Condition.Compared(
                new Quantity.Applied(Quantity.Operator.MOD, number, modulus), true, Quantity.of(rest));
    }

    private Condition naturals(List<Quantity> subjects) {
        if (!scanner.accept("N")) {
            throw scanner.expectedLike(
                    "ℕ",
                    " A number is bounded by a comparison, as in n ≥ 1, and a word variable must stand in the pattern.");
        }
        scanner.accept("_0");
        Quantity least = Quantity.of(scanner.accept("^{+}", "^+", "+") ? 1 : 0);
        return Condition.all(subjects.stream()
                .map(subject -> Relation.AT_MOST.between(least, subject))
                .toList());
    }

    private Function<Quantity, Condition> property() {
        if (scanner.acceptWords("even")) {
            return number -> remainderIs(number, Quantity.of(2), 0);
        } else if (scanner.acceptWords("odd")) {
            return number -> remainderIs(number, Quantity.of(2), 1);
        } else if (scanner.acceptWords("a prime number", "a prime", "prime")) {
            return number -> new Condition.Special(number, true);
        } else if (scanner.acceptWords("a perfect square", "a square number", "a square")) {
            return number -> new Condition.Special(number, false);
        } else if (scanner.acceptWords("a multiple of", "multiples of", "divisible by")) {
            Quantity modulus = quantity();
            return number -> remainderIs(number, modulus, 0);
        }
        throw SetForms.nearest(scanner, "even, odd, prime, a square, a multiple of 3 or divisible by 3");
    }
}
