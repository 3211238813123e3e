package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.GeneratedParser;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.ambiguity.ParserConflict;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;
import nerode.theory.parsing.ResolvedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random yacc files under random precedences, against Bison itself. */
class BisonConflictsTest {
    private static final List<String> TOKENS = List.of("'a'", "'b'", "'c'", "D", "error", "END");
    private static final List<String> RULES = List.of("s", "t", "u");

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String file(Random random, String type) {
        StringBuilder text = new StringBuilder("%token D END 0\n%define lr.type " + type + "\n");
        List<String> ranked = new ArrayList<>(TOKENS.subList(0, 4));
        Collections.shuffle(ranked, random);
        for (String token : ranked.subList(0, random.nextInt(5))) {
            boolean joins = text.charAt(text.length() - 1) == ' ' && random.nextInt(3) == 0;
            text.append(joins ? "" : "\n" + any(List.of("%left", "%right", "%nonassoc", "%precedence"), random))
                    .append(' ')
                    .append(token)
                    .append(' ');
        }
        text.append("\n%%\n");
        for (String rule : RULES) {
            // The first alternative makes every rule useful: Bison's canonical tables can be wrong beside useless ones.
            text.append(rule).append(" : ").append(rule.equals("s") ? "t u" : any(TOKENS.subList(0, 4), random));
            for (int count = random.nextInt(4); count > 0; count--) {
                text.append(" |");
                for (int length = random.nextInt(4); length > 0; length--) {
                    int sort = random.nextInt(20);
                    text.append(' ')
                            .append(
                                    sort < 9
                                            ? any(RULES, random)
                                            : sort < 18
                                                    ? any(TOKENS.subList(0, 4), random)
                                                    : sort == 18 ? "{ }" : any(TOKENS, random));
                }
                text.append(random.nextInt(5) == 0 ? " %prec " + any(TOKENS.subList(0, 4), random) : "");
            }
            text.append(" ;\n");
        }
        return text.toString();
    }

    private static List<Integer> bison(Path file) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder("bison", "-fsyntax-only", file.toString()).redirectErrorStream(true);
        command.environment().put("LC_ALL", "C");
        Process bison = command.start();
        String output = new String(bison.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, bison.waitFor(), output);
        return Stream.of("shift", "reduce")
                .map(kind -> Pattern.compile("([0-9]+) " + kind + "/reduce conflict")
                        .matcher(output)
                        .results()
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .sum())
                .toList();
    }

    @Test
    void conflictsAreCountedAsBisonCountsThem(@TempDir Path folder) throws IOException, InterruptedException {
        Random random = new Random(18);
        Set<ParserConflict.Kind> kinds = EnumSet.noneOf(ParserConflict.Kind.class);
        for (int count = 0; count < Integer.getInteger("bison.files", 150); count++) {
            String type = count % 5 == 0 ? "canonical-lr" : count % 5 == 1 ? "ielr" : "lalr";
            String text = file(random, type);
            ContextFreeLanguage language = GrammarFiles.language(GrammarFiles.open("p.y", text));
            GeneratedParser parser = language.generatedParser().orElseThrow();
            ResolvedTable table = parser.table(Editor.budget());
            List<Integer> ours = List.of(table.shiftReduceCount(), table.reduceReduceCount());
            List<Integer> theirs = bison(Files.writeString(folder.resolve("p.y"), text));
            // How often IELR(1) repeats a conflict depends on the order in which its states are split.
            UnaryOperator<List<Integer>> compared = counts ->
                    type.equals("ielr") ? counts.stream().map(Integer::signum).toList() : counts;
            assertEquals(compared.apply(theirs), compared.apply(ours), text);
            for (ParserConflict conflict :
                    count % 3 == 0 ? parser.conflicts(Budget.ofSteps(20_000)) : List.<ParserConflict>of()) {
                kinds.add(conflict.kind());
                assertExampleHolds(conflict, language, text);
            }
        }
        assertTrue(kinds.containsAll(EnumSet.complementOf(EnumSet.of(ParserConflict.Kind.MERGING))), kinds.toString());
    }

    private static void assertExampleHolds(ParserConflict conflict, ContextFreeLanguage language, String text) {
        conflict.example().ifPresent(example -> {
            int[] word = example.reducing().tree().word();
            int place = example.reducing().place();
            assertEquals(language.cfg().start(), example.other().tree().symbol(), text);
            assertTrue(
                    place >= word.length || word[place] == conflict.terminals().get(0), text);
            if (conflict.kind() != ParserConflict.Kind.MERGING) {
                assertTrue(
                        Arrays.equals(
                                word,
                                0,
                                Math.min(place, word.length),
                                example.other().tree().word(),
                                0,
                                Math.min(place, word.length)),
                        text);
            }
            if (conflict.kind() == ParserConflict.Kind.AMBIGUITY) {
                Parse parse = new EarleyParser(language.shortest(Editor.budget()), Editor.budget())
                        .parse(word, Editor.budget());
                assertTrue(((Parse.Accepted) parse).secondTree(Editor.budget()).isPresent(), text);
            }
        });
    }

    @Test
    void everyFixEndsItsConflictAndLeavesAFileThatBisonTakes(@TempDir Path folder)
            throws IOException, InterruptedException {
        Random random = new Random(19);
        int fixes = 0;
        while (fixes < 60) {
            String text = file(random, "lalr");
            Document document = GrammarFiles.open("p.y", text);
            Budget budget = Budget.ofSteps(5_000);
            List<Problem> problems = Diagnostics.all(document, section -> true, budget).stream()
                    .map(Diagnostic::problem)
                    .filter(problem -> problem.message().contains("/reduce conflict"))
                    .toList();
            List<ParserConflict> conflicts = GrammarFiles.language(document)
                    .generatedParser()
                    .orElseThrow()
                    .conflicts(budget);
            for (ParserConflict conflict : conflicts) {
                Span place = GrammarFiles.language(document)
                        .origin()
                        .orElseThrow()
                        .notes()
                        .get(conflict.rule())
                        .span();
                for (Problem problem : problems) {
                    if (conflict.rival().isEmpty()
                            && problem.span().equals(place)
                            && problem.message().startsWith("Shift")) {
                        for (Fix fix : problem.fixes()) {
                            assertEnds(
                                    conflict,
                                    document.source()
                                            .with(fix.edits().apply(budget))
                                            .text(),
                                    folder);
                            fixes++;
                        }
                    }
                }
            }
        }
    }

    private static void assertEnds(ParserConflict conflict, String fixed, Path folder)
            throws IOException, InterruptedException {
        ResolvedTable table = GrammarFiles.language(GrammarFiles.open("p.y", fixed))
                .generatedParser()
                .orElseThrow()
                .table(Editor.budget());
        assertEquals(
                List.of(table.shiftReduceCount(), table.reduceReduceCount()),
                bison(Files.writeString(folder.resolve("p.y"), fixed)),
                fixed);
        for (ResolvedTable.Cell cell : table.conflicts()) {
            assertFalse(
                    cell.shifts()
                            && cell.terminal() == conflict.terminals().get(0)
                            && table.automaton().items().rule(cell.items()[0]) == conflict.rule(),
                    fixed);
        }
    }
}
