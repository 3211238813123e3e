package nerode.ide;

import static nerode.ide.GrammarFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import nerode.ide.navigation.Index;
import nerode.ide.rename.Rename;
import nerode.ide.rename.RenameRefused;
import org.junit.jupiter.api.Test;

class AntlrFilesTest {
    private static final String LEXER =
            "lexer grammar L;\nPLUS : '+' ;\nN : [0-9\\]'{]+ ;\nWS : ' ' -> skip ;\nfragment F : 'f' ;";

    private static String combined(String rules) {
        return "grammar G;\n" + rules;
    }

    private static List<String> squiggles(String rules) {
        return GrammarFiles.squiggles("G.g4", combined(rules));
    }

    private static String message(String rules) {
        return GrammarFiles.message("G.g4", combined(rules));
    }

    @Test
    void climbingByPrecedenceIsNoAmbiguityAndLosesNoWord() {
        String rules =
                "s : e EOF ;\ne : <assoc=right> e '^' e # Power | a=e '*' b+=e # Times | '-' e # Minus | e '+' e # Plus | e '!' # Fact | 'n' # N ;";
        assertEquals(List.of(), squiggles(rules));
        assertEquals(
                List.of("n * - n * n", "n ! * n"),
                GrammarFiles.accepted("G.g4", combined(rules), "n * - n * n", "n ! * n", "n * * n"));
    }

    @Test
    void anAmbiguityNamesTheAlternativeThatWins() {
        assertEquals(
                "\"a\" can be read as [x: a] or as [y: a]. ANTLR takes the first: in s it prefers alternative 1 (x) to alternative 2 (y), which can never win.",
                message("s : x | y ;\nx : 'a' | 'b' ;\ny : 'a' ;"));
        assertHas(message("s : x | y ;\nx : 'a' ;\ny : 'a' | 'b' ;"), "to alternative 2 (y).");
        assertHas(message("s : 'if' s ('else' s)? | 'x' ;"), "prefers going into ('else' s)?");
    }

    @Test
    void oneThroughAPredicateOrANonGreedyLoopIsInformation() {
        assertEquals(List.of("information ambiguous on 'a'"), squiggles("s : {ok()}? 'a' | 'a' ;"));
        assertEquals(List.of("information ambiguous on 'a'*?"), squiggles("s : 'a'*? 'a'? ;"));
    }

    @Test
    void aLiteralIsItsTokenAndSetsLeaveOutEof() {
        assertEquals(List.of("warning ambiguous on PLUS"), squiggles("s : '+' | PLUS ;\nPLUS : '+' ;"));
        assertEquals(
                List.of("A B", "B C"),
                GrammarFiles.accepted(
                        "G.g4",
                        combined("s : . ~A EOF ;\nA : 'a' ; B : 'b' ; C : 'c' ;"),
                        "A B",
                        "B C",
                        "B A",
                        "EOF B",
                        "A"));
    }

    @Test
    void everyUncalledRuleWithEofIsAnEntryPoint() {
        String rules = "x : 'a' ;\none : x EOF ;\ntwo : y EOF ;\ny : 'b' ;\nlost : 'c' ;";
        assertEquals(List.of("warning unreachable-symbol on lost"), squiggles(rules));
        assertHas(message(rules), "from one");
    }

    @Test
    void theLexerAndImportsComeFromTheFolder() {
        String parser = "parser grammar P;\noptions { tokenVocab = L; }\nimport Q;\ns : N ('+' | PLUS) t EOF ;";
        String imported = "parser grammar Q;\nt : N | u ;\ns : N N ;";
        assertEquals(
                List.of("error undefined-symbol on Q", "warning ambiguous on PLUS"),
                GrammarFiles.squiggles(GrammarFiles.open("P.g4", parser, Map.of("L.g4", LEXER, "Q.g4", imported))));
        assertEquals(
                List.of("warning undeclared on L"),
                GrammarFiles.squiggles(
                        GrammarFiles.open("P.g4", parser, Map.of("Q.g4", "parser grammar Q;\nt : N ;"))));
        assertEquals(
                List.of("error undeclared on Q"),
                GrammarFiles.squiggles(
                        GrammarFiles.open("P.g4", parser.replace(" | PLUS", ""), Map.of("L.g4", LEXER))));
        assertEquals(List.of(), GrammarFiles.squiggles(GrammarFiles.open("Q.g4", imported, Map.of("P.g4", parser))));
        assertEquals(List.of(), GrammarFiles.squiggles("L.g4", LEXER));
    }

    @Test
    void codeAndOptionsArePassedOver() {
        assertEquals(List.of(), squiggles("""
                options { language = Java; }
                tokens { INDENT /* , DEDENT */ }
                @parser::members { String s = "}"; // }
                  char c = '{'; }
                s[int[] a] returns [Map<String, List<Integer>> m] throws E locals [int i = 0]
                options { k = 1; } @init { i++; } @after { }
                  : (options { greedy = false; } : t[a[0], "]"])+ {$i > 0}?<fail={"no"}> INDENT<a=b> EOF ;
                  catch [Exception e] { throw e; } finally { }
                t[int x, String y] : x=ID { if ($x != null) { go('}'); } } ;
                ID options { caseInsensitive = true; } : [a-z\\]]+ ~['"] -> pushMode(M) ;
                mode M;
                OUT : '\\'' -> popMode ;
                """));
    }

    @Test
    void aHalfTypedRuleCostsOnlyItself() {
        String rest = "\nt : 'a' | 'a' ;";
        for (String broken : List.of(
                "s : t | u ;\nu : ('b' | ;",
                "s : t | u ;\nu : 'b'",
                "s : t | u ;\nu : 'b' { f(\n;",
                "s : t | u ;\nu : 'b\n;",
                "s : t ;\nu")) {
            assertEquals(
                    List.of("syntax", "ambiguous"),
                    GrammarFiles.problems(GrammarFiles.open("G.g4", combined(broken + rest))).stream()
                            .map(problem -> problem.code().id())
                            .toList(),
                    broken);
        }
    }

    @Test
    void whatAntlrRefusesOrWarnsOfIsReported() {
        assertEquals(
                List.of("warning left-recursion on a", "warning left-recursion on b"),
                squiggles("a : b 'x' | 'y' ;\nb : a 'z' ;"));
        assertEquals(List.of("warning undefined-symbol on NUMBR"), squiggles("a : NUMBR NUMBR ;\nNUMBER : [0-9] ;"));
    }

    @Test
    void aHoverShowsNoLevel() {
        assertHas(
                GrammarFiles.hover("G.g4", combined("s : ‸e (',' e)* ;\ne : e '*' e | e '+' e | 'n' ;")),
                "e ⇒ 'n'",
                "FOLLOW: {*, +, ,, $}",
                "s ⇒ e (',' e)*");
    }

    @Test
    void aNameThatAnotherFileUsesIsNotRenamed() {
        Index lexer = new Index(GrammarFiles.open(
                "L.g4", LEXER, Map.of("P.g4", "parser grammar P; options { tokenVocab = L; } s : PLUS ;")));
        assertHas(
                assertThrows(RenameRefused.class, () -> Rename.edits(lexer, LEXER.indexOf("PLUS"), "ADD"))
                        .getMessage(),
                "P.g4 uses PLUS");
        assertEquals(1, Rename.edits(lexer, LEXER.indexOf("WS"), "SPACE").size());
        assertEquals(
                combined("top : x=top 'a' # s\n | 'b' { s(); } ;"),
                GrammarFiles.renamed("G.g4", combined("‸s : x=s 'a' # s\n | 'b' { s(); } ;"), "top"));
    }
}
