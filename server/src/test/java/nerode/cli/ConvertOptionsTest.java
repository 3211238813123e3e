package nerode.cli;

import static nerode.cli.CommandLineTest.nerode;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nerode.cli.CommandLineTest.Result;
import nerode.ide.Editor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertOptionsTest {
    private static final String EVEN = "dfa M\nstart A\nfinal A\nA -> [B,C] : a\n[B,C] -> A : b\n";
    private static final String MACHINE = "tm M\nstart p\nfinal f\np -> p : a / a, R\np -> f : b / b, R\n";

    @TempDir
    Path folder;

    private Result convert(String text, String options) throws IOException {
        String file = Files.writeString(folder.resolve("m.automaton"), text).toString();
        return nerode(Stream.concat(Stream.of("convert", file), Stream.of(options.split(" ", -1)))
                .toArray(String[]::new));
    }

    @Test
    void theOrderDecidesTheExpression() throws IOException {
        assertEquals(
                "regex M = (ab)*\n", convert(EVEN, "--to regex --order [B,C],A").out());
        assertEquals(
                "regex M = ε+a(ba)*b\n", convert(EVEN, "--to regex --order A").out());
        assertEquals(
                "regex M = ε+a(ba)*b\n",
                convert(EVEN, "--to regex --method arden --order A,[B,C]").out());
        assertEquals(
                "regex M = (ab)*\n",
                convert(EVEN, "--to regex --method kleene --order [B,C]").out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --to regex --method gauss        | 2 | no method called gauss
            --to dfa --method arden          | 2 | goes with --to regex
            --to regex --method gnf          | 2 | goes with --to pda
            --to dfa --order A               | 2 | goes with --to regex
            --to regex --order A,A           | 2 | each once
            --to regex --order A,X           | 1 | it has no state X
            --to pcp                         | 2 | needs the word
            --to dfa --word a                | 2 | goes with --to pcp
            --to regex --format latex        | 2 | goes with --steps
            --to regex --steps --format pdf  | 2 | markdown or latex
            """)
    void anOptionThatCannotBeFollowedIsRefused(String options, int status, String message) throws IOException {
        Result result = convert(EVEN, options);
        assertEquals(status, result.status());
        assertTrue(result.err().contains(message), result.err());
    }

    @Test
    void aReductionAddsItsBlockBelow() throws IOException {
        String accepted = convert(MACHINE, "--to pcp --word ab").out();
        assertTrue(accepted.startsWith(MACHINE + "\npcp M_pcp\n"), accepted);
        assertEquals(List.of(), Editor.complaints(accepted + "check is solvable"));
        assertEquals(
                List.of("check-failed"),
                Editor.complaints(convert(MACHINE, "--to pcp --word aa").out() + "check is solvable"));
        assertTrue(convert(MACHINE, "--to pcp --word c").err().contains("c is not a word over its input alphabet"));
        assertTrue(convert("pcp P\na / ab\nbb / b\n", "--to grammar")
                .out()
                .contains("\ngrammar P_grammar\n  S -> A | B\n"));
    }

    @Test
    void trimRemovesNonterminalsThatHaveNoRules() throws IOException {
        Result result = convert("S -> [p,Z,q] | [p,Z,p]\n[p,Z,q] -> a | a[q,Z,p]\n", "--to trim");
        assertEquals(new Result(0, "S -> [p,Z,q]\n[p,Z,q] -> a\n", ""), result);
        assertEquals(1, convert("S -> A | a\nS -> -> ->\n", "--to trim").status());
    }

    @Test
    void leftFactoringSaysWhatItLeaves() throws IOException {
        assertTrue(convert("E -> E+a | a\n", "--to left-factored").err().contains("E is left-recursive"));
    }

    @Test
    void workingsMakeOneDocumentInWhichNoNameIsACommand() throws IOException {
        String text = EVEN
                + "dfa \"\\\\input{x} & 50%\"\nstart \"$\\\\end\"\nfinal \"$\\\\end\"\n\"$\\\\end\" -> \"$\\\\end\" : \"#\"\n";
        String document = convert(text, "--to regex --steps --format latex").out();
        assertTrue(document.startsWith("\\documentclass") && document.endsWith("\\end{document}\n"));
        assertEquals(2, document.split("\\\\section\\*", -1).length - 1);
        assertTrue(document.contains("\\begin{tikzpicture}") && document.chars().allMatch(c -> c < 128));
        assertFalse(document.contains("\\input") || document.contains("50%"));
        assertFalse(convert(text, "--to regex --steps").out().contains("digraph"));
    }
}
