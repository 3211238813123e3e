package nerode.ide;

import static nerode.ide.Editor.assertDiagnostics;
import static nerode.ide.Editor.complaints;
import static nerode.ide.Editor.convert;
import static nerode.ide.Editor.hover;
import static nerode.ide.Editor.problem;
import static nerode.ide.Editor.problems;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.prose.Prose;
import nerode.ide.writing.LanguageSizes;
import nerode.text.Span;
import nerode.theory.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegularChecksTest {
    private static final String MACHINE = "nfa M\nstart p\nfinal q\np -> p : a, b\np -> q : b\n";
    private static final String MEALY = "mealy A\nstart p\np -> q : a/0\nq -> p : a/1\n";

    @ParameterizedTest
    @CsvSource(delimiter = '⇨', quoteCharacter = '`', textBlock = """
            == /a*b/ ⇨ "bb" is in M but not in /a*b/.
            == /(a+b)*b+c/ ⇨ "c" is in /(a+b)*b+c/ but not in M.
            != /(a*b)⁺/ ⇨ M and /(a*b)⁺/ have the same words.
            <= /b*/ ⇨ "ab" is in M but not in /b*/.
            disjoint reverse(/ba/) ⇨ "ab" is in both M and reverse(/ba/).
            is empty ⇨ "b" is in M.
            is finite ⇨ M is infinite: in its word "ab", the "a" at the start can be repeated at will.
            is universal ⇨ ε is not in M.
            is prefix-free ⇨ M has both "bb" and its prefix "b".
            is deterministic ⇨ p has several moves on b.
            is complete ⇨ q has no move on a.
            is minimal ⇨ M is not minimal: only a deterministic machine can be.
            /∅/ is not empty ⇨ /∅/ has no word.
            maps a -> b ⇨ M gives no output. Write check accepts or check rejects.
            """)
    void aFailureSaysWhy(String check, String message) {
        assertEquals(
                message, problem("check-failed", MACHINE + "check " + check).message());
    }

    @Test
    void wordsPartedByBareSpacesMayBeAList() {
        String block = "regex R = 0(0+1)*\n  check rejects ";
        assertEquals(List.of("unclear-notation"), Editor.complaints(block + "11 110 1"));
        assertEquals(block + "11, 110, 1", Editor.choose("Add commas", block + "‸11 110 1"));
        assertEquals(List.of(), Editor.complaints(block + "1 1 0, \"11 110\""));
        assertEquals(List.of(), Editor.complaints("S -> if x then y\ncheck accepts if x then y"));
    }

    @Test
    void aSearchThatGotNowhereDoesNotSayThatItFoundNoWord() {
        Prose prose = new Prose();
        LanguageSizes.describeFound(List.of(), -1, prose);
        assertEquals(
                "A short search ended before it had settled even the empty word.",
                prose.plainText().strip());
    }

    @Test
    void theFirstRuleOfAGrammarWithNoHeaderOffersItsTables() {
        assertTrue(Worksheet.at(Editor.open("S -> aS | b"), Span.at(0), Editor.budget()).stream()
                .anyMatch(sheet -> sheet.topic().equals("ll1")));
    }

    @Test
    void aPropertyOfAnotherKindIsUndecided() {
        assertEquals(
                "This check is undecided: minimal is a property of finite machines, and R is none.",
                problem("check-undecided", "regex R = a\ncheck is minimal").message());
    }

    @Test
    void theHoverOfAFailureShowsBothRuns() {
        String text = hover(MACHINE + "check ‸== /a*b/");
        assertTrue(
                text.startsWith("In M, bb is accepted.")
                        && !text.contains("Pumping")
                        && text.contains("In /a*b/, bb is rejected: after \"b\", expected the end"),
                text);
    }

    @Test
    void aShortCounterexampleNeedsNoDeterminising() {
        assertEquals(
                Optional.of(List.of("b")),
                problem("check-failed", "check /(a+b)*a(a+b)^40/ == /(a+b)*a(a+b)^40 + b/")
                        .witness());
    }

    @Test
    void wordsAreAnsweredWhereTheMachineCannotBeBuilt() {
        Document document =
                Editor.open("let L = star(complement(/(a+b)*a(a+b)^40/))\ncheck accepts abc\ncheck accepts ab");
        List<String> codes = Diagnostics.all(document, section -> true, Budget.unlimited()).stream()
                .map(each -> each.problem().code().id())
                .toList();
        assertEquals(List.of("limit", "check-failed"), codes);
    }

    @Test
    void aLetNamesItsFaults() {
        assertDiagnostics("""
                  let A = union(B, /a/)
                  //            ^ cycle
                  let B = star(A)
                  //           ^ cycle
                  let C = reverse(Nowhere)
                  //              ^^^^^^^ undefined-symbol
                  let D = onion(A, B)
                  //      ^^^^^ syntax
                  let E = union(A)
                  //             ^ syntax
                """);
    }

    @Test
    void aLongChainOfLetsMeetsTheLimitAndNoStack() {
        String chain = IntStream.range(0, 5_000)
                .mapToObj(i -> "let L" + i + " = reverse(L" + (i + 1) + ")\n")
                .collect(Collectors.joining());
        assertEquals(List.of("limit"), complaints(chain + "regex L5000 = ab"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇨', textBlock = """
            union(/a/, /b/, /c/) ⇨ a+b+c
            intersect(/a*b*/, /b*a*/) ⇨ a*+b*
            difference(/a*/, /aa*/) ⇨ ε
            concat(/a/, star(/b/), plus(/c/)) ⇨ ab*cc*
            map(/abc/, a -> "id" 0, b -> ε) ⇨ "id"0c
            preimage(/(ab)*/, 0 -> ab, 1 -> ε) ⇨ (0+1)*
            substitute(/ab/, a -> /0+1/, b -> reverse(/xy/)) ⇨ (0+1)yx
            """)
    void aLetIsItsLanguageAndCanBeWrittenOut(String call, String regex) {
        String text = "let L = " + call + "\n  check == /" + regex + "/\n";
        assertEquals(List.of(), problems(text));
        assertEquals(List.of(), complaints(convert("minimal", text)));
    }

    @Test
    void transducersAreComparedByTheFirstInputThatTellsThemApart() {
        assertEquals(
                "On \"aaa\", B gives \"011\" but A gives \"010\".",
                problem("check-failed", MEALY + "mealy B\nstart p\np -> q : a/0\nq -> q : a/1\ncheck == A")
                        .message());
        assertEquals(
                "\"aa\" gives \"01\", not \"00\".",
                problem("check-failed", MEALY + "check maps aa -> 00").message());
        assertEquals(List.of("nondeterministic"), complaints(MEALY + "p -> q : a/1\ncheck maps a -> 0"));
    }

    @Test
    void mapsChecksFollowAConversionBetweenMooreAndMealy() {
        String moore = convert("moore", MEALY + "check maps aa -> 01, ε -> ε\n");
        assertEquals(
                "moore A\nstart p\noutput p = 1, q = 0\np -> q : a\nq -> p : a\ncheck maps aa -> 101, ε -> 1\n", moore);
        assertEquals(MEALY + "check maps aa -> 01, ε -> ε\n", convert("mealy", moore));
    }

    @Test
    void aCheckOnTheFormThatAConversionUndoesBecomesAComment() {
        assertTrue(convert("dfa", MACHINE + "check is not deterministic\n")
                .endsWith("\n// Held before the conversion: check is not deterministic\n"));
    }

    @Test
    void anExpressionsHoverSaysHowEachPlusIsRead() {
        assertTrue(hover("regex R = a‸+bc*").startsWith("+ is union here: any one of a, b·c*\nRead as a ∪ (b·c*),"));
        assertTrue(hover("regex R = (ab)‸+").startsWith("+ is one or more of a·b\n"));
    }

    @Test
    void theHeaderCountsAndTheWordPumps() {
        assertTrue(hover("‸regex R = (a+b)^10").contains("It has 1,024 words."));
        String dfa = "dfa M\nstart p\nfinal q\np -> q : a\nq -> r : b\nr -> q : c\ncheck accepts abcbc";
        assertTrue(hover("‸" + dfa).contains("Least pumping length: at most 3."));
        assertTrue(hover(dfa + "‸").contains("Pumping: x = a, y = bc, z = bc."));
    }

    @Test
    void aWordIsDecidedHoweverDeepTheCallsAreNested() {
        String nested = "union(/b/, intersect(/a*/, ".repeat(20) + "/a/" + "))".repeat(20);
        assertEquals(
                List.of(),
                problems("let L = " + nested + "\ncheck accepts a, b\ncheck rejects aa").stream()
                        .filter(problem -> problem.code().id().startsWith("check"))
                        .toList());
    }

    @Test
    void aLanguageThatIsNamedInManyWaysIsTracedOnce() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "let L" + (i + 1) + " = union(L" + i + ", L" + i + ")\n")
                .collect(Collectors.joining());
        String hover = hover("regex L0 = a\n" + doubling + "check accepts ‸a");
        assertEquals(1, hover.lines().filter("In L0:"::equals).count(), hover);
    }

    @Test
    void aSymbolOfAnotherAlphabetIsNamedWhole() {
        String hover = hover("dfa A\nstart p\nfinal p\np -> p : coin\ncheck ‸<= /c*/");
        assertTrue(hover.contains("\"coin\" is not in the alphabet (c)."), hover);
    }

    @Test
    void aCircularLetIsBlamedOnItsOwnCircle() {
        assertTrue(problem("cycle", "let A = union(B, A)\nlet B = star(B)")
                .message()
                .startsWith("A is defined by itself."));
        assertTrue(problem("cycle", "let A = union(B, C)\nlet B = star(B)\nlet C = A")
                .message()
                .startsWith("A is defined by itself, through C."));
    }
}
