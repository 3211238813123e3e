package nerode.cli;

import static nerode.cli.CommandLineTest.nerode;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import nerode.cli.CommandLineTest.Result;
import nerode.exchange.jflap.Jff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherFormatsTest {
    private static final String COMMAS = Jff.file("fa", Jff.states(1), Jff.move(0, 1, "0,1"));

    @TempDir
    Path folder;

    private String saved(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void everyCommandWarnsOfAJflapFilesDoubts() throws IOException {
        String file = saved("m.jff", COMMAS);
        Result imported = nerode("import", file);
        assertTrue(imported.out().startsWith("// Warning: "), imported.out());
        assertTrue(imported.err().contains(file + ":5: warning: "), imported.err());
        assertEquals(new Result(0, "reject\naccept\n", imported.err()), nerode("run", file, "0", "0,1"));
        assertTrue(nerode("check", folder.toString())
                .out()
                .matches("(?s)\\Q" + file + "\\E:5:1: warning: [^\n]*\\[unclear-notation].*"));
    }

    @Test
    void aSpaceInAWordIsJflapsSymbol() throws IOException {
        String file = saved("m.jff", Jff.file("fa", Jff.states(1), Jff.move(0, 1, "a b")));
        assertEquals("accept\nreject\n", nerode("run", file, "a b", "ab").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.jff", "renamed.automaton"})
    void aJflapFileIsNeverOverwritten(String name) throws IOException {
        assertEquals(
                1,
                nerode("convert", saved(name, COMMAS), "--to", "regex", "--write")
                        .status());
        assertEquals(COMMAS, Files.readString(folder.resolve(name)));
    }

    @Test
    void sarifCountsFromOneAndEscapesPaths() throws IOException {
        saved("my work.grammar", "S -> a\nU -> u");
        saved("plant.jff", Jff.file("lsystem"));
        Result result = nerode("check", folder.toString(), "--format", "sarif");
        assertEquals(1, result.status());
        JsonArray results = JsonParser.parseString(result.out())
                .getAsJsonObject()
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("results");
        assertTrue(
                results.get(0)
                        .toString()
                        .contains(
                                "my%20work.grammar\"},\"region\":{\"startLine\":2,\"startColumn\":1,\"endLine\":2,\"endColumn\":2}"),
                result.out());
        assertEquals("error", results.get(1).getAsJsonObject().get("level").getAsString());
    }

    @Test
    void exportNamesWhatItLeavesOut() throws IOException {
        String file = saved("two.automaton", "regex R = a\ndfa D\nstart p");
        Result dot = nerode("export", file, "--to", "dot");
        assertTrue(
                dot.status() == 0
                        && dot.out().startsWith("digraph \"D\"")
                        && dot.err().contains("passed over R"),
                dot.toString());
        assertEquals(1, nerode("export", file, "--to", "dot", "--block", "R").status());
        assertEquals(2, nerode("export", file, "--to", "jff").status());
    }

    @Test
    void aStrayByteIsNamedAndDoesNotTurnTheRestIntoAnotherEncoding() throws IOException {
        Path file = Path.of(saved("g.grammar", "S -> aS | ε\n// caf"));
        Files.write(file, new byte[] {(byte) 0xE9, '\n'}, StandardOpenOption.APPEND);
        Result result = nerode("run", file.toString(), "a");
        assertTrue(result.status() == 2 && result.err().contains("line 2 has bytes that are not UTF-8"), result.err());
    }

    @ParameterizedTest
    @CsvSource({"x-UTF-16LE-BOM,CRLF", "UTF-16BE,CR", "windows-1252,CRLF", "UTF-8,CR"})
    void aRewrittenFileKeepsItsEncodingAndLineEnds(String encoding, String lineEnd) throws IOException {
        Charset charset = Charset.forName(encoding);
        String end = lineEnd.equals("CR") ? "\r" : "\r\n";
        Path file = Files.write(folder.resolve("G.GRAMMAR"), ("S –>\u00A0A | “é”" + end + "A –>\ta").getBytes(charset));
        assertEquals(
                0,
                nerode("convert", file.toString(), "--to", "no-unit", "--write").status());
        String text = Files.readString(file, charset);
        assertTrue(
                text.contains("é")
                        && text.contains(end)
                        && !text.replace(end, "").contains("\n"),
                text);
        assertArrayEquals(text.getBytes(charset), Files.readAllBytes(file));
        assertEquals(
                "accept\naccept\n", nerode("run", file.toString(), "a", "é").out());
    }

    /** The shell makes the names, so that the locale of the tests themselves does not matter. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theCLocaleKeepsAccentsInPathsAndWords() throws IOException, InterruptedException {
        String script = """
                e=$(printf '\\303\\251'); mkdir "$e +" && cd "$e +" && echo "S -> $e" > "$e.grammar"
                "$0" -cp "$1" nerode.cli.Main run "$e.grammar" "$e" '' e; cd ..; rm -r "$e +"
                """;
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        script,
                        System.getProperty("java.home") + "/bin/java",
                        System.getProperty("java.class.path"))
                .directory(folder.toFile());
        shell.environment().put("LC_ALL", "C");
        Process process = shell.start();
        assertEquals(
                "accept\nreject\nreject\n",
                new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        process.waitFor();
    }
}
