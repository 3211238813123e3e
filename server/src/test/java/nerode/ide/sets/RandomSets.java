package nerode.ide.sets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.line.Characters;

/** Random sets over a, b and c, each as text and as the words that brute force finds for it. */
final class RandomSets {
    static final int LONGEST = 6;

    /** @param words all that have up to {@link #LONGEST} symbols */
    record Sample(String text, Set<String> words) {}

    /** @param meaning on the three exponents, or on the two words */
    private record Meant<T>(String text, Predicate<T> meaning) {}

    private final Random random;

    RandomSets(long seed) {
        random = new Random(seed);
    }

    static List<String> words(String symbols, int longest) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; i < words.size() && words.get(i).length() < longest; i++) {
            for (String symbol : Characters.split(symbols)) {
                words.add(words.get(i) + symbol);
            }
        }
        return words;
    }

    private String any(String... options) {
        return options[random.nextInt(options.length)];
    }

    private <T> Meant<T> logic(Supplier<Meant<T>> atom, int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return atom.get();
        }
        Meant<T> one = logic(atom, depth - 1);
        Meant<T> other = logic(atom, depth - 1);
        return switch (random.nextInt(6)) {
            case 0 -> new Meant<>("not (" + one.text + ")", one.meaning.negate());
            case 1 -> new Meant<>("(" + one.text + " or " + other.text + ")", one.meaning.or(other.meaning));
            case 2 ->
                new Meant<>(
                        "(if " + one.text + " then " + other.text + ")",
                        one.meaning.negate().or(other.meaning));
            default -> new Meant<>("(" + one.text + " and " + other.text + ")", one.meaning.and(other.meaning));
        };
    }

    private <T> Meant<T> comparison(List<String> names, List<ToLongFunction<T>> values) {
        int first = random.nextInt(names.size());
        int second = random.nextInt(names.size());
        int times = List.of(0, 1, 1, 1, 2).get(random.nextInt(5));
        int shift = List.of(0, 0, 0, 1, 2).get(random.nextInt(5));
        ToLongFunction<T> gap = at ->
                values.get(first).applyAsLong(at) - times * values.get(second).applyAsLong(at) - shift;
        String left = names.get(first);
        String right = times + " * " + names.get(second) + " + " + shift;
        return switch (random.nextInt(7)) {
            case 0 -> new Meant<>(left + " ≠ " + right, at -> gap.applyAsLong(at) != 0);
            case 1 -> new Meant<>(left + " < " + right, at -> gap.applyAsLong(at) < 0);
            case 2 -> new Meant<>(left + " >= " + right, at -> gap.applyAsLong(at) >= 0);
            case 3 -> new Meant<>(left + " ≡ " + right + " (mod 2)", at -> gap.applyAsLong(at) % 2 == 0);
            default -> new Meant<>(left + " = " + right, at -> gap.applyAsLong(at) == 0);
        };
    }

    /** Three powers, whose units may repeat or overlap. */
    Sample bounded() {
        List<String> units = random.nextBoolean()
                ? List.of("a", "b", "c")
                : List.of(any("a", "ab"), any("b", "a", "ba"), any("a", "c", "b"));
        Meant<int[]> condition =
                logic(() -> comparison(List.of("i", "j", "k"), List.of(at -> at[0], at -> at[1], at -> at[2])), 2);
        Set<String> words = new HashSet<>();
        for (int code = 0; code < 343; code++) {
            int[] at = {code % 7, code / 7 % 7, code / 49};
            String word = units.get(0).repeat(at[0])
                    + units.get(1).repeat(at[1])
                    + units.get(2).repeat(at[2]);
            if (word.length() <= LONGEST && condition.meaning.test(at)) {
                words.add(word);
            }
        }
        return new Sample(
                "{ (" + units.get(0) + ")^i (" + units.get(1) + ")^j (" + units.get(2) + ")^k | " + condition.text
                        + " }",
                words);
    }

    private static long count(String word, String part) {
        return IntStream.range(0, word.length())
                .filter(at -> word.startsWith(part, at))
                .count();
    }

    private static String reversed(String word) {
        return new StringBuilder(word).reverse().toString();
    }

    private Meant<String> counts(String name) {
        return comparison(
                List.of(
                        "#a(" + name + ")",
                        "n_b(" + name + ")",
                        "#a(" + name + ")",
                        "|" + name + "|_b",
                        "|" + name + "|",
                        "#ab(" + name + ")"),
                List.of(
                        w -> count(w, "a"),
                        w -> count(w, "b"),
                        w -> count(w, "a"),
                        w -> count(w, "b"),
                        String::length,
                        w -> count(w, "ab")));
    }

    private Meant<String> onWord(String name) {
        String part = any("a", "ab", "bb", "aba");
        return switch (random.nextInt(13)) {
            case 0 -> new Meant<>(name + " starts with " + part, w -> w.startsWith(part));
            case 1 -> new Meant<>(name + " ends with " + part, w -> w.endsWith(part));
            case 2 -> new Meant<>(name + " does not contain " + part, w -> !w.contains(part));
            case 3 -> new Meant<>(name + " is a palindrome", w -> w.equals(reversed(w)));
            case 4 ->
                new Meant<>(
                        name + "[2] ≠ " + name + "[-1]",
                        w -> w.length() > 1 && w.charAt(1) != w.charAt(w.length() - 1));
            case 5 -> {
                Meant<String> body = counts("p");
                yield new Meant<>(
                        "(every prefix p of " + name + " has " + body.text + ")",
                        w -> IntStream.rangeClosed(0, w.length())
                                .allMatch(at -> body.meaning.test(w.substring(0, at))));
            }
            case 6 -> {
                Meant<String> body = counts("p");
                yield new Meant<>(
                        "(no suffix p of " + name + " has " + body.text + ")",
                        w -> IntStream.rangeClosed(0, w.length()).noneMatch(at -> body.meaning.test(w.substring(at))));
            }
            case 7 -> {
                Meant<String> body = counts("p");
                yield new Meant<>(
                        "(some substring p of " + name + " has " + body.text + ")",
                        w -> IntStream.rangeClosed(0, w.length())
                                .anyMatch(to -> IntStream.rangeClosed(0, to)
                                        .anyMatch(from -> body.meaning.test(w.substring(from, to)))));
            }
            default -> counts(name);
        };
    }

    Sample ofOneWord() {
        Meant<String> condition = logic(() -> onWord("w"), random.nextInt(3));
        return new Sample(
                "{ w ∈ {a,b}* | " + condition.text + " }",
                words("ab", LONGEST).stream().filter(condition.meaning).collect(Collectors.toSet()));
    }

    private Meant<String[]> onPair() {
        Meant<String> own = onWord("x");
        return switch (random.nextInt(9)) {
            case 0 -> new Meant<>("x ≠ y", at -> !at[0].equals(at[1]));
            case 1 -> new Meant<>("y = x^R", at -> at[1].equals(reversed(at[0])));
            case 2 -> new Meant<>("y contains x^R", at -> at[1].contains(reversed(at[0])));
            case 3 -> new Meant<>("x[1] = y[-1]", at -> !at[0].isEmpty() && at[1].endsWith(at[0].substring(0, 1)));
            case 4, 5 -> new Meant<>(own.text, at -> own.meaning.test(at[0]));
            default ->
                comparison(
                        List.of("|x|", "|y|", "#a(x)", "#b(y)"),
                        List.of(
                                at -> at[0].length(),
                                at -> at[1].length(),
                                at -> count(at[0], "a"),
                                at -> count(at[1], "b")));
        };
    }

    Sample ofTwoWords() {
        String pattern = any("x y", "x c y", "x c y", "x y x^R", "y^R a x", "x y x");
        Meant<String[]> condition = logic(this::onPair, 1);
        Set<String> words = new HashSet<>();
        for (String x : words("ab", LONGEST)) {
            for (String y : words("ab", LONGEST - x.length())) {
                String word = pattern.replace("x^R", reversed(x))
                        .replace("y^R", reversed(y))
                        .replace("x", x)
                        .replace("y", y)
                        .replace(" ", "");
                if (word.length() <= LONGEST && condition.meaning.test(new String[] {x, y})) {
                    words.add(word);
                }
            }
        }
        return new Sample("{ " + pattern + " | x, y ∈ {a,b}*, " + condition.text + " }", words);
    }

    Sample next() {
        return switch (random.nextInt(3)) {
            case 0 -> bounded();
            case 1 -> ofOneWord();
            default -> ofTwoWords();
        };
    }
}
