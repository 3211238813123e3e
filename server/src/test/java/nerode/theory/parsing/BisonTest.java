package nerode.theory.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.RandomGrammars;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BisonTest {
    @Test
    void lalrAndCanonicalVerdictsAgreeWithBison(@TempDir Path folder) throws IOException, InterruptedException {
        Random random = new Random(71);
        Set<List<Boolean>> verdicts = new HashSet<>();
        for (int count = 0; count < 200; count++) {
            Cfg grammar = count % 4 == 0 ? crossed(random) : RandomGrammars.next(random);
            Facts facts = new Facts(grammar);
            // Bison refuses an empty language.
            if (!facts.isEmpty()) {
                // Given useless rules, bison 3.8's canonical method can miss the conflict in an ambiguous grammar.
                Path file = Files.writeString(folder.resolve("grammar.y"), source(Rewrites.trim(grammar)));
                Budget budget = Budget.ofSteps(1_000_000);
                LrClasses classes = new LrClasses(facts, budget);
                List<Boolean> ours = Stream.of(LrClass.LALR1, LrClass.LR1)
                        .map(method -> classes.conflicts(method, budget).isEmpty())
                        .toList();
                assertEquals(List.of(takes(file, "lalr"), takes(file, "canonical-lr")), ours, Grammars.show(grammar));
                verdicts.add(ours);
            }
        }
        assertEquals(Set.of(List.of(true, true), List.of(false, true), List.of(false, false)), verdicts);
    }

    /** Two nonterminals with one body in four contexts, which is where merging states can do harm. */
    private static Cfg crossed(Random random) {
        String rules = Stream.of("a A", "a B", "b A", "b B")
                .map(front -> front + " " + "cde".charAt(random.nextInt(3)))
                .collect(Collectors.joining(" | "));
        String body = List.of("x", "x y", "x S y").get(random.nextInt(3));
        return Grammars.read("S -> " + rules + "; A -> " + body + "; B -> " + body);
    }

    private static String source(Cfg grammar) {
        StringBuilder text = new StringBuilder("%start " + grammar.name(grammar.start()) + "\n");
        text.append("%%\n");
        for (Rule rule : grammar.rules()) {
            text.append(Arrays.stream(rule.right())
                    .mapToObj(
                            symbol -> Rule.isTerminal(symbol) ? "'" + grammar.name(symbol) + "'" : grammar.name(symbol))
                    .collect(Collectors.joining(" ", grammar.name(rule.left()) + ": ", ";\n")));
        }
        return text.toString();
    }

    private static boolean takes(Path file, String type) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("bison", "-fsyntax-only", "-Dlr.type=" + type, file.toString())
                .directory(file.resolveSibling(".").toFile())
                .redirectErrorStream(true);
        Process bison;
        try {
            bison = command.start();
        } catch (IOException missing) {
            throw new AssertionError("This test needs bison on the PATH: apt-get install bison", missing);
        }
        String output = new String(bison.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, bison.waitFor(), output);
        return !output.contains("-Wconflicts-");
    }
}
