package nerode.ide.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nerode.ide.Diagnostic;
import nerode.ide.Diagnostics;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.Grade;
import nerode.ide.Grader;
import nerode.ide.Section;
import nerode.ide.Worksheet;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.Limit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetChecksTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            { w ∈ {0,1}* | #01(w) = #10(w) }                   => regular
            { w x w^R | w, x ∈ {a,b}+ }                        => regular
            { x c y | x, y ∈ {a,b}*, x[1] = y[-1] }            => regular
            { w ∈ {a,b}* | no substring s of w has #a(s) > #b(s) + 2 } => regular
            { a^n b^m | n * m ≥ 3 }                            => regular
            { a^n | n is prime, n < 12 }                       => regular
            { a^n b^m | n ≠ m }                                => context-free
            { a^i b^j c^k d^l | i + j = k + l }                => context-free
            { w ∈ {a,b}* | #b(w) ≤ #a(w) ≤ 2#b(w) }            => context-free
            { xy | x, y ∈ {0,1}*, |x| = |y|, x ≠ y }           => context-free
            { w # x | w, x ∈ {0,1}*, x contains w^R }          => context-free
            complement({ a^n b^n c^n | n ≥ 0 })                => context-free
            { ww | w ∈ {0,1}* }                                => neither
            { a^i b^j c^k | i ≠ j, j ≠ k, i ≠ k }              => neither
            { a^n b^n | n ≥ 0 } {c}* ∩ {a}* { b^n c^n }        => neither
            { a^n | n is not prime }                           => neither
            { a^n b^m | n is prime or m is prime }             => neither
            { a^n b^j | n ≤ j^2 }                              => neither
            { a^i b^j c^k | k = i * j }                        => neither
            """)
    void aClassIsProvedOrRefuted(String set, String rank) {
        assertEquals(
                List.of(),
                problems("let L = " + set + "\ncheck is " + (rank.equals("regular") ? "" : "not ")
                        + "regular\ncheck is " + (rank.equals("neither") ? "not " : "") + "context-free"));
    }

    private static List<String> problems(String text) {
        return Diagnostics.all(Editor.open(text), section -> true, Budget.ofSteps(20_000_000)).stream()
                .map(Diagnostic::problem)
                .filter(problem -> problem.code().id().startsWith("check") || problem.severity() == Severity.ERROR)
                .map(Problem::message)
                .toList();
    }

    @Test
    void aWitnessComesWithTheConditionThatItBreaks() {
        assertEquals(
                List.of(
                        "\"ac\" is in Mine but not in L: i = 1, j = 0, k = 1, which breaks the condition i = j or j = k."),
                problems("""
                        let L = { a^i b^j c^k | i = j or j = k }
                        grammar Mine
                          S -> Sc | aS | X | Y
                          X -> aXb | ε
                          Y -> bYc | ε
                          check == L
                        """));
    }

    @Test
    void aDifferenceThatNoSearchWouldReachIsFound() {
        assertTrue(problems("S -> aSbS | bSaS | ε\ncheck <= { w ∈ {a,b}* | #a(w) = #b(w), #a(w) ≠ 17 }")
                .get(0)
                .contains("#a(w) = 17"));
        assertTrue(
                problems("S -> aSb | ε\ncheck == { a^n b^n | n ≠ 300 }").get(0).contains("n = 300"));
    }

    @Test
    void aBoundOnEverySubstringGivesTheRightMachine() {
        assertEquals(List.of(), problems("""
                let L = { w ∈ {a,b}* | every substring s of w has -1 ≤ #a(s) - #b(s) ≤ 1 }
                  check == /(b+ε)(ab)*(a+ε)/
                let M = { w ∈ {a,b}* | some substring s of w has #a(s) ≥ #b(s) + 3 }
                  check == /(a+b)*aa(ba)*a(a+b)*/
                """));
    }

    @Test
    void rightAnswersAreProved() {
        assertEquals(List.of(), problems("""
                grammar A
                  S -> aSb | aSbb | ε
                  check == { a^i b^j | i ≤ j ≤ 2i }
                  check disjoint { a^n b^3n | n ≥ 1 }
                grammar B
                  S -> SS | aSb | ε
                  check == { w | #a(w) = #b(w), every prefix p of w has #a(p) ≥ #b(p) }
                let C = { a^n b^n c^n } ∩ { w ∈ {a,b,c}* | #a(w) > #c(w) }
                  check is empty
                let D = { a^n b^n c^n }
                  check is not finite
                """));
    }

    @Test
    void aGrammarsClassIsProvedAndItsMachineIsThenGiven() {
        String grammar = "grammar G\n  S -> SS | a\n  check is regular\n";
        assertEquals(
                List.of(),
                problems(grammar + "grammar E\n  E -> E+E | (E) | a\n  check is not regular\n  check is context-free"));
        assertTrue(Editor.convert("regex", grammar).startsWith("regex G = aa*"));
    }

    @Test
    void aSetIsConverted() {
        assertEquals("grammar L\n  S -> aSbb | abb\n", Editor.convert("grammar", "let L = { a^n b^2n | n ≥ 1 }\n"));
        for (String target : List.of("minimal", "regex", "grammar", "pda")) {
            String converted =
                    Editor.convert(target, "let L = { w ∈ {0,1}* | w ends with 01 }\n  check == /(0+1)*01/\n");
            assertFalse(converted.startsWith("let"));
            assertEquals(List.of(), problems(converted));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            { a^n b^n }                     => a^p b^p                         => ``
            { a^n b^m | n ≠ m }             => a^p b^{p+p!}                    => ``
            { a^n b^n | n > 100 }           => a^p b^p                         => ``
            { 1^{n^2} }                     => 1^{p^2}                         => ``
            { a^n b^n c^n }                 => a^p b^p c^p as context-free     => ``
            { a^n b^n }                     => a^p b^{p+1}                     => is not in L
            { a^n b^n }                     => aabb                            => fewer than p symbols
            { a^n b^m | n ≠ m }             => a^p b^{p+1}                     => y = a^2
            { a^n b^n | n < 50 } ∪ /a*b*/   => a^p b^p                         => y = a
            { ww | w ∈ {0,1}* }             => 0^p 1 0^p 1 as context-free     => v = 0
            """)
    void aChosenWordIsJudged(String set, String word, String fault) {
        List<String> problems = problems("let L = " + set + "\ncheck cannot pump " + word);
        assertTrue(fault.isEmpty() ? problems.isEmpty() : problems.get(0).contains(fault), problems.toString());
    }

    @Test
    void showStepsPrintsTheProof() {
        String text = "let L = { a^n b^n c^n }\n  check is not context-free\n";
        Document document = Editor.open(text);
        Worksheet sheet = Worksheet.at(document, Span.at(text.indexOf("context")), Editor.budget())
                .get(0);
        String proof = Worksheet.find(document, sheet.block(), sheet.topic(), Editor.budget())
                .orElseThrow()
                .write(Editor.budget())
                .plainText();
        assertTrue(
                proof.contains("Take s = a^p b^p c^p") && proof.contains("Case 5") && !proof.contains("Case 6"), proof);
    }

    @Test
    void aSetIsAReferenceForMarking() {
        Document reference = Editor.open("let L = { a^n b^n | n ≥ 1 }");
        Section block = reference.blocks().get(0);
        Grader grader = new Grader(reference, block, reference.languageOf(block).orElseThrow());
        assertEquals(
                Grade.Verdict.EQUAL,
                grader.grade(Editor.open("S -> aA\nA -> aAb | b"), Editor.budget())
                        .verdict());
        assertEquals(
                "ε is in the submission but not in the reference: n = 0, which breaks the condition n ≥ 1.",
                grader.grade(Editor.open("S -> aSb | ε"), Editor.budget()).reason());
    }

    @Test
    void arithmeticThatExplodesMeetsANamedLimitAndWordsAreStillAnswered() {
        String text = "let L = { a^n | n mod 1000003 = 2 }\n  check accepts aa\n  check is regular";
        assertEquals(1, problems(text).size());
        assertTrue(
                problems(text).get(0).contains(Limit.CASES.description()),
                problems(text).toString());
        assertEquals(
                List.of(),
                problems("let L = { a^{2^{2^n}} }\n  check accepts aa, aaaa\n  check rejects ε, a, aaaaaaaa"));
    }
}
