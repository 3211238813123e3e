package nerode.cli;

import static nerode.cli.CommandLineTest.nerode;
import static nerode.ide.GrammarFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrammarFileCommandsTest {
    private static final String SUMS = "%token N\n%%\ne : e '+' e { add(); } | t ;\nt : N ;\n";

    @TempDir
    Path folder;

    private String saved(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void aFolderIsSearchedForThemOnlyOnRequest() throws IOException {
        saved("broken.y", "%%\ns : gone ;");
        assertEquals(0, nerode("check", folder.toString()).status());
        assertEquals(1, nerode("check", "--all-formats", folder.toString()).status());
    }

    @Test
    void jsonHasTheFormatTheWrittenNamesAndTheConflicts() throws IOException {
        JsonObject json = JsonParser.parseString(
                        nerode("export", saved("p.y", SUMS), "--to", "json").out())
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertEquals(
                JsonParser.parseString("[yacc, [e, t], {shiftReduce: 1, reduceReduce: 0}]")
                        .getAsJsonArray()
                        .asList(),
                Stream.of("format", "written", "conflicts").map(json::get).toList());
    }

    @Test
    void startNamesAnotherRule() throws IOException {
        String file = saved("p.y", SUMS);
        assertEquals(
                "accept\nreject\n",
                nerode("run", file, "--start", "t", "N", "N + N").out());
        assertHas(nerode("run", file, "--start", "u", "N").err(), "There is no rule u");
        assertEquals(
                2,
                nerode("run", saved("g.grammar", "S -> a"), "--start", "S", "a").status());
    }

    @Test
    void importAndConvertPrintPlainRulesAndNeverOverwrite() throws IOException {
        String file = saved("p.y", SUMS);
        assertEquals(
                "grammar p\n  <e> -> <e> \"+\" <e> | <t>\n  <t> -> \"N\"\n",
                nerode("import", file).out());
        assertHas(nerode("convert", file, "--to", "no-unit").out(), "<e> \"+\" <e> | \"N\"");
        assertEquals(1, nerode("convert", file, "--to", "cnf", "--write").status());
        nerode("format", file);
        assertEquals(SUMS, Files.readString(Path.of(file)));
    }

    @Test
    void compareTellsARefactoringFromAChange() throws IOException {
        String old = saved("old.y", SUMS);
        assertEquals(
                0,
                nerode("compare", old, saved("layered.y", "%token N\n%%\ne : e '+' N | N ;"))
                        .status());
        assertEquals(
                0,
                nerode("compare", old, saved("G.g4", "grammar G; e : N (PLUS N)* ; PLUS : '+' ; N : [0-9] ;"))
                        .status());
        assertHas(
                nerode("compare", old, saved("strict.y", "%nonassoc '+'\n" + SUMS))
                        .out(),
                "different",
                "N+N+N",
                "parser of the submission rejects");
    }

    @Test
    void compareTellsClassesOfCharactersApart() throws IOException {
        String letters = saved("a.abnf", "word = 1*%x61-7A");
        assertHas(
                nerode("compare", letters, saved("b.abnf", "word = 1*%x61-79")).out(), "different", "\"z\"");
        assertEquals(
                0,
                nerode("compare", letters, saved("c.ebnf", "word ::= ([a-m] | [n-z])+"))
                        .status());
    }

    @Test
    void onlyTheGrammarsOwnFolderIsRead() throws IOException {
        saved("L.g4", "lexer grammar L; A : 'a' ;");
        String rules = " s : A ;";
        assertHas(
                nerode("check", saved("in/P.g4", "parser grammar P; options { tokenVocab = '../L'; }" + rules))
                        .out(),
                "is not in this file's folder");
        assertEquals(
                "",
                nerode("check", saved("Q.g4", "parser grammar Q; options { tokenVocab = L; }" + rules))
                        .out());
    }
}
