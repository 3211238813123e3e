package nerode.theory.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LeftRewritesTest {
    private interface Rewrite {
        Cfg apply(Cfg grammar, FreshNames fresh, Working working, Budget budget);
    }

    @Property(seed = "51", tries = 500)
    void eachRewriteHasItsFormAndEveryStageKeepsTheWords(@ForAll(supplier = RandomGrammars.class) Cfg grammar) {
        Cfg unwound = checked(Rewrites::noLeftRecursion, grammar);
        assertEquals(List.of(), Recursion.left(new Facts(unwound)).groups(), Grammars.show(grammar));
        assertSame(unwound, apply(Rewrites::noLeftRecursion, unwound));
        assertEquals(OptionalInt.empty(), Forms.firstNotLeftFactored(checked(Rewrites::leftFactored, grammar)));
        assertEquals(OptionalInt.empty(), Forms.firstNotGnf(checked(Rewrites::gnf, grammar)));
        List.<Rewrite>of(Rewrites::cnf, Rewrites::noEpsilon, Rewrites::noUnit).forEach(each -> checked(each, grammar));
    }

    @Property(seed = "54", tries = 120)
    void tangledGrammarsLoseTheirLeftRecursion(@ForAll Random random) {
        List<String> symbols = List.of(" S", " A", " B", " C", " D", " E", " a", " b");
        StringJoiner text = new StringJoiner(";");
        for (String left : symbols.subList(0, 6)) {
            for (int count = 2 + random.nextInt(3); count > 0; count--) {
                int length = random.nextInt(10) == 0 ? 8 : random.nextInt(4);
                text.add(random.ints(length, 0, symbols.size())
                        .mapToObj(symbols::get)
                        .collect(Collectors.joining("", left + " ->", "")));
            }
        }
        Cfg grammar = Grammars.read(text.toString());
        Cfg unwound = apply(Rewrites::noLeftRecursion, grammar);
        assertEquals(List.of(), Recursion.left(new Facts(unwound)).groups(), text.toString());
        assertEquals(firstWords(grammar), firstWords(unwound), text.toString());
    }

    /** Small grammars seldom outgrow substitution, so the other method is run on them directly. */
    @Property(seed = "52", tries = 400)
    void leftCornersKeepTheWords(@ForAll(supplier = RandomGrammars.class) Cfg grammar) {
        FreshNames fresh = Grammars.freshNames();
        Cfg cnf = Rewrites.cnf(grammar, fresh, steps());
        for (Tails tails : Tails.values()) {
            Draft draft = new Draft(cnf, Working.NONE, steps());
            List<Integer> all =
                    IntStream.range(0, cnf.nonterminals().size()).boxed().toList();
            new LeftCorners(draft, new Facts(cnf), all).transform(tails);
            Cfg result = draft.finish(fresh);
            assertEquals(BruteForce.words(grammar, 3), BruteForce.words(result, 3));
            assertEquals(List.of(), Recursion.left(new Facts(result)).groups());
        }
    }

    @Property(seed = "53", tries = 300)
    void inliningAndExtractingKeepTheWords(
            @ForAll(supplier = RandomGrammars.class) Cfg grammar, @ForAll Random random) {
        for (int nonterminal = 0; nonterminal < grammar.nonterminals().size(); nonterminal++) {
            int inlined = nonterminal;
            if (Refactorings.canInlineEverywhere(grammar, inlined)) {
                Cfg result = checked((g, f, w, b) -> Refactorings.inlineEverywhere(g, inlined, f, w, b), grammar);
                assertEquals(inlined == grammar.start(), result.nonterminals().contains(grammar.name(inlined)));
            }
            for (Place use :
                    new Facts(grammar).usesOf(inlined).stream().limit(1).toList()) {
                checked((g, f, w, b) -> Refactorings.inlineAt(g, use, f, w, b), grammar);
                int from = random.nextInt(use.position() + 1);
                checked(
                        (g, f, w, b) -> Refactorings.extract(g, use.rule(), from, use.position() + 1, f, w, b),
                        grammar);
            }
        }
    }

    @Test
    void leftRecursionGoesAsInTheBook() {
        assertRewrite(
                Rewrites::noLeftRecursion,
                "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
                "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id");
        assertRewrite(
                Rewrites::noLeftRecursion,
                "S -> A a | b; A -> A c | S d | ε",
                "S -> A a | b; A -> b d A' | A'; A' -> c A' | a d A' | ε");
        assertRewrite(
                Rewrites::noLeftRecursion,
                "S -> A S b | B; A -> a | ε; B -> c | ε",
                "S -> A S b S' | B S'; S' -> b S' | ε; A -> a; B -> c | ε");
        assertRewrite(Rewrites::noLeftRecursion, "S -> S a | S b", "S -> ");
    }

    @Test
    void factoringAndGnfReadLikeTheBook() {
        assertRewrite(
                Rewrites::leftFactored,
                "S -> i E t S | i E t S e S | a; E -> b",
                "S -> i E t S S' | a; S' -> e S | ε; E -> b");
        assertRewrite(Rewrites::leftFactored, "A -> a b c | a b d | a e", "A -> a A'; A' -> b A'' | e; A'' -> c | d");
        assertRewrite(Rewrites::gnf, "S -> a S b | ε", "S0 -> a S Tb | a Tb | ε; S -> a S Tb | a Tb; Tb -> b");
        assertRewrite(Rewrites::gnf, "S -> S a | b", "S -> b | b S'; S' -> a | a S'");
    }

    @Test
    void aPrefixBehindANonterminalIsFactoredWhereThatEnds() {
        assertRewrite(Rewrites::leftFactored, "S -> A b | a c; A -> a | d", "S -> a S' | d b; S' -> b | c");
        assertRewrite(Rewrites::leftFactored, "S -> A | B; A -> a A | b; B -> a B | c", "S -> a S | b | c");
        assertRewrite(
                Rewrites::leftFactored,
                "S -> B x | C y; B -> C z; C -> c C | d",
                "S -> C S'; S' -> z x | y; C -> c C | d");
        Cfg endless = Grammars.read("S -> A | B; A -> a A b | c; B -> a B c | d");
        assertSame(endless, apply(Rewrites::leftFactored, endless));
        assertEquals(1, HiddenPrefixes.in(endless, Budget.unlimited()).count());
    }

    @Test
    void whatSubstitutionDoublesStaysSmall() {
        Cfg grammar = Grammars.chain(40, "A# -> A@ a | A@ b", "A# -> A0 c | d");
        Cfg unwound = apply(Rewrites::noLeftRecursion, grammar);
        Cfg gnf = apply(Rewrites::gnf, grammar);
        assertEquals(List.of(), Recursion.left(new Facts(unwound)).groups());
        assertEquals(OptionalInt.empty(), Forms.firstNotGnf(gnf));
        for (Cfg result : List.of(unwound, gnf)) {
            assertTrue(result.rules().size() < 200);
            assertEquals(firstWords(grammar), firstWords(result));
        }
    }

    @Test
    void theWorkingNamesTheNullableSymbolsAndUnitPairs() {
        List<String> sets = new ArrayList<>();
        Working working = step -> step.set().ifPresent(set -> sets.add(set.name() + set.members()));
        Rewrites.cnf(Grammars.read("S -> A b | A; A -> a | ε; U -> a"), Grammars.freshNames(), working, steps());
        assertEquals(List.of("Useless[[U]]", "Nullable[[S], [A]]", "Unit pairs[[S, A]]"), sets);
    }

    @Test
    void aNonterminalInItsOwnRulesIsNotInlinedEverywhere() {
        assertFalse(Refactorings.canInlineEverywhere(Grammars.read("S -> A; A -> a A | b"), 1));
    }

    private static List<List<Integer>> firstWords(Cfg grammar) {
        return FirstDerivedWords.of(new Facts(grammar), grammar.start(), 10, steps()).stream()
                .map(BruteForce::list)
                .toList();
    }

    private static Cfg checked(Rewrite rewrite, Cfg grammar) {
        List<Cfg> stages = new ArrayList<>();
        Cfg result = rewrite.apply(grammar, Grammars.freshNames(), step -> stages.add(step.grammar()), steps());
        assertEquals(Grammars.show(apply(rewrite, grammar)), Grammars.show(result));
        assertEquals(grammar.terminals(), result.terminals());
        if (!stages.isEmpty()) {
            assertEquals(Grammars.show(result), Grammars.show(stages.remove(stages.size() - 1)));
        }
        assertEquals(BruteForce.words(grammar, 4), BruteForce.words(result, 4), Grammars.show(grammar));
        List<List<Integer>> words = BruteForce.words(grammar, 2);
        stages.forEach(stage -> assertEquals(words, BruteForce.words(stage, 2), Grammars.show(grammar)));
        return result;
    }

    private static void assertRewrite(Rewrite rewrite, String grammar, String expected) {
        assertEquals(expected, Grammars.show(apply(rewrite, Grammars.read(grammar))));
    }

    private static Cfg apply(Rewrite rewrite, Cfg grammar) {
        return rewrite.apply(grammar, Grammars.freshNames(), Working.NONE, steps());
    }

    private static Budget steps() {
        return Budget.ofSteps(20_000_000);
    }
}
