package nerode.ide.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import nerode.notation.line.Phrases;

/** How much of a long run, derivation or tree is shown. */
public enum Detail {
    /** In a message. */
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
        List<String> shown = new ArrayList<>();
        int head = count <= mostSteps ? count : mostSteps * 2 / 3;
        for (int i = 0; i < head; i++) {
            shown.add(step.apply(i));
        }
        if (head < count) {
            int tail = mostSteps - head - 1;
            shown.add(this == GLANCE ? "…" : "… " + Phrases.count(count - head - tail, "step") + " …");
            for (int i = count - tail; i < count; i++) {
                shown.add(step.apply(i));
            }
        }
        return shown;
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
