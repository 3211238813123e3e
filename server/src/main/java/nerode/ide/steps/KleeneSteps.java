package nerode.ide.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.ToRegex.Subject;
import nerode.ide.writing.Spelling;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.expression.Kleene;
import nerode.theory.expression.Label;
import nerode.theory.expression.Simplification;

/** Kleene's table of r_ij^(k), with the calculation of each entry. */
final class KleeneSteps implements Kleene.Listener {
    private static final int MOST_STATES = 12;

    private final int count;
    private final Prose prose;
    private final Calculation calculation;

    /** A row for each pair of states, which gains a cell in each round. */
    private final List<List<String>> rows = new ArrayList<>();

    private KleeneSteps(int count, Spelling spelling, Prose prose, Budget budget) {
        this.count = count;
        this.prose = prose;
        this.calculation = new Calculation(spelling, Set.of(), budget);
        IntStream.range(0, count * count)
                .forEach(cell -> rows.add(new ArrayList<>(List.of(entry(cell / count, cell % count, "k")))));
    }

    static void write(Subject subject, int[] order, Spelling spelling, Prose prose, Budget budget) {
        if (order.length > MOST_STATES) {
            throw new LimitReached("the limit of " + MOST_STATES + " states in a Kleene table that is shown");
        }
        KleeneSteps steps = new KleeneSteps(order.length, spelling, prose, budget);
        prose.heading(2, "Kleene's construction")
                .say(
                        "Number the states: {}. Then {} stands for the words that lead from state i to state j, and on the"
                                + " way pass no state numbered above k:",
                        IntStream.range(0, order.length)
                                .mapToObj(
                                        i -> (i + 1) + " = " + subject.states().name(order[i]))
                                .toList(),
                        "r_ij^(k)")
                .listing("r_ij^(k) = r_ij^(k-1) + r_ik^(k-1) (r_kk^(k-1))* r_kj^(k-1)")
                .say("An entry stays as it was if the way into k or out of k is ∅, and a first term ∅ is left out.");
        Simplification result = Kleene.solve(subject.gnfa(), order, steps, budget);
        prose.heading(2, "The table")
                .table(
                        Stream.concat(
                                        Stream.of(""),
                                        IntStream.rangeClosed(0, order.length).mapToObj(k -> "k = " + k))
                                .toList(),
                        steps.rows);
        List<Integer> numbers = Arrays.stream(order).boxed().toList();
        List<String> accepted = new ArrayList<>();
        for (int start : subject.gnfa().starts()) {
            Arrays.stream(subject.gnfa().finals())
                    .forEach(end -> accepted.add(
                            steps.entry(numbers.indexOf(start), numbers.indexOf(end), String.valueOf(order.length))));
        }
        prose.say("The language is the union of the last entries from a start state to a final one:");
        if (!accepted.isEmpty()) {
            steps.calculation.line("L = " + String.join(" + ", accepted), "");
        }
        steps.calculation.chain(accepted.isEmpty() ? "L" : " ", result);
        steps.calculation.flush(prose);
    }

    @Override
    public void round(int k, List<Label> entries) {
        prose.heading(3, "k = " + k);
        if (k == 0) {
            prose.say("Each entry is the union of the moves from i to j, with ε if i = j. Those not listed are ∅.");
        } else if (entries.isEmpty()) {
            prose.say("No entry changes.");
        }
        rows.forEach(row -> row.add(k == 0 ? "∅" : row.get(k)));
        for (Label label : entries) {
            String name = entry(label.from(), label.to(), String.valueOf(k));
            if (k > 0) {
                calculation.line(name + " = " + formula(label.from(), label.to(), k - 1, String.valueOf(k - 1)), "");
            }
            calculation.chain(k > 0 ? " ".repeat(name.length()) : name, label.reads());
            rows.get(label.from() * count + label.to())
                    .set(k + 1, calculation.print(label.reads().result()));
        }
        calculation.flush(prose);
    }

    private String formula(int from, int to, int through, String k) {
        return entry(from, to, k) + " + " + entry(from, through, k) + " (" + entry(through, through, k) + ")* "
                + entry(through, to, k);
    }

    private String entry(int from, int to, String k) {
        return "r_" + (from + 1) + (count > 9 ? "," : "") + (to + 1) + "^(" + k + ")";
    }
}
