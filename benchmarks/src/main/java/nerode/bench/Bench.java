package nerode.bench;

import java.nio.file.Path;
import java.util.List;

/** Runs the parts named. The arguments, which {@code bin/bench} has checked: the checkout, a large grammar, the parts. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        Path root = Path.of(arguments[0]);
        Targets targets = new Targets();
        Table scaling = Scaling.table();
        Table parsing = Parsing.table();
        for (String part : List.of(arguments).subList(2, arguments.length)) {
            System.err.println("== " + part);
            switch (part) {
                case "algorithms" -> Algorithms.measure(targets);
                case "grammar" -> LargeGrammar.measure(Path.of(arguments[1]), targets);
                case "startup" -> StartUp.measure(new Launch(root), targets);
                case "latency" -> Latency.measure(new Launch(root), targets);
                case "files" ->
                    GrammarFileSpeed.measure(
                            Path.of(System.getenv().getOrDefault("GRAMMAR_FILES", "none")), new Launch(root), targets);
                case "sets" -> TextbookChecks.measure(targets);
                case "scaling" -> Scaling.measure(scaling);
                case "parsing" -> Parsing.measure(parsing);
                default -> throw new IllegalArgumentException("No part is called " + part);
            }
        }
        System.out.printf(
                "%d cores, %s %s, Java %s%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
        List.of(targets.table(), scaling, parsing).forEach(table -> System.out.print(table.markdown()));
    }
}
