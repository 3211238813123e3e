package nerode.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, each side in a JVM of its own with the same flags. */
final class Algorithms {
    private static final int ROUNDS = 3;
    private static final int WARM_UPS = 3;
    private static final int ITERATIONS = 5;
    private static final TimeValue ITERATION = TimeValue.milliseconds(400);

    /** A benchmark class, with a value for its parameter. */
    private record Case(Class<?> benchmark, String parameter, Object value) {
        /** The sides take turns, so that a slow minute of the machine's does not fall on one. */
        double[] millisOfEach(String... sides) throws RunnerException {
            List<Samples> samples = Stream.of(sides).map(side -> new Samples()).toList();
            for (int turn = 0; turn < ROUNDS * sides.length; turn++) {
                samples.get(turn % sides.length).add(millis(sides[turn % sides.length]));
            }
            return samples.stream().mapToDouble(Samples::median).toArray();
        }

        private double millis(String side) throws RunnerException {
            return new Runner(new OptionsBuilder()
                            .include(benchmark.getName() + "." + side)
                            .param(parameter, value.toString())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.MILLISECONDS)
                            .warmupIterations(WARM_UPS)
                            .warmupTime(ITERATION)
                            .measurementIterations(ITERATIONS)
                            .measurementTime(ITERATION)
                            .forks(1)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getPercentile(50);
        }
    }

    private Algorithms() {}

    static void measure(Targets targets) throws RunnerException {
        besideAutomataLib("Minimise a DFA of 100,000 states: ", Minimizing.class, targets);
        for (int symbols : new int[] {2, 26}) {
            Case subsets = new Case(Determinizing.class, "symbols", symbols);
            String work = "Determinise to 65,536 states: " + symbols + " symbols";
            double[] millis = subsets.millisOfEach("nerode", "automataLib", "brics");
            targets.besidePeer(work, "ms", millis[0], "AutomataLib", millis[1], 0.5);
            targets.besidePeer(work, "ms", millis[0], "dk.brics", millis[2], 0.5);
        }
        besideAutomataLib("Equivalence of two DFAs of 100,000 states: ", Comparing.class, targets);
    }

    private static void besideAutomataLib(String work, Class<?> benchmark, Targets targets) throws RunnerException {
        for (DfaShape shape : DfaShape.values()) {
            double[] millis = new Case(benchmark, "shape", shape).millisOfEach("nerode", "automataLib");
            targets.besidePeer(work + shape.description(), "ms", millis[0], "AutomataLib", millis[1], 0.7);
        }
    }
}
