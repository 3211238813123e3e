package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static nerode.cli.CommandLineTest.nerode;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nerode.cli.CommandLineTest.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    @TempDir
    Path folder;

    @Test
    void checkListsWhatFormatThenChangesInItsOwnEncoding() throws IOException {
        Path untidy = Files.writeString(folder.resolve("a.grammar"), "S->aS|ε\r\n", UTF_16);
        Files.writeString(folder.resolve("b.grammar"), "S -> a\n");
        assertEquals(new Result(1, untidy + "\n", ""), nerode("format", "--check", folder.toString()));
        assertEquals("S->aS|ε\r\n", Files.readString(untidy, UTF_16));
        assertEquals(new Result(0, untidy + "\n", ""), nerode("format", folder.toString()));
        assertEquals("S -> aS | ε\r\n", Files.readString(untidy, UTF_16));
        assertEquals(new Result(0, "", ""), nerode("format", "--check", folder.toString()));
    }

    @Test
    void aMissingFileCostsOnlyItselfAndAJflapFileIsLeft() throws IOException {
        Path jflap = Files.writeString(folder.resolve("a.jff"), "S->a");
        Path ours = Files.writeString(folder.resolve("a.grammar"), "S->a");
        assertEquals(
                2,
                nerode("format", folder.resolve("none").toString(), jflap.toString(), ours.toString())
                        .status());
        assertEquals("S->a", Files.readString(jflap));
        assertEquals("S -> a", Files.readString(ours));
    }
}
