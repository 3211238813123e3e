package nerode.theory.sets.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.LinearSet;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.arithmetic.Semilinear;
import nerode.theory.sets.BoundedForm;

/**
 * The pumping lemma for context-free languages, or Ogden's (1968), on a language that is cut with a bounded form. The
 * parts v and x then each lie within one block, so pumping only changes exponents.
 */
final class BlockPumping {
    private static final Linear P = Linear.variable(0);
    private static final Linear FIRST = Linear.variable(1);
    private static final Linear SECOND = Linear.variable(2);
    private static final Linear FACTORIAL = Linear.variable(3);
    private static final Linear MORE = Linear.variable(4);
    private static final List<String> NAMES = List.of("p", "k", "l", "p!", "m");
    private static final int UNMARKED = -1;
    private static final int MOST_BLOCKS_APART = 4;

    /** v has some of one block and x some of a later one; or, if they are the same, v and x have some of just that. */
    private record Case(int first, int second) {}

    private final String name;
    private final BoundedForm form;
    private final Formula formula;
    private final boolean whole;
    private final Presburger solver;
    private final Budget budget;

    /** @param whole whether every word of the language has the form */
    BlockPumping(String name, BoundedForm form, Formula formula, boolean whole, Budget budget) {
        this.name = name;
        this.form = form;
        this.formula = formula;
        this.whole = whole;
        this.solver = new Presburger(budget);
        this.budget = budget;
    }

    Optional<ClassProof> find() {
        // Stratified sets are context-free, so a word that cannot be pumped lies in one of the others.
        List<LinearSet> tangled = Semilinear.of(formula, form.stars(), budget).sets().stream()
                .filter(set -> !set.isStratified())
                .toList();
        if (tangled.isEmpty()) {
            return Optional.empty();
        }
        List<List<Linear>> words = Ray.inside(tangled, budget).stream()
                .filter(ray -> ray.step().variables().count() > 2)
                .map(ray -> IntStream.range(0, form.stars())
                        .mapToObj(star -> ray.exponent(star, P))
                        .toList())
                .toList();
        return words.stream()
                .flatMap(word -> proof(word, UNMARKED).stream())
                .findFirst()
                .or(() -> Stream.concat(words.stream(), factorialWords())
                        .flatMap(word -> IntStream.range(0, form.stars())
                                .filter(star -> word.get(star).factorOf(0) > 0)
                                .boxed()
                                .flatMap(marked -> proof(word, marked).stream()))
                        .findFirst());
    }

    /** Exponents that differ by multiples of p!, which any pumping can make up. */
    private Stream<List<Linear>> factorialWords() {
        int stars = form.stars();
        return IntStream.range(1, stars > MOST_BLOCKS_APART ? 0 : (int) Math.pow(stars, stars))
                .mapToObj(code -> IntStream.range(0, stars)
                        .mapToObj(star -> P.plus(FACTORIAL, code / (int) Math.pow(stars, stars - 1.0 - star) % stars))
                        .toList());
    }

    private Optional<ClassProof> proof(List<Linear> word, int marked) {
        Formula large = Formula.atLeast(P, 1).and(Formula.atMost(P, FACTORIAL));
        budget.spend(32);
        if (!solver.implies(large, formula.substituted(word::get))) {
            return Optional.empty();
        }
        List<String> cases = new ArrayList<>();
        for (int first = 0; first < word.size(); first++) {
            for (int second = first; second < word.size(); second++) {
                Case split = new Case(first, second);
                Formula guard = large.and(guard(word, split, marked));
                if (solver.isSatisfiable(guard)) {
                    Optional<String> refuted = refutation(word, split, guard, marked);
                    if (refuted.isEmpty()) {
                        return Optional.empty();
                    }
                    cases.add("Case " + (cases.size() + 1) + ": " + refuted.get());
                }
            }
        }
        return Optional.of(argument(word, marked, cases));
    }

    private static Formula guard(List<Linear> word, Case split, int marked) {
        boolean two = split.first < split.second;
        Linear window = marked == UNMARKED
                ? word.subList(split.first + (two ? 1 : 0), split.second).stream()
                        .reduce(two ? FIRST.plus(SECOND) : FIRST, Linear::plus)
                : marked == split.first ? FIRST : SECOND;
        return Formula.all(List.of(
                Formula.of(marked == UNMARKED || marked == split.first || marked == split.second),
                Formula.atMost(window, P),
                Formula.atLeast(FIRST, 1),
                Formula.atMost(FIRST, word.get(split.first)),
                two
                        ? Formula.atLeast(SECOND, 1).and(Formula.atMost(SECOND, word.get(split.second)))
                        : Formula.of(true)));
    }

    private static List<Linear> pumped(List<Linear> word, Case split, Linear first, Linear second) {
        List<Linear> pumped = new ArrayList<>(word);
        pumped.set(split.second, word.get(split.second).plus(second));
        pumped.set(split.first, word.get(split.first).plus(first));
        return pumped;
    }

    private Optional<String> refutation(List<Linear> word, Case split, Formula guard, int marked) {
        String holds = split.first == split.second
                ? "v and x together hold k ≥ 1 of " + block(word, split.first) + ", and nothing else. "
                : "v holds k ≥ 1 of " + block(word, split.first) + ", and x holds l ≥ 1 of " + block(word, split.second)
                        + ". ";
        Map<String, List<Linear>> pumps = new LinkedHashMap<>();
        for (int times : new int[] {2, 0, 3}) {
            pumps.put(Integer.toString(times), pumped(word, split, FIRST.times(times - 1L), SECOND.times(times - 1L)));
        }
        boolean factorial = marked != UNMARKED && word.stream().anyMatch(count -> count.factorOf(3) > 0);
        for (int times = 1; factorial && times < word.size(); times++) {
            Linear added = FACTORIAL.times(times);
            boolean first = marked == split.first;
            pumps.put(
                    "1 + " + added.text(NAMES::get) + (first ? "/k" : "/l"),
                    pumped(word, split, first ? added : MORE, first ? MORE : added));
        }
        Formula survives = guard;
        List<String> tried = new ArrayList<>();
        for (Map.Entry<String, List<Linear>> pump : pumps.entrySet()) {
            Formula inside = formula.substituted(pump.getValue()::get);
            String result = "i = " + pump.getKey() + " gives " + text(pump.getValue(), word);
            if (!solver.isSatisfiable(guard.and(inside))) {
                boolean open = pump.getValue().stream().anyMatch(count -> count.factorOf(4) > 0);
                return Optional.of(holds + "Then " + result + (open ? " for some m" : "") + ", which is not in "
                        + pumpedName(word) + ".");
            }
        }
        for (Map.Entry<String, List<Linear>> pump :
                List.copyOf(pumps.entrySet()).subList(0, 3)) {
            survives = survives.and(formula.substituted(pump.getValue()::get));
            tried.add("i = " + pump.getKey() + " gives " + text(pump.getValue(), word));
            if (!solver.isSatisfiable(survives)) {
                return Optional.of(holds + "Then " + String.join(", and ", tried)
                        + ". Whatever k and l are, one of these is not in " + pumpedName(word) + ".");
            }
        }
        return Optional.empty();
    }

    /** Whether the blocks are single symbols, each there and unlike its neighbours, so that they can be seen in the word itself. */
    private boolean isPlain(List<Linear> word) {
        return form.factors().stream().allMatch(factor -> factor.unit().size() == 1)
                && form.word().runs().size() == form.factors().size()
                && (word.stream().noneMatch(Linear.ZERO::equals)
                        || form.alphabet().size() == form.factors().size());
    }

    private BoundedForm shownForm(List<Linear> word) {
        return isPlain(word)
                ? form
                : new BoundedForm(IntStream.range(0, form.stars())
                        .mapToObj(star -> new BoundedForm.Factor(List.of(Character.toString('A' + star)), true))
                        .toList());
    }

    private String text(List<Linear> exponents, List<Linear> word) {
        return shownForm(word).word().substituted(exponents::get).text(NAMES::get);
    }

    private String pumpedName(List<Linear> word) {
        return isPlain(word) && whole ? name : name + "′";
    }

    private String block(List<Linear> word, int star) {
        List<BoundedForm.Factor> factors = shownForm(word).factors();
        BoundedForm.Factor own =
                factors.stream().filter(BoundedForm.Factor::starred).toList().get(star);
        return Collections.frequency(factors, own) == 1 ? "the " + own.unit().get(0) + "'s" : "block " + (star + 1);
    }

    private ClassProof argument(List<Linear> word, int marked, List<String> cases) {
        String pumped = pumpedName(word);
        String lemma = marked == UNMARKED ? "the pumping lemma" : "Ogden's lemma";
        List<String> steps = new ArrayList<>();
        if (!isPlain(word)) {
            IntFunction<String> letters = star -> Character.toString('d' + star);
            steps.add("Suppose that " + name + " is context-free. Let " + pumped + " have the words "
                    + shownForm(word).word().text(letters) + " for which "
                    + form.word().text(letters) + " is in " + name + ". A finite transducer maps " + name + " to "
                    + pumped + ", so that is context-free too.");
        } else {
            steps.add("Suppose that " + name + " is context-free."
                    + (whole
                            ? ""
                            : " Then so is " + pumped + " = " + name + " ∩ " + form.text() + ", since " + form.text()
                                    + " is regular."));
        }
        steps.add("Let p be the length that " + lemma + " gives for " + pumped + ". Take s = " + text(word, word)
                + ", which is in " + pumped + ". "
                + (marked == UNMARKED
                        ? "Then s = uvwxy with |vwx| ≤ p and |vx| ≥ 1"
                        : "Mark " + block(word, marked)
                                + ". Then s = uvwxy, where vwx has at most p marked symbols and vx at least one")
                + ", and u v^i w x^i y is in " + pumped + " for every i.");
        steps.add("Each of v and x lies within one starred block of "
                + shownForm(word).text() + ", or else i = 2 gives a word that lacks this form. These cases are left.");
        steps.addAll(cases);
        steps.add("Every case contradicts the lemma, so " + name + " is not context-free.");
        return new ClassProof(
                (whole ? "" : "within " + form.text() + ", ") + "the word "
                        + form.word().substituted(word::get).text(NAMES::get) + " cannot be pumped (" + lemma + ")",
                steps);
    }
}
