package nerode.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** From the start of a server's process to the diagnostics of its first file. */
final class StartUp {
    private static final int ROUNDS = 21;

    private final Samples millis = new Samples();
    private final Samples megabytes = new Samples();

    private StartUp() {}

    static void measure(Launch launch, Targets targets) throws IOException, InterruptedException {
        String text = Files.readString(launch.root().resolve("examples/1-automata.automaton"));
        List<String> usual = launch.nerode();
        StartUp bare = new StartUp();
        StartUp ours = new StartUp();
        StartUp first = new StartUp();
        for (int round = 0; round < ROUNDS; round++) {
            bare.start(launch.bare(), text);
            ours.start(usual, text);
            first.start(launch.nerodeWithoutArchive(), text);
        }
        String peer = "bare LSP4J";
        targets.besidePeer("Start to first diagnostics", "ms", ours.millis.median(), peer, bare.millis.median(), 1);
        targets.besidePeer("Resident memory by then", "MB", ours.megabytes.median(), peer, bare.megabytes.median(), 2);
        targets.besidePeer(
                "The first start after installing, with no class archive",
                "ms",
                first.millis.median(),
                peer,
                bare.millis.median(),
                1);
    }

    private void start(List<String> command, String text) throws IOException, InterruptedException {
        long began = System.nanoTime();
        try (Editor editor = new Editor(command, text)) {
            editor.awaitDiagnostics();
            millis.addMillisSince(began);
            megabytes.add(editor.residentMegabytes());
        }
    }
}
