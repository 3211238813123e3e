package nerode.bench;

import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command lines that start the servers. */
record Launch(Path root) {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Path jar() {
        return root.resolve("server/target/nerode.jar");
    }

    private Path archive() {
        return root.resolve("benchmarks/target/nerode.jsa");
    }

    /** As the extension starts it: with a class archive, made here as the extension makes it. */
    List<String> nerode() throws IOException, InterruptedException {
        if (!Files.exists(archive())) {
            List<String> warmUp = nerode(List.of("-XX:ArchiveClassesAtExit=" + archive()));
            warmUp.add("--rehearse");
            if (new ProcessBuilder(warmUp)
                            .redirectError(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    != 0) {
                throw new IOException("Could not make the class archive");
            }
        }
        return nerode(List.of("-XX:SharedArchiveFile=" + archive()));
    }

    /** As the extension starts it the first time after it, or Java, is installed. */
    List<String> nerodeWithoutArchive() throws IOException {
        return nerode(List.of());
    }

    private List<String> nerode(List<String> archiveOptions) throws IOException {
        String options = Files.readString(root.resolve("vscode-client/src/java-options.json"));
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(archiveOptions);
        command.addAll(List.of(new Gson().fromJson(options, String[].class)));
        command.addAll(List.of("-jar", jar().toString(), "lsp"));
        return command;
    }

    /** The command line, with the heap that the extension gives the server. */
    List<String> check(Path file) throws IOException, InterruptedException {
        List<String> command = nerode();
        command.set(command.size() - 1, "check");
        command.add(file.toString());
        return command;
    }

    /** It takes LSP4J from our jar, so that neither side pays to verify the signatures on LSP4J's own. */
    List<String> bare() {
        String classes = jar() + File.pathSeparator + root.resolve("benchmarks/target/classes");
        return List.of(JAVA, "-cp", classes, BareServer.class.getName());
    }
}
