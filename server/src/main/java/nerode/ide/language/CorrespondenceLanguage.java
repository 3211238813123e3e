package nerode.ide.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.pcp.Dominoes;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.pcp.Answer;
import nerode.theory.pcp.Solver;
import nerode.theory.support.Lazy;

/** A correspondence problem. Its words are its solutions, written as the numbers of their pairs. */
public final class CorrespondenceLanguage implements Language {
    private static final int WIDTH = 60;
    private static final int MOST_SHOWN = 120;

    private final Dominoes dominoes;
    private final Spelling spelling;
    private final Spelling letters;
    private final Lazy<Answer> answer;

    public CorrespondenceLanguage(Dominoes dominoes, String epsilon) {
        this.dominoes = dominoes;
        this.spelling = new Spelling(
                new Alphabet(IntStream.rangeClosed(1, dominoes.pairs().size())
                        .mapToObj(String::valueOf)
                        .toList()),
                epsilon);
        this.letters = spelling.over(new Alphabet(dominoes.alphabet()));
        this.answer = new Lazy<>(budget -> Solver.solve(dominoes.numbered(), budget));
    }

    public Dominoes dominoes() {
        return dominoes;
    }

    /** Searches, unless that has been done. */
    public Answer solve(Budget budget) {
        return answer.get(budget);
    }

    public static List<String> numbers(Answer.Solved solved) {
        return Arrays.stream(solved.pairs())
                .mapToObj(pair -> String.valueOf(pair + 1))
                .toList();
    }

    /** The answer, as a sentence about "it" without its full stop. */
    public static String inWords(Answer answer) {
        if (answer instanceof Answer.Solved solved) {
            List<String> numbers = numbers(solved);
            return "has the shortest solution " + Detail.HOVER.joined(numbers.size(), numbers::get, " ");
        }
        if (answer instanceof Answer.Unknown unknown) {
            return "has no solution of " + English.count(unknown.noneUpTo(), "pair")
                    + " or fewer, and the search stopped at " + unknown.limit();
        }
        return "has no solution: " + ((Answer.Unsolvable) answer).reason();
    }

    @Override
    public Rank rank() {
        return Rank.BEYOND;
    }

    @Override
    public Alphabet alphabet() {
        return spelling.alphabet();
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    /**
     * Books write a solution as 1,2,1,3. Only {@code rejects 1, 2} could as well be a list: what is accepted pair by pair
     * is accepted joined too, and no list repeats itself.
     */
    public List<WrittenWord> wordsOf(Check.Membership check) {
        List<WrittenWord> words = check.words();
        List<String> numbers = words.stream().map(WrittenWord::text).toList();
        if (!check.listsNumbers()
                || !numbers.stream().allMatch(alphabet()::contains)
                || !(check.wanted() || check.isUnspaced() || Set.copyOf(numbers).size() < numbers.size())) {
            return words;
        }
        Span all = words.get(0).span().to(words.get(words.size() - 1).span());
        return List.of(new WrittenWord(
                String.join(" ", numbers), false, all, words.get(0).empties()));
    }

    /** A word in quotes or from the command line, where a comma can only part the numbers. */
    static WrittenWord withoutCommas(WrittenWord word) {
        return new WrittenWord(
                word.text().replaceAll("^\\((.*)\\)$", "$1").replace(',', ' '),
                word.quoted(),
                word.span(),
                word.empties());
    }

    private Dominoes.Pair pair(String number) {
        return dominoes.pairs().get(Integer.parseInt(number) - 1);
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        List<String> top =
                word.stream().flatMap(number -> pair(number).top().stream()).toList();
        List<String> bottom =
                word.stream().flatMap(number -> pair(number).bottom().stream()).toList();
        if (word.isEmpty() || !top.equals(bottom)) {
            return Outcome.of(
                    Outcome.Answer.REJECT,
                    () -> word.isEmpty()
                            ? "a solution has at least one pair"
                            : "the top spells " + letters.cited(top) + " but the bottom " + letters.cited(bottom));
        }
        return Outcome.of(Outcome.Answer.ACCEPT, () -> "top and bottom both spell " + letters.cited(top));
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        List<String> rows = new ArrayList<>();
        StringBuilder[] lines = {new StringBuilder(), new StringBuilder(), new StringBuilder()};
        int shown = detail == Detail.WHOLE ? word.size() : Math.min(word.size(), MOST_SHOWN);
        for (int i = 0; i < shown; i++) {
            List<String> cells = List.of(
                    word.get(i),
                    letters.word(pair(word.get(i)).top()),
                    letters.word(pair(word.get(i)).bottom()));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            for (int line = 0; line < lines.length; line++) {
                lines[line]
                        .append(line == 0 ? "  " : "│ ")
                        .append(cells.get(line))
                        .append(" ".repeat(width + 1 - cells.get(line).length()));
            }
            if (lines[0].length() > WIDTH || i == shown - 1) {
                rows.add(lines[0].toString().stripTrailing() + "\n" + lines[1] + "│\n" + lines[2] + "│");
                Arrays.stream(lines).forEach(line -> line.setLength(0));
            }
        }
        if (!rows.isEmpty()) {
            prose.listing(String.join("\n\n", rows) + (shown < word.size() ? "\n…" : ""));
        }
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        Answer known = solve(budget);
        prose.say(
                known instanceof Answer.Unknown ? "Whether it is solvable is not known. It {}." : "It {}.",
                Prose.plain(inWords(known)));
        if (known instanceof Answer.Solved solved) {
            trace(numbers(solved), run(numbers(solved), budget), Detail.HOVER, prose, budget);
            prose.say(
                    "The {}.", Prose.plain(run(numbers(solved), budget).reason().get()));
        }
    }
}
