package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class StepsTest {
    static void assertSteps(String topic, String text, String... pieces) {
        Document document = Editor.open(text);
        String steps = Worksheet.find(document, document.blocks().get(0), topic, Editor.budget())
                .orElseThrow()
                .write(Editor.budget())
                .markdown();
        for (String piece : pieces) {
            assertTrue(steps.contains(piece), () -> piece + " in\n" + steps);
        }
    }

    @Test
    void closuresAndTheSubsetTable() {
        assertSteps(
                "dfa",
                "nfa M\nstart p\nfinal q\np -> q : ε\np -> p : a\nq -> q : \"|\"",
                "| `p` | `{p, q}` |",
                "| `state` | `a` | `\\|` |",
                "| `→ * {p, q}` | `{p, q}` | `{q}` |",
                "| `∅` | `∅` | `∅` |");
    }

    @Test
    void partitionsAndPairs() {
        assertSteps(
                "minimal",
                "dfa M\nstart A\nfinal C D\nA -> B : a\nB -> C : a\nC -> D : a\nD -> D : a\nU -> A : a",
                "no word reaches: `U`",
                "π0 = {A, B} {C, D}\nπ1 = {A} {B} {C, D}\n",
                "Pass 1 marks:\n\n```text\n(A, B), since a takes it to (B, C)\n",
                "| `B` | `1: a` |  |  |",
                "| `D` | `0: ε` | `0: ε` | `≡` |",
                "| `{C, D}` | `[C,D]` |");
    }

    private static final String A_STAR_B = "dfa M\nstart p\nfinal q\np -> p : a\np -> q : b";

    @Test
    void eliminationNamesEachIdentityAndDrawsEachMachine() {
        assertSteps(
                "regex-elimination", A_STAR_B, "### Remove p", "by εr = rε = r", "label=\"start\"", "regex M = a*b");
    }

    @Test
    void aPlainerExpressionComesWithItsMachine() {
        assertSteps(
                "regex",
                "dfa M\nstart p\nfinal q\np -> p : b\np -> q : a\nq -> q : a\nq -> p : b",
                "## A shorter expression",
                "| `→ n0` |",
                "reads `(a+b)*a`.\n\n## Result");
    }

    @Test
    void ardensRuleOnEitherSide() {
        assertSteps("regex-arden", A_STAR_B, "p = p a + ε", "by Arden's rule, with P = a and Q = ε", "regex M = a*b");
        assertSteps("regex-arden", "gnfa M\nA = aA + bb", "A = aA + bb\nL = A", "= a*bb ");
    }

    @Test
    void kleenesTable() {
        assertSteps(
                "regex-kleene", A_STAR_B, "by (ε + r)* = r*", "| `r_12^(k)` | `b` | `a*b` | `a*b` |", "L = r_12^(2)");
    }

    @Test
    void anExpressionsMachineIsBuiltBeforeItsClosuresAreListed() {
        assertSteps(
                "dfa",
                "regex R = a*",
                "`a`, from `q1` to `q2`",
                "`a*`, from `q0` to `q3`",
                "| `→ q0` | `∅` | `{q1, q3}` |",
                "## ε-closures");
    }

    @Test
    void aProductKeepsTheUsersNames() {
        String machines = "\ndfa E\nstart e\nfinal e\ne -> o : a\no -> e : a\ndfa Z\nstart z\nfinal z\nz -> z : a";
        assertSteps("dfa", "let P = intersect(E, Z)" + machines, "| `→ * [e,z]` | `[o,z]` |", "[o,z] -> [e,z] : a");
        assertSteps("dfa", "let P = difference(Z, E)" + machines, "| `* [z,o]` | `[z,e]` |");
        assertSteps("dfa", "let P = complement(E)" + machines, "| `* o` | `e` |", "final o");
        assertSteps(
                "minimal",
                "let P = intersect(/(a+b)*aba(a+b)*/, /(a+b)*bb(a+b)*/)",
                "The product table",
                "## Partitions");
    }

    @Test
    void theSetsOfTrimGrowRoundByRound() {
        assertSteps(
                "trim",
                "S -> AB | A\nA -> a\nB -> bB\nC -> c",
                "| `1` | `{A, C}` |",
                "| `2` | `{S, A, C}` | `S → A` |",
                "Not generating: `B`",
                "Not reachable: `C`");
    }

    @Test
    void rulesAndMovesAreGroupedByPurpose() {
        String machine = " M\nstart p\nfinal q\np -> q : a / a, R";
        assertSteps("grammar", "let U = union(G, G)\ngrammar G\nS -> aSb | ε", "A new start symbol", "The rules of G:");
        assertSteps("grammar", "tm" + machine, "Guess a word", "Make a move", "Once the machine accepts");
        assertSteps("grammar", "lba" + machine, "Guess a word", "Make a move to the right", "In a final state");
        assertSteps("tm", "S -> aSb | ab", "Apply S → a b at the cursor", "Compare the form");
        assertSteps("lba", "S -> aSb | ab", "Undo S → a b", "Accept if only the start symbol");
    }

    @Test
    void whatAConversionDropsOrCannotDoIsSaid() {
        assertSteps("moore", "mealy M\nstart p\np -> p : a/0\nx -> p : a/1", "// No word reaches x");
        assertSteps("left-factored", "E -> E+a | a", "since E is left-recursive", "stays as it is");
        assertSteps("left-factored", "S -> A | B\nA -> aAb | c\nB -> aBc | d", "S → A and S → B can both begin with a");
    }

    @Test
    void mooreAndMealyTables() {
        assertSteps(
                "moore",
                "mealy M\nstart p\np -> p : a/0, b/1",
                "| `→ p` | `p/0` | `p/1` |",
                "| `[p,1]` | `[p,0]` | `[p,1]` | `1` |");
    }

    @Test
    void theStagesOfAGrammarsRewrite() {
        assertSteps("cnf", "S -> aSb | ε", "S → aSb | ab", "## Result", "S0 -> AX1 | AB | ε");
        assertSteps("no-left-recursion", "E -> E+a | a", "E' → +aE' | ε");
    }

    @Test
    void theMovesOfAPushdownMachine() {
        assertSteps("pda", "S -> aSb | ε", "q -> q : ε, S / aSb", "q -> q : a, a / ε");
        assertSteps(
                "grammar",
                "pda M\nstart p\nbottom Z\naccept by empty stack\np -> p : a, Z / ε",
                "For `p -> p : a, Z / ε`",
                "[p,Z,p] → a");
    }

    @Test
    void parsingTables() {
        assertSteps(
                "ll1",
                "S -> aSb | ε",
                "| `S` | `yes` | `{a, ε}` | `{b, $}` |",
                "| `S` | `S → aSb` | `S → ε` | `S → ε` |",
                "**LL(1)**");
        assertSteps("lr0", "S -> aS | a", "I0:\n  S' → • S\n  S → • a S", "`⚠ s2 ‖ r2`", "**not LR(0)**");
    }
}
