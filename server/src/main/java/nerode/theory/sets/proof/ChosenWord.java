package nerode.theory.sets.proof;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Linear;
import nerode.theory.sets.Assignment;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.Linearization;
import nerode.theory.sets.Nonlinear;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;
import nerode.theory.sets.RunWord;

/** Judges a student's own word for a pumping lemma. Its pattern has no variable but p. */
public record ChosenWord(KnownLanguage language, String name, List<Piece> pattern, boolean contextFree, Budget budget) {
    private static final int VALUES_TRIED = 12;
    private static final int FIRST_VALUE_TRIED = 5;

    /** The proof if the word cannot be pumped, or a clause on why it will not do. */
    public record Ruling(Optional<ClassProof> proof, Optional<String> fault) {}

    public Ruling judge() {
        Linearization terms = new Linearization(1, budget);
        Optional<RunWord> word = OutOfReach.attempt(() -> runs(pattern, terms));
        List<Nonlinear> nonlinear = terms.nonlinear();
        boolean simple = nonlinear.size() == 1
                && SparseCounts.argumentOf(nonlinear.get(0)).equals(PumpingGame.P);
        Optional<Ruling> ruling = word.filter(unused ->
                        nonlinear.isEmpty() || (simple && nonlinear.get(0).form() == Nonlinear.Form.FACTORIAL))
                .flatMap(runs -> OutOfReach.attempt(() -> {
                    PumpingGame game = new PumpingGame(language, name, runs, contextFree, budget);
                    Optional<ClassProof> won = game.won();
                    return new Ruling(won, won.isPresent() ? Optional.empty() : game.lost());
                }));
        return ruling.orElseGet(() -> {
            Optional<ClassProof> proof = word.filter(unused -> simple).flatMap(runs -> byGaps(runs, nonlinear.get(0)));
            return new Ruling(proof, proof.isPresent() ? Optional.empty() : outside());
        });
    }

    private static RunWord runs(List<Piece> pattern, Linearization terms) {
        RunWord word = RunWord.of(List.of());
        for (Piece piece : pattern) {
            if (!(piece instanceof Piece.Repeated repeated)) {
                word = word.then(RunWord.of(((Piece.Letters) piece).symbols()));
                continue;
            }
            List<Linearization.Valued> counts =
                    terms.cases(repeated.exponent(), unknown -> Linearization.Valued.always(PumpingGame.P));
            OutOfReach.unless(counts.size() == 1 && counts.get(0).guard().is(true));
            Linear count = counts.get(0).value();
            OutOfReach.unless(
                    !count.hasFactorOfSign(-1) && count.constant() >= (count.isConstant() ? 0 : -PumpingGame.LARGE));
            if (count.isConstant()) {
                Limit.CASES.check(count.constant() * repeated.body().size());
                word = word.then(new RunWord(
                        Collections.nCopies(
                                        (int) count.constant(),
                                        runs(repeated.body(), terms).runs())
                                .stream()
                                .flatMap(List::stream)
                                .toList()));
            } else {
                word = word.then(RunWord.of(Piece.wordOf(repeated.body()).orElseThrow(OutOfReach::new), count));
            }
        }
        return word;
    }

    /** Pumping once adds at most p symbols, and the next word of the set is further away. */
    private Optional<ClassProof> byGaps(RunWord word, Nonlinear term) {
        List<Linear> exponents = word.runs().stream()
                .map(RunWord.Run::count)
                .filter(count -> !count.equals(Linear.of(1)))
                .toList();
        String text = word.text(variable -> variable == 0 ? "p" : SparseCounts.text(term, "p"));
        return language.definition()
                .filter(set -> BoundedForm.of(set, budget).equals(Optional.of(BoundedForm.of(word))))
                .flatMap(set -> SparseCounts.of(set, name, BoundedForm.of(word), true, budget))
                .filter(sparse -> sparse.hasGrowingGaps() && sparse.holdsOn(term, exponents))
                .map(sparse -> new ClassProof(
                        "pumping " + text + " once adds at most p symbols, and the next longer word of " + name
                                + " has more than that",
                        List.of(
                                "Let p be the pumping length, which we may take as large as we like. Take s = " + text
                                        + ", which is in " + name + ".",
                                "With i = 2, pumping adds between 1 and p symbols. But from "
                                        + SparseCounts.text(term, "p") + " to " + SparseCounts.text(term, "(p+1)")
                                        + " is more than p, so no word of " + name + " has that length.",
                                "That contradicts the pumping lemma, so " + name + " is not "
                                        + (contextFree ? "context-free." : "regular."))));
    }

    /** Where nothing is known about all p, words that are outside for p beyond the set's constants, and again later, are faulted. */
    private Optional<String> outside() {
        long first = FIRST_VALUE_TRIED
                + language.definition().stream()
                        .flatMap(set -> set.condition().quantities().flatMap(Quantity::parts))
                        .mapToLong(part -> part instanceof Quantity.Constant constant
                                ? (long) Math.min(constant.value().doubleValue(), Integer.MAX_VALUE)
                                : 0)
                        .max()
                        .orElse(0);
        List<Long> outside = LongStream.range(first, language.definition().isPresent() ? first + VALUES_TRIED : first)
                .boxed()
                .filter(p -> new Assignment(Map.of(), Map.of("p", BigInteger.valueOf(p)))
                        .word(pattern)
                        .filter(word -> !language.contains(word, budget))
                        .isPresent())
                .limit(3)
                .toList();
        return outside.size() < 3
                ? Optional.empty()
                : Optional.of("the word is not in " + name + " for p = " + outside.get(0) + ", " + outside.get(1)
                        + " and " + outside.get(2));
    }
}
