package nerode.ide;

import static nerode.ide.GrammarFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import nerode.ide.rename.RenameRefused;
import nerode.problem.Problem;
import org.junit.jupiter.api.Test;

class YaccFilesTest {
    private static final String SUM = "%token N\n%%\ne : e '+' e { $$ = $1 + $3; } /* sum */\n  | N\n  ;\n";
    private static final String ELSE = "%token IF ELSE X\n%%\ns : IF s { a(); } | IF s ELSE s | X ;\n";
    private static final String MERGED =
            "%%\ns : 'a' p 'c' | 'a' q 'd' | 'b' q 'c' | 'b' p 'd' ;\np : 'x' ;\nq : 'x' ;\n";

    private static List<String> squiggles(String text) {
        return GrammarFiles.squiggles("p.y", text);
    }

    private static String message(String text) {
        return GrammarFiles.message("p.y", text);
    }

    @Test
    void anAmbiguityHasAnInputBothTreesAndTheParsersChoice() {
        assertEquals(List.of("warning ambiguous on e '+' e"), squiggles(SUM));
        assertEquals(
                "Shift/reduce conflict before '+', from an ambiguity. At the dot in \"N + N • + N\", the parser can reduce by e → e '+' e,"
                        + " which gives [e: N + N] + N, or shift in e → e '+' e, which gives N + [e: N + N]. It will shift.",
                message(SUM));
    }

    @Test
    void eachOtherKindOfConflictIsNamed() {
        assertHas(message(MERGED), "LALR's merging", "\"a x • c\"", "\"b x • c\"", "reject the second input");
        assertHas(
                message("%%\ns : p 'y' 'a' | q 'y' 'b' ;\np : 'x' ;\nq : 'x' ;"),
                "too little lookahead",
                "2 tokens",
                "\"x • y a\"",
                "\"x • y b\"");
        assertHas(
                message("%%\ns : { open(); } 'x' 'a' | 'x' 'b' ;"),
                "mid-rule action",
                "run the action on line 2",
                "reject the first input");
        assertHas(message("%%\ns : 'a' s 'a' | 'b' s 'b' | 'a' ;"), "not settled");
        assertEquals(List.of("warning conflict on 'x'"), squiggles(MERGED));
    }

    @Test
    void fixesEndTheConflictAndLeaveActionsAndComments() {
        assertEquals(SUM.replace("%%", "%left '+'\n%%"), GrammarFiles.fixed("p.y", SUM, "Declare %left '+'"));
        String nested = GrammarFiles.fixed("p.y", ELSE, "Give ELSE to the nearest");
        assertEquals(
                ELSE.replace("%%", "%nonassoc LOWER_THAN_ELSE\n%nonassoc ELSE\n%%")
                        .replace("IF s {", "IF s %prec LOWER_THAN_ELSE {"),
                nested);
        assertEquals(List.of(), squiggles(nested));
        assertEquals(List.of(), squiggles(GrammarFiles.fixed("p.y", MERGED, "Add %define lr.type ielr")));
        assertEquals(
                List.of(),
                squiggles(GrammarFiles.fixed("p.y", "%precedence '+'\n" + SUM, "Change %precedence to %left")));
        assertEquals(
                List.of(),
                squiggles(GrammarFiles.fixed("p.y", "%%\ne : e op e | 'n' ;\nop : '+' ;", "Add %prec, to reduce")));
        assertEquals(
                List.of(),
                squiggles(GrammarFiles.fixed(
                        "p.y", "%%\ns : 'i' s rest | 'x' ;\nrest : %empty | 'e' s ;", "Give 'e' to the nearest")));
        assertEquals(
                "%left '+' // sums\n%left '-'\n%%\ne : e '+' e | '-' e | 'n' ;",
                GrammarFiles.fixed(
                        "p.y",
                        "%left '+' // sums\n%%\ne : e '+' e | '-' e | 'n' ;",
                        "Declare %left '-', binding tighter"));
    }

    @Test
    void expectedConflictsAreInformation() {
        assertEquals(List.of("information ambiguous on IF s"), squiggles("%expect 1\n" + ELSE));
        assertHas(message("%expect 2\n" + ELSE), "%expect allows 2 of this kind, but the table has 1");
    }

    @Test
    void aRuleHasThePrecedenceOfItsLastTerminalEvenIfThatHasNone() {
        assertEquals(
                List.of("warning ambiguous on e '?' e ':' e"), squiggles("%right '?'\n%%\ne : e '?' e ':' e | 'n' ;"));
        assertEquals(List.of(), squiggles("%right '?'\n%%\ne : e '?' e ':' e %prec '?' | 'n' ;"));
    }

    @Test
    void anAliasIsItsTokenAndACharacterIsAnother() {
        String text = "%token PLUS \"+\"\n%left PLUS\n%%\ne : e \"+\" e | 'n' | '+' ;";
        assertEquals(List.of(), squiggles(text));
        assertEquals(
                List.of("n PLUS n", "n + n", "'+'"),
                GrammarFiles.accepted("p.y", text, "n PLUS n", "n + n", "'+'", "n '+' n"));
    }

    @Test
    void aRunFollowsTheResolvedTable() {
        Document compared = GrammarFiles.open("p.y", "%nonassoc '<'\n%%\ne : e '<' e | 'n' ;");
        assertHas(GrammarFiles.run(compared, "n<n").verdict(), "is accepted");
        assertHas(
                GrammarFiles.run(compared, "n<n<n").verdict(),
                "is rejected",
                "the grammar has this word, but the parser does not",
                "%nonassoc forbids <");
        assertEquals(List.of("axc"), GrammarFiles.accepted("p.y", MERGED, "axc", "bxc"));
        assertEquals(
                List.of("axc", "bxc"), GrammarFiles.accepted("p.y", "%define lr.type ielr\n" + MERGED, "axc", "bxc"));
        assertEquals(List.of("axc", "bxc"), GrammarFiles.accepted("p.y", "%glr-parser\n" + MERGED, "axc", "bxc", "ax"));
    }

    @Test
    void witnessesAvoidTheErrorToken() {
        List<Problem> problems =
                GrammarFiles.problems(GrammarFiles.open("p.y", "%%\ne : e '+' e | error | '(' 'n' ')' ;"));
        assertEquals(
                "( n ) + ( n ) + ( n )",
                String.join(" ", problems.get(0).witness().orElseThrow()));
    }

    @Test
    void bracesInCodeThatIsNoCodeDoNotCount() {
        assertEquals(List.of(), squiggles("""
                %{
                #include <stdio.h> /* %} */
                const char *s = "%}";
                %}
                %union { std::vector<int> *list; }
                %define api.value.type {struct { int a; }}
                %token <std::map<int, a->b>> N 300 _("number")
                %code requires { #error don't
                }
                %%
                list[all] : %empty { puts("}\\"{"); } | list item[one] { c = '}'; n = 1'000; // }
                  /* } */ if (x) { y('\\''); } }
                item : N <int>{ $$ = 1; } ';' ;
                %%
                int main() { return "
                """));
    }

    @Test
    void aHalfTypedActionOrRuleCostsOnlyItself() {
        assertEquals(
                List.of("error syntax on {", "warning ambiguous on e '+' e"),
                squiggles("%%\ns : e { if (x) { f(\n  | ';' { }\n  ;\ne : e '+' e | 'n' ;"));
        assertEquals(
                List.of("error syntax on '", "warning ambiguous on e '+' e"),
                squiggles("%%\ns : e | '(\n ;\ne : e '+' e | 'n' ;"));
        assertEquals(List.of("error syntax on %prec"), squiggles("%%\ns : 'a' %prec | 'b' t ;\nt : 'c' ;"));
    }

    @Test
    void uselessAndUndefinedSymbolsHaveTheirOwnNames() {
        assertEquals(
                List.of("warning nongenerating-symbol on later", "warning unreachable-symbol on lost"),
                squiggles("%nterm later\n%%\ns : s { } 'a' | 'b' | later ;\nlost : { } 'c' ;"));
        assertEquals(
                "%token NUMBER\n%%\ns : NUMBER ;",
                GrammarFiles.fixed("p.y", "%token NUMBER\n%%\ns : NUMBRE ;", "Change to NUMBER"));
    }

    @Test
    void hoversShowNoHelper() {
        String hover = GrammarFiles.hover("p.y", "%%\n‸s : 'a' { go(); } t ;\nt : 'b' ;");
        assertHas(hover, "s ⇒ 'a' t ⇒ 'a' 'b'", "FIRST: {a}");
        assertHas(GrammarFiles.hover("p.y", SUM.replace("%%", "‸%%")), "1 shift/reduce, 0 reduce/reduce");
    }

    @Test
    void renameChangesDeclarationsAndNeverAnAction() {
        String text = "%token N \"n\"\n%type <v> sum\n%start sum\n%%\n‸sum : sum \"n\" { sum(); } | N ; // sum";
        assertEquals(
                "%token N \"n\"\n%type <v> all\n%start all\n%%\nall : all \"n\" { sum(); } | N ; // sum",
                GrammarFiles.renamed("p.y", text, "all"));
        assertHas(
                GrammarFiles.renamed("p.y", text.replace("‸", "").replace("| N", "| ‸N"), "NUM"),
                "%token NUM \"n\"",
                "sum \"n\"",
                "| NUM");
        assertHas(
                assertThrows(RenameRefused.class, () -> GrammarFiles.renamed("p.y", text, "N"))
                        .getMessage(),
                "already");
        assertHas(
                assertThrows(
                                RenameRefused.class,
                                () -> GrammarFiles.renamed("p.y", text.replace("sum()", "$sum"), "all"))
                        .getMessage(),
                "action on line 5");
        assertThrows(RenameRefused.class, () -> GrammarFiles.renamed("p.y", text, "two words"));
    }
}
