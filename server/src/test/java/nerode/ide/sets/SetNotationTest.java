package nerode.ide.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.completion.Completion;
import nerode.ide.completion.Proposal;
import nerode.ide.language.Language;
import nerode.ide.language.ShortlexSearch;
import nerode.ide.navigation.Index;
import nerode.theory.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetNotationTest {
    private static String firstWords(String set) {
        Document document = Editor.open("let L = " + set);
        Language language = document.languageOf(document.blocks().get(0))
                .orElseThrow(() ->
                        new AssertionError(Editor.problems("let L = " + set).toString()));
        return ShortlexSearch.first(4, language.alphabet(), language::answerWithin, Budget.ofSteps(300_000))
                .found()
                .stream()
                .map(language.spelling()::word)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {ε, a, ab}                                                  => ε a ab
            {a^nb^2n:n>=1}                                              => abb aabbbb
            { a²ⁿ bⁿ⁺¹ / n ≥ 0 }                                        => b aabb aaaabbb
            { 0^n1^n such that 1 ≤ n < 3 }                              => 01 0011
            { a^2b^3 }                                                  => aabbb
            { a^(3n+2) where n ∈ ℕ }                                    => aa aaaaa aaaaaaaa aaaaaaaaaaa
            { a^n | n = 2k + 1 }                                        => a aaa aaaaa aaaaaaa
            { a^{n!} | n ≥ 2 }                                          => aa aaaaaa
            { a^n | n is not a square, n > 2 }                          => aaa aaaaa aaaaaa aaaaaaa
            { a^i b^j | 1 ≤ i, j }                                      => ab aab abb aaab
            { wcwᴿ | w ∈ (a,b)* }                                       => c aca bcb aacaa
            { w | w ϵ {a,b}+, |w|_a = 0 }                               => b bb bbb bbbb
            { w in (0+1)* | binary(w) = 2 }                             => 10 010 0010 00010
            { w ∈ {0,1}* | w has an odd number of 1's and ends with 0 } => 10 010 100 0010
            { w ∈ {a,b}* | w has at most one a, w has more as than bs } => a
            { w ∈ {a,b}* | w has at least as many as as bs, w[1] = b }  => ba baa baaa baab
            { w ∈ {a,b}* | no prefix p of w has #b(p) > #a(p) and |w| = 2 } => aa ab
            { w ∈ {a,b}* | w ∉ {ε, a}, w[-2] ≠ a }                      => ba bb aba abb
            { w^n | w ∈ {a,b}+, n ≥ 2 }                                 => aa bb aaa bbb
            \\{ w_1 c w_2 \\mid w_1, w_2 \\in \\{a\\}^+, |w_1| \\neq |w_2| \\} => aaca acaa aaaca acaaa
            \\{ a^n : n \\equiv 1 \\pmod{3} \\text{ and } n \\leq 4 \\}  => a aaaa
            \\{a\\}^* \\setminus \\{\\varepsilon\\}                      => a aa aaa aaaa
            {a}*\\{ε}                                                   => a aa aaa aaaa
            { a^n | n \\geq 0 } \\ {ε}                                  => a aa aaa aaaa
            ({a} ∪ {b})^2 · {c} − {aac}                                 => abc bac bbc
            {ab, c}^R {d}^0                                             => c ba
            { "("^n ")"^n | n = 2 }                                     => (())
            """)
    void aSetIsReadAsBooksWriteIt(String set, String words) {
        assertTrue((firstWords(set) + " ").startsWith(words + " "), firstWords(set));
        assertEquals(List.of(), Editor.complaints("let L = " + set));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            { w ∈ {0,1}* | w has no two consecutive 1s }       => w does not contain 00
            { w ∈ {0,1}* | the number of 0s in w is even }     => w has an even number of 0s
            { w ∈ {0,1}* | length of w is 3 }                  => |w| ≥ 3
            { w ∈ {0,1}* | w contains 00 or 11 }               => w contains 00 or w contains 11
            { w ∈ {a,b}* | w contains a b }                    => w contains 01
            { all strings with even length }                   => looks like English
            { w | w ends with 01 }                             => or an alphabet line
            { w ∈ a*b* | |w| = 2 }                             => /a*b*/
            { a^n+1 }                                          => a^{n+1}
            { 0^21^3 }                                         => 0^2 1^3
            {0,1,...,9}                                        => no dots
            { a^n, b^n }                                       => ∪
            {a} + {b}                                          => ∪
            { a^n | n ≥ 0                                      => close this set
            """)
    void whatIsNotInTheNotationIsRefusedWithTheNearestForm(String set, String shown) {
        String message = Editor.problem("syntax", "let L = " + set).message();
        assertTrue(message.contains(shown), message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ a^i b^j c^k | i = j or j = k and i > 0 }",
                "{ xy | x ∈ {a,b}* }",
                "{ a^n | m ≥ 1 }",
                "{ a^i b^j | 1 ≤ i, j ≤ 5 }",
                "{ a^n b^m | n + m mod 2 = 0 }",
                "{a} ∪ {b} ∩ {b}",
                "{ w ∈ {0,1}* | w does not contain ab }"
            })
    void whatMayBeMeantOtherwiseIsDoubted(String set) {
        assertEquals(List.of("unclear-notation"), Editor.complaints("let L = " + set));
    }

    @Test
    void andWithOrIsNoDoubtWhereTheGroupingMakesNoDifference() {
        assertEquals(List.of(), Editor.complaints("let L = { a^i b^j c^k | i, j, k ≥ 0 and i = j or j = k }"));
        assertEquals(
                "let L = { a^i b^j | i = 1 or (j = 1 and i > 2) }",
                Editor.choose("Add the brackets", "let L = { a^i b^j | i = 1 ‸or j = 1 and i > 2 }"));
        assertEquals(
                "let L = { w ∈ {0,1}* | w contains 01 }", Editor.choose("", "let L = { w ∈ {0,1}* | w con‸tians 01 }"));
    }

    @Test
    void aVariableWithNoRangeTakesTheBlocksAlphabetOrTheOtherSides() {
        assertEquals(List.of(), Editor.complaints("""
                let L = { w | w ends with 01 } ∩ Σ*
                  alphabet 0 1 2
                  check accepts 201
                regex R = (0+1)*01
                  check == { w | w ends with 01 }
                  check { w ∈ Σ* | w[-1] = 0 } disjoint R
                """));
    }

    @Test
    void aSetRunsOnUntilItsBraceCloses() {
        String text = """
                let L = { a^i b^j |
                          i ≥ 1,  // at least one a
                          j = 1 }
                  check accepts ab

                grammar G
                  S -> aS | ab
                  check == { a^i b
                             | i ≥ 1 }
                """;
        assertEquals(List.of(), Editor.complaints(text));
        assertEquals(List.of(), Editor.open(text).formatting());
        assertEquals(List.of(), Editor.complaints(Editor.convert("minimal", text)));
        String converted = Editor.convert("regex", text.substring(0, text.indexOf("\ngrammar")));
        assertTrue(
                converted.startsWith("regex L = aa*b")
                        && converted.contains("// at least one a")
                        && !converted.contains("j = 1"),
                converted);
    }

    @Test
    void bracesKeepTheirOldMeaningInExpressionsAndWords() {
        assertEquals(List.of(), Editor.complaints("""
                regex R = {a,b}*
                  check == /{a,b}*/
                grammar G
                  check rejects {
                  S -> {S} | a
                  check accepts {a}
                regex cannot = a
                  check cannot == /a/
                """));
    }

    @Test
    void formattingSpacesASet() {
        Document document = Editor.open("let L={a^nb^m|n>=1,m=2n}∪{ε}\nlet M = {w∈{a,b}*:|w|≠2}\n");
        assertEquals(
                "let L = { a^nb^m | n >= 1,m = 2n } ∪ {ε}\nlet M = { w ∈ {a,b}* : |w| ≠ 2 }\n",
                document.source().with(document.formatting()).text());
    }

    @Test
    void hoversShowTheReadingTheValuesAndTheBrokenCondition() {
        String set = Editor.hover("let L = {a^nb^2‸n / n ≥ 1}");
        assertTrue(
                set.contains("{ a^n b^{2n} | n ≥ 1 }")
                        && set.contains("context-free, and not regular")
                        && set.contains("aabbbb"),
                set);
        assertTrue(Editor.hover("let L = { a^i b^j | i < j }\n  check accepts a‸bb")
                .contains("i = 1, j = 2"));
        assertTrue(Editor.hover("let L = { a^i b^j | i > 0, i < j }\n  check rejects a‸ab")
                .contains("i = 2, j = 1, which breaks the condition i < j"));
    }

    private static List<String> proposals(String marked) {
        Index index = new Index(Editor.open(marked.replace("‸", "")));
        return Completion.at(index, marked.indexOf('‸')).proposals().stream()
                .map(Proposal::label)
                .toList();
    }

    @Test
    void completionOffersThePhrasesAndTheRanges() {
        assertTrue(
                proposals("let L = { w ∈ {0,1}* | w ‸ }").containsAll(List.of("ends with", "has an even number of")));
        assertEquals(List.of("even number of", "odd number of"), proposals("let L = { w ∈ {0,1}* |\n  w has an ‸ }"));
        assertTrue(proposals("regex R = a\n  check == { w ∈ ‸").containsAll(List.of("{0,1}*", "R")));
    }

    @Test
    void noBeginningOfASetBreaksTheReader() {
        for (String text : List.of(
                "let L = \\{ w_1 (ab)^{2n+1} w_1^R \\mid w_1 \\in (a+b)^*, n_a(w_1) \\geq n! \\} ∪ {a²ⁿ}^2",
                "regex R = a\ncheck { w ∈ Σ* | if w[-1] ≠ a then every prefix p of w has at least two a's, |w| ≡ 1 (mod 2) } cannot pump a^p as regular")) {
            for (int end = 0; end <= text.length(); end++) {
                for (String closing : List.of("", "}")) {
                    String typed = text.substring(0, end) + closing;
                    assertFalse(Editor.complaints(typed).contains("internal-error"), typed);
                }
            }
        }
    }
}
