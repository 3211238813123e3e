package nerode.bench;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a user waits for. Each file has a new server, whose first edits and hovers count, though the JIT is at work. */
final class Latency {
    private static final int EDITS = 100;
    /** Left out between the first edits and the later ones. */
    private static final int EDITS_BETWEEN = 100;
    /** Between an answer and the next key: a fast typist's pace. */
    private static final int PAUSE_MILLISECONDS = 50;

    private static final int MOST_HOVERS = 200;
    private static final int HOVER_PAUSE_MILLISECONDS = 5;

    /** It is ambiguous, but its shortest ambiguous word has hundreds of symbols, so the search takes all its time. */
    private static final String LONG_SEARCH = """
            grammar Dominoes
              S -> A | B
              A -> 100Aa | 0Ab | 1Ac | 100a | 0b | 1c
              B -> 1Ba | 100Bb | 0Bc | 1a | 100b | 0c
            """;

    /** @param digits finds the digits that can be changed without bringing on an error, which would save work */
    private record Typing(String file, String text, String digits, int mostMillis) {}

    private Latency() {}

    static void measure(Launch launch, Targets targets) throws IOException, InterruptedException {
        String ofEdge = "\\d(?= : )";
        for (Typing typing : List.of(
                new Typing("200 lines, one DFA", Texts.edges(100), ofEdge, 20),
                new Typing("200 lines, one grammar", Texts.operators(198), "(?<=op\\d{0,2})\\d(?= )", 20),
                new Typing("200 lines, 51 blocks", Texts.smallBlocks(17), ofEdge, 20),
                new Typing("10,000 moves as edges", Texts.edges(5_000), ofEdge, 100),
                new Typing("10,000 moves as a table", Texts.table(5_000), "\\d(?=\n)", 100))) {
            try (Editor editor = new Editor(launch.nerode(), typing.text)) {
                editor.awaitDiagnostics();
                Typist typist = new Typist(editor, typing);
                double first = typist.edit(EDITS).percentile(95);
                typist.edit(EDITS_BETWEEN);
                double later = typist.edit(EDITS).percentile(95);
                targets.withinMillis("First edits to diagnostics, p95: " + typing.file, first, typing.mostMillis);
                targets.withinMillis("Later edits to diagnostics, p95: " + typing.file, later, typing.mostMillis);
            }
        }
        targets.withinMillis("Hover during a long search, p95", hovers(launch).percentile(95), 20);
    }

    private static final class Typist {
        private final Editor editor;
        private final int[] places;
        private final char[] text;
        private final Random random = new Random(1);

        Typist(Editor editor, Typing typing) {
            this.editor = editor;
            places = places(typing.text, typing.digits);
            text = typing.text.toCharArray();
        }

        Samples edit(int count) throws InterruptedException {
            Samples samples = new Samples();
            for (int edit = 0; edit < count; edit++) {
                Thread.sleep(PAUSE_MILLISECONDS);
                int place = places[random.nextInt(places.length)];
                text[place] = text[place] == '0' ? '1' : '0';
                long began = System.nanoTime();
                editor.overtype(place, text[place]);
                editor.awaitDiagnostics();
                samples.addMillisSince(began);
            }
            return samples;
        }
    }

    /** Over the nonterminals of the grammar that is being searched and the states of a DFA, until the search ends. */
    private static Samples hovers(Launch launch) throws IOException, InterruptedException {
        String text = LONG_SEARCH + Texts.edges(100);
        int[] nonterminals = places(text, "[SAB](?= ->)");
        int[] states = places(text, "q\\d+(?= ->)");
        Samples samples = new Samples();
        try (Editor editor = new Editor(launch.nerode(), text)) {
            editor.awaitDiagnostics();
            for (int hover = 0; hover < MOST_HOVERS && !editor.hasMoreDiagnostics(); hover++) {
                int[] places = hover % 2 == 0 ? nonterminals : states;
                long began = System.nanoTime();
                editor.awaitHover(places[hover / 2 % places.length]);
                samples.addMillisSince(began);
                Thread.sleep(HOVER_PAUSE_MILLISECONDS);
            }
            // The search's verdict is still to come, or else no hover above was made during it.
            editor.awaitDiagnostics();
        }
        return samples;
    }

    private static int[] places(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
    }
}
