package nerode.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The yacc and ANTLR files of a folder: conflicts beside Bison's counterexamples, an edit, and memory. */
final class GrammarFileSpeed {
    private static final int EDITS = 40;
    private static final int PAUSE_MILLISECONDS = 300;
    private static final int MOST_MEGABYTES = 512;

    private GrammarFileSpeed() {}

    static void measure(Path folder, Launch launch, Targets targets) throws IOException, InterruptedException {
        List<Path> yacc = largestFirst(folder, ".*\\.yy?");
        List<Path> antlr = largestFirst(folder, ".*Parser\\.g4");
        if (yacc.isEmpty() || antlr.isEmpty()) {
            targets.skipped("Check yacc and ANTLR files", "set GRAMMAR_FILES to a folder of them");
            return;
        }
        conflicts(yacc, launch, targets);
        edits(yacc.get(0), launch, targets);
        memory(antlr.get(0), launch, targets);
    }

    private static List<Path> largestFirst(Path folder, String pattern) throws IOException {
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return all.filter(file -> file.toString().matches(pattern))
                    .sorted(Comparator.comparingLong(file -> -file.toFile().length()))
                    .toList();
        }
    }

    /** A process for each file on both sides, so ours includes the start of Java. */
    private static void conflicts(List<Path> files, Launch launch, Targets targets)
            throws IOException, InterruptedException {
        double ours = 0;
        double theirs = 0;
        int count = 0;
        for (Path file : files) {
            long began = System.nanoTime();
            String report = output(List.of("bison", "-fsyntax-only", "-Wcounterexamples", file.toString()));
            long between = System.nanoTime();
            if (report.contains("/reduce conflict")) {
                output(launch.check(file));
                theirs += (between - began) / 1e9;
                ours += (System.nanoTime() - between) / 1e9;
                count++;
            }
        }
        targets.besidePeer(
                "Explain the conflicts of " + count + " yacc files, in all", "s", ours, "Bison", theirs, 0.25);
    }

    /** Each edit takes away one line's precedence: {@code %term} is an old spelling of {@code %token}. */
    private static void edits(Path file, Launch launch, Targets targets) throws IOException, InterruptedException {
        String text = Files.readString(file);
        int[] places = Pattern.compile("(?m)^%left")
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
        Samples samples = new Samples();
        try (Editor editor = new Editor(launch.nerode(), file.toUri().toString(), text)) {
            editor.awaitDiagnostics();
            for (int edit = 0; edit < EDITS; edit++) {
                Thread.sleep(PAUSE_MILLISECONDS);
                long began = System.nanoTime();
                editor.overtype(places[edit % places.length], "%term");
                if (editor.awaitDiagnostics().stream().anyMatch(Set.of("ambiguous", "conflict")::contains)) {
                    samples.addMillisSince(began);
                }
                editor.overtype(places[edit % places.length], "%left");
                editor.awaitDiagnostics();
            }
        }
        targets.withinMillis(
                "An edit of `" + file.getFileName() + "` to its conflicts, p95", samples.percentile(95), 300);
    }

    private static void memory(Path file, Launch launch, Targets targets) throws IOException, InterruptedException {
        Process check = new ProcessBuilder(launch.check(file))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start();
        double most = 0;
        while (check.isAlive()) {
            String kilobytes = output(List.of("ps", "-o", "rss=", "-p", Long.toString(check.pid())))
                    .strip();
            most = Math.max(most, kilobytes.isEmpty() ? 0 : Long.parseLong(kilobytes) / 1024.0);
            Thread.sleep(50);
        }
        targets.within("Check `" + file.getFileName() + "`, most resident memory", most, MOST_MEGABYTES, "MB");
    }

    private static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return text;
    }
}
