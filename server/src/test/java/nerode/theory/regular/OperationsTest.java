package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.SpecialOperations;
import java.util.List;
import java.util.Map;
import java.util.Random;
import nerode.theory.Alphabet;
import nerode.theory.expression.Expressions;
import nerode.theory.expression.Regex;
import nerode.theory.expression.StateElimination;
import nerode.theory.expression.Thompson;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OperationsTest extends MachineProperties {
    @Property(seed = "1")
    void binaryOperationsAgreeWithBrics(@ForAll("machines") Nfa left, @ForAll("machines") Nfa right) {
        Automaton l = Oracles.brics(left);
        Automaton r = Oracles.brics(right);
        Alphabet both = left.alphabet().union(right.alphabet());
        assertResult(l.union(r), both, NfaOperations.union(left, right, budget));
        assertResult(l.intersection(r), both, NfaOperations.intersect(left, right, budget));
        assertResult(l.minus(r), both, NfaOperations.difference(left, right, budget));
        assertResult(l.concatenate(r), both, NfaOperations.concat(left, right, budget));
    }

    @Property(seed = "2")
    void unaryOperationsAgreeWithBrics(@ForAll("machines") Nfa nfa) {
        Automaton oracle = Oracles.brics(nfa);
        Alphabet alphabet = nfa.alphabet();
        Nfa complement = NfaOperations.complement(nfa, budget);
        assertResult(Oracles.everything(alphabet).minus(oracle), alphabet, complement);
        assertTrue(complement.isDeterministic() && complement.isComplete());
        assertResult(oracle.repeat(), alphabet, NfaOperations.star(nfa, budget));
        assertResult(oracle.repeat(1), alphabet, NfaOperations.plus(nfa, budget));
        SpecialOperations.reverse(oracle);
        assertResult(oracle, alphabet, NfaOperations.reverse(nfa, budget));
    }

    @Property(seed = "3")
    void imagesAgreeWithBrics(@ForAll("machines") Nfa nfa, @ForAll Random random) {
        String image = randomWord(random, Alphabet.of("b", "c"));
        Nfa mapped = Substitutions.map(nfa, Map.of("a", symbols(image)), budget);
        Oracles.assertLanguage(Oracles.brics(nfa).subst('a', image), mapped);
        assertFalse(mapped.alphabet().contains("a"));
    }

    @Property(seed = "4")
    void aPreimageHoldsTheWordsWhoseImagesAreAccepted(@ForAll("machines") Nfa nfa, @ForAll Random random) {
        String x = randomWord(random, Machines.AB);
        String y = randomWord(random, Machines.AB);
        Nfa preimage = Substitutions.preimage(nfa, Map.of("x", symbols(x), "y", symbols(y)), budget);
        assertEquals(Alphabet.of("x", "y"), preimage.alphabet());
        Automaton oracle = Oracles.brics(nfa);
        Automaton actual = Oracles.brics(preimage);
        for (String word : Words.upTo(5, preimage.alphabet())) {
            assertEquals(oracle.run(word.replace("x", x).replace("y", y)), actual.run(word));
        }
    }

    @Property(seed = "5", tries = 150)
    void substitutingInTheMachineIsSubstitutingInTheExpression(@ForAll Random random) {
        Regex outer = Expressions.random(random, 3);
        Nfa inner = Machines.randomNfa(random);
        Regex expected =
                replaceA(outer, StateElimination.plainest(inner, budget).expression());
        Oracles.assertLanguage(
                Expressions.brics(expected),
                Substitutions.substitute(Thompson.machine(outer, budget), Map.of("a", inner), budget));
    }

    @Test
    void symbolsAreMappedAllAtOnce() {
        Nfa swapped =
                Substitutions.map(Machines.of("0a1 1b2", 2), Map.of("a", List.of("b"), "b", List.of("a")), budget);
        assertResult(Automaton.makeString("ba"), Machines.AB, swapped);
    }

    private static Regex replaceA(Regex regex, Regex replacement) {
        List<Regex> operands = regex.operands().stream()
                .map(operand -> replaceA(operand, replacement))
                .toList();
        if (regex instanceof Regex.Power power) {
            return new Regex.Power(operands.get(0), power.count());
        }
        if (regex instanceof Regex.Repeat) {
            Regex body = operands.get(0);
            return regex instanceof Regex.Star
                    ? new Regex.Star(body)
                    : regex instanceof Regex.Plus ? new Regex.Plus(body) : new Regex.Option(body);
        }
        if (operands.isEmpty()) {
            return regex.equals(new Regex.Symbol("a")) ? replacement : regex;
        }
        return regex instanceof Regex.Union ? new Regex.Union(operands) : new Regex.Concat(operands);
    }

    private static String randomWord(Random random, Alphabet alphabet) {
        return Words.spell(
                alphabet, random.ints(random.nextInt(4), 0, alphabet.size()).toArray());
    }

    private static List<String> symbols(String word) {
        return word.chars().mapToObj(Character::toString).toList();
    }

    private static void assertResult(Automaton language, Alphabet alphabet, Nfa actual) {
        Oracles.assertLanguage(language, actual);
        assertEquals(alphabet, actual.alphabet());
        assertTrue(actual.starts().length > 0);
    }
}
