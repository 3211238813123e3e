package nerode.ide.prose;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.text.English;

/** How much of a long run, derivation or tree is shown. */
public enum Detail {
    /** In a message, or beside another run. */
    GLANCE(8),
    HOVER(24),
    /** In {@code run --trace}. */
    WHOLE(Integer.MAX_VALUE);

    private final int mostSteps;

    Detail(int mostSteps) {
        this.mostSteps = mostSteps;
    }

    /** All of the steps, or the first and last few with a note between. Only those shown are worked out. */
    public List<String> steps(int count, IntFunction<String> step) {
        return shown(count, step).toList();
    }

    /** The same, for steps that can only be had in turn. */
    public <T> Stream<String> steps(int count, Iterator<T> steps, Function<T, String> text) {
        int[] taken = {0};
        return shown(count, index -> {
            for (; taken[0] < index; taken[0]++) {
                steps.next();
            }
            taken[0]++;
            return text.apply(steps.next());
        });
    }

    private Stream<String> shown(int count, IntFunction<String> step) {
        if (count <= mostSteps) {
            return IntStream.range(0, count).mapToObj(step);
        }
        int head = mostSteps * 2 / 3;
        int left = count - mostSteps + 1;
        String note = this == GLANCE ? "…" : "… " + English.count(left, "step") + " …";
        return IntStream.range(0, mostSteps)
                .mapToObj(i -> i < head ? step.apply(i) : i == head ? note : step.apply(i + left - 1));
    }

    /** A word or a form, with its middle left out if it is long. */
    public String joined(int count, IntFunction<String> symbol, String gap) {
        long most = 3L * mostSteps;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            if (count > most && i == 2 * mostSteps) {
                text.append(gap).append('…');
                i = count - mostSteps + 1;
            }
            text.append(i > 0 ? gap : "").append(symbol.apply(i));
        }
        return text.toString();
    }
}
