package nerode.ide;

import static nerode.ide.GrammarFiles.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.navigation.Index;
import nerode.ide.rename.Rename;
import nerode.notation.EbnfPrinter;
import nerode.problem.Fix;
import nerode.text.Source;
import nerode.text.Span;
import org.junit.jupiter.api.Test;

class EbnfBlockTest {
    private static final String LISTS = """
            ebnf Lists
              // of items
              start item list
              item = [a-c]+ (* letters *)
                   | "(" item list? ")"
              item list = item { "," item } // commas
              check accepts "ab,(c)", "()"
              check rejects "a,"
            """;

    @Test
    void hasChecksAndCanBeComparedWithOtherBlocks() {
        assertEquals(List.of(), Editor.complaints(LISTS));
        assertEquals(List.of(), Editor.complaints("ebnf E\n  S -> (a | b)* c\n  check E == R\nregex R = (a|b)*c\n"));
        assertEquals(List.of("ambiguous"), Editor.complaints("ebnf E\n  S -> a* a*\n"));
        assertEquals(List.of("unreachable-symbol"), Editor.complaints("ebnf E\n  S -> a\n  T -> b\n"));
        assertEquals(
                List.of("syntax"),
                Editor.complaints("ebnf E\n  S -> (\"a\" | b\n  check accepts a\n").stream()
                        .filter(code -> !code.startsWith("check"))
                        .toList());
    }

    @Test
    void isWrittenOutWithItsCommentsAndChecks() {
        for (String target : List.of("grammar", "cnf")) {
            String plain = Editor.convert(target, LISTS);
            assertHas(plain, "grammar Lists", "// of items", "letters", "// commas", "check rejects");
            assertEquals(List.of(), Editor.complaints(plain), plain);
        }
    }

    @Test
    void aNonterminalIsRenamedInItsStartLineToo() {
        Document document = Editor.open(LISTS);
        assertEquals(
                LISTS.replace("item list", "items"),
                document.source()
                        .with(Rename.edits(new Index(document), LISTS.indexOf("item list ="), "items"))
                        .text());
    }

    @Test
    void plainRulesAreFolded() {
        assertEquals(
                "ebnf G\n  E -> T (\"+\" T)* // sums\n  T -> A | \"i\" E (\"e\" E)?\n  A -> \"a\"+\n  check accepts a\n",
                printed(
                        "grammar G\n  E -> T R // sums\n  R -> + T R | ε\n  T -> A | i E | i E e E\n  A -> a A | a\n  check accepts a\n"));
    }

    private static String printed(String text) {
        return EbnfPrinter.print(Editor.open(text).blocks().get(0).block())
                .source()
                .text();
    }

    @Test
    void foldingKeepsTheWords() {
        Random random = new Random(18);
        for (int count = 0; count < 300; count++) {
            StringBuilder text = new StringBuilder();
            for (String left : List.of("S", "A", "B")) {
                text.append(left)
                        .append(" -> ")
                        .append(Stream.generate(() -> random.ints(random.nextInt(4), 0, 5)
                                        .mapToObj(i -> "SABab".substring(i, i + 1))
                                        .collect(Collectors.joining()))
                                .limit(1 + random.nextInt(3))
                                .map(row -> row.isEmpty() ? "ε" : row)
                                .collect(Collectors.joining(" | ")))
                        .append('\n');
            }
            String folded = printed(text.toString());
            assertEquals(
                    GrammarFiles.language(Editor.open(text.toString())).firstWords(20, Editor.budget()),
                    GrammarFiles.language(Editor.open(folded)).firstWords(20, Editor.budget()),
                    text + folded);
        }
    }

    @Test
    void isTheFirstFixWhereAGrammarLooksLikeEbnf() {
        Map.of(
                        "grammar G\n  S -> (a|b)*c // all\n",
                        "ebnf G\n  S -> (a | b)* c // all\n",
                        "E -> T { + T }\nT -> id | ( E ) | id := [ - ] E\n",
                        "ebnf\nE -> T { \"+\" T }\nT -> \"id\" | \"(\" E \")\" | \"id\" \":=\" [ \"-\" ] E\n")
                .forEach((before, after) -> {
                    Fix first =
                            Editor.problem("unclear-notation", before).fixes().get(0);
                    assertEquals("Make it an ebnf block", first.title());
                    assertEquals(
                            after,
                            new Source(before)
                                    .with(first.edits().apply(Editor.budget()))
                                    .text());
                });
    }

    @Test
    void noRuleIsInlinedOrExtracted() {
        Document document = Editor.open("ebnf E\n  S -> a (b T c)* d\n  T -> e | f\n");
        List<Action> actions = Actions.at(document, new Span(17, 27), Editor.budget());
        assertEquals(
                List.of(),
                actions.stream()
                        .map(Action::kind)
                        .filter(kind -> !kind.startsWith(Action.REWRITE))
                        .toList());
    }
}
