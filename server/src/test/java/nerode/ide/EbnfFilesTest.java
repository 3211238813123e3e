package nerode.ide;

import static nerode.ide.GrammarFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EbnfFilesTest {
    private static List<String> accepted(String text, String... words) {
        return GrammarFiles.accepted("g.ebnf", text, words);
    }

    @Test
    void oneLanguageInEveryDialect() {
        for (String text : List.of(
                "(* ISO (* nested *) *) number list = digit, { \",\", digit }, [ \";\" ] ;\ndigit = \"0\" | \"1\" | \"2\" ;",
                "/* W3C */\n[1] list ::= digit (',' digit)* ';'? [ WFC: short ]\n[2] digit ::= [0-2]",
                "list ::= digit (#x2C digit)* [;]?\ndigit ::= [#x30-#x32]",
                "// Go\nList = digit { `,` digit } [ \";\" ] .\ndigit = \"0\" … \"2\" .",
                "# textbook\nlist -> digit ( ',' digit )* [ ';' ]\ndigit -> '0' | ... | '2'",
                "list : digit { ',' digit }* [ ';' ] ; digit : '0'..'2' ;",
                "<list> ::= <items> | <items> \";\"\n<items> ::= <a digit> | <a digit> \",\" <items>\n<a digit> ::= \"0\" | \"1\" | \"2\"",
                "<list> ::= <digit> { , <digit> } [ ; ]\n<digit> ::= 0 | 1 | 2",
                "list = digit { “,” digit } [ “;” ]\r\ndigit = “0” | “1” | “2”\r\n")) {
            assertEquals(List.of("0", "1,2;"), accepted(text, "0", "1,2;", "", "3", "1,", "1;;"), text);
            assertEquals(List.of(), GrammarFiles.squiggles("g.ebnf", text), text);
        }
    }

    @Test
    void inPlainBnfMarksAreTerminals() {
        String text = "<e> ::= <t> + <e> | <t>\n<t> ::= ( <e> ) | { <e> } | id [ <e> ] | id = id";
        assertEquals(
                List.of("{ id = id }", "id [ id = id ] + ( id = id )"),
                GrammarFiles.accepted("g.bnf", text, "{ id = id }", "id [ id = id ] + ( id = id )", "id", ""));
    }

    @Test
    void theHoverSaysWhatWasTaken() {
        assertHas(
                GrammarFiles.hover("g.ebnf", "s ‸= [ a ], ? any ? ;\na = \"x\" ;"),
                "[ ] is an option",
                "Passed over",
                "? any ?",
                "LL(1)");
        assertHas(GrammarFiles.hover("g.ebnf", "s ‸::= [ab]+ 'a'"), "is a class of characters", "not LL(1)");
    }

    @Test
    void anUndefinedNameIsATokenAndASlipIsAWarning() {
        assertEquals(
                List.of("hint undefined-symbol on NUMBER", "warning undefined-symbol on trem"),
                GrammarFiles.squiggles("g.ebnf", "sum = term NUMBER trem\nterm = \"x\""));
    }

    @Test
    void twoWaysToShareAWordAreTwoTrees() {
        assertHas(GrammarFiles.message("g.ebnf", "s ::= 'a'* 'a'*"), "\"a\" can be read as", "going into 'a'*");
        assertEquals(List.of(), GrammarFiles.squiggles("g.ebnf", "s ::= 'a'* 'a' 'b'{1,3} ('c' | 'd')+"));
        assertEquals(
                List.of("information ambiguous on { letter }"),
                GrammarFiles.squiggles(
                        "g.ebnf",
                        "s = \"let\" name { name } \";\" .\nname = letter { letter } .\nletter = \"a\" … \"z\" ."));
    }

    @Test
    void anExclusionIsExactWhereWhatItRemovesIsRegular() {
        String text = "s ::= name | 'if'\nname ::= [a-z]+ - ('if' | 'x' [a-z]*)";
        assertEquals(List.of(), GrammarFiles.squiggles("g.ebnf", text.replace("'if'\n", "'i' 'f'\n")));
        assertEquals(
                List.of("i", "iff", "axe"), accepted(text.replace(" | 'if'\n", "\n"), "i", "if", "iff", "axe", "xa"));
        assertEquals(List.of("aabb"), accepted("s = t - ('a', 'b') - '' ;\nt = [ 'a', t, 'b' ] ;", "", "ab", "aabb"));
    }

    @Test
    void noWitnessAndNoAnswerRestsOnWhatIsPassedOver() {
        String text = "s = ('a', 'b') - t | 'a', 'b' | 'c', ? more ? ;\nt = [ 'a', t, 'b' ] ;";
        assertEquals(List.of("information ambiguity-unknown on ="), GrammarFiles.squiggles("g.ebnf", text));
        Document document = GrammarFiles.open("g.ebnf", text);
        assertEquals(
                List.of("accept", "reject", "unknown"),
                Stream.of("ab", "ba", "cz")
                        .map(word -> GrammarFiles.run(document, word)
                                .outcome()
                                .answer()
                                .id())
                        .toList());
    }

    @Test
    void aHalfTypedRuleCostsOnlyItself() {
        assertEquals(
                List.of("error syntax on (", "warning ambiguous on \"a\""),
                GrammarFiles.squiggles("g.ebnf", "s = t | u ;\nu = ( \"b\" ;\nt = \"a\" | \"a\" ;"));
        assertEquals(
                List.of("error syntax on [", "warning ambiguous on %x61"),
                GrammarFiles.squiggles("g.abnf", "s = t / u\nu = [ \"b\"\nt = \"a\" / %x61"));
    }

    @Test
    void abnfIgnoresCaseOnlyWhereItsStandardDoes() {
        String text =
                "  Greeting = \"hi\" SP %s\"Bo\" 1*2digit [End] ; a comment\n  end = %x21\n  END =/ %d63.63 / %x100-10FFFF CRLF";
        assertEquals(
                List.of("HI Bo7", "hi Bo42??", "hi Bo1😀\r\n"),
                GrammarFiles.accepted(
                        "g.abnf", text, "HI Bo7", "hi bo7", "hi Bo42??", "hi Bo123", "hi Bo1😀\r\n", "hiBo7"));
        assertEquals(List.of(), GrammarFiles.squiggles("g.abnf", text));
        // One for h and H, one for i and I, and then a space, B o, the digits, ! ?, the range, CR and LF.
        assertEquals(
                11,
                GrammarFiles.language(GrammarFiles.open("g.abnf", text))
                        .alphabet()
                        .size());
        assertHas(
                GrammarFiles.renamed("g.abnf", text.replace("[End", "[‸End"), "tail"), "[tail]", "tail = ", "tail =/");
    }

    @Test
    void aCountPastTheLimitIsRefused() {
        assertHas(GrammarFiles.message("g.abnf", "s = 99999999999999\"a\""), "up to 10,000");
        assertHas(GrammarFiles.message("g.abnf", "s = 9999(9999(9999\"a\"))"), "limit");
        assertHas(GrammarFiles.message("g.ebnf", "s = " + "(".repeat(5_000) + "'a'"), "nested more deeply");
    }

    @Test
    void wordsInChevronsAndPatternsInSlashesAreProse() {
        String text = "-- a comment\ns ‸::= \"a\" <any char except \"\\\"\">* | /[0-9]+/ | ~[a-z] \"b\"";
        assertHas(GrammarFiles.hover("g.ebnf", text), "Passed over", "<any char except", "/[0-9]+/");
        assertEquals(List.of("a", "Xb"), accepted(text, "a", "Xb", "", "xb"));
    }
}
