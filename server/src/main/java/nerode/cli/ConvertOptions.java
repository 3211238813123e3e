package nerode.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.ide.rewrite.Reduction;
import nerode.ide.rewrite.Rewrite;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.rewrite.ToAmbiguity;
import nerode.ide.rewrite.ToPcp;
import nerode.ide.rewrite.ToRegex;
import nerode.notation.check.WrittenWord;
import nerode.notation.line.Empties;
import nerode.notation.line.Items;
import nerode.notation.line.Lexer;
import nerode.notation.line.Mention;
import nerode.notation.line.Unreadable;
import nerode.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code convert} that say which conversions to make, and how. */
final class ConvertOptions {
    /** A method's own target is the plain one, a hyphen and the method. */
    private static final Map<String, String> METHODS =
            Map.of("elimination", "regex", "arden", "regex", "kleene", "regex", "gnf", "pda");

    static final class Targets implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Rewriter.ALL.stream().map(Rewrite::target), Stream.of(ToPcp.TARGET))
                    .filter(target -> METHODS.keySet().stream().noneMatch(method -> target.endsWith("-" + method)))
                    .iterator();
        }
    }

    /** What one target stands for. {@code grammar} is both, since a {@code pcp} has no grammar of its own language. */
    record Target(String name, Optional<Rewrite> rewrite, Optional<Reduction> reduction) {}

    @Option(
            names = "--to",
            required = true,
            split = ",",
            paramLabel = "TARGET",
            completionCandidates = Targets.class,
            description = "Applied in turn to every block that each fits: ${COMPLETION-CANDIDATES}.")
    private List<String> targets = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "For --to regex: elimination, arden or kleene. For --to pda: gnf.")
    private @Nullable String method;

    @Option(
            names = "--order",
            paramLabel = "STATES",
            description = "For --to regex: the states to remove, solve for or number first, with commas between.")
    private @Nullable String order;

    @Option(
            names = "--word",
            paramLabel = "WORD",
            description = "For --to pcp: the word that the machine is asked about.")
    private @Nullable String word;

    /** Throws a {@link Failure} for an option that none of them takes. */
    List<Target> targets() {
        if (targets.isEmpty()) {
            throw Failure.wrongCall("--to names no conversion. The targets: " + String.join(", ", new Targets()));
        }
        if (method != null && !METHODS.containsKey(method)) {
            throw Failure.wrongCall("there is no method called " + method
                    + ". --to regex has elimination, arden and kleene, and --to pda has gnf.");
        }
        List<Target> all = targets.stream().map(this::target).toList();
        if (method != null) {
            require("--method " + method, METHODS.getOrDefault(method, ""));
        }
        if (order != null) {
            require("--order", "regex");
        }
        if (word != null) {
            require("--word", ToPcp.TARGET);
        }
        return all;
    }

    private void require(String option, String target) {
        if (!targets.contains(target)) {
            throw Failure.wrongCall(option + " goes with --to " + target + ".");
        }
    }

    private Target target(String name) {
        if (name.equals(ToPcp.TARGET)) {
            if (word == null) {
                throw Failure.wrongCall("--to pcp needs the word that the machine is asked about, as in --word ab.");
            }
            return new Target(
                    name, Optional.empty(), Optional.of(new ToPcp(WrittenWord.typed(word, Empties.STANDARD))));
        }
        Rewrite rewrite = Rewriter.withTarget(
                        method != null && name.equals(METHODS.get(method)) ? name + "-" + method : name)
                .orElseThrow(() -> Failure.wrongCall("there is no conversion called " + name + ". The targets: "
                        + String.join(", ", new Targets())));
        return new Target(
                name,
                Optional.of(
                        order != null && rewrite instanceof ToRegex toRegex ? toRegex.inOrder(states(order)) : rewrite),
                Optional.<Reduction>of(new ToAmbiguity())
                        .filter(reduction -> reduction.target().equals(name)));
    }

    /** Read as a line of a file is, since a name such as [q0,q1] has commas of its own. */
    private static List<String> states(String list) {
        Source source = new Source(list);
        List<String> states;
        try {
            states = Items.read(Lexer.line(source, 0).cursor(), items -> List.of(items.name("a state"))).stream()
                    .map(Mention::name)
                    .toList();
        } catch (Unreadable fault) {
            throw Failure.wrongCall("--order takes states, as in --order A,B,C. "
                    + fault.problem().message());
        }
        if (states.isEmpty() || Set.copyOf(states).size() < states.size()) {
            throw Failure.wrongCall("--order takes states, each once, as in --order A,B,C.");
        }
        return states;
    }
}
