package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import nerode.text.Span;
import org.junit.jupiter.api.Test;

class MenuTest {
    private static final String SLIP = "dfa M\n  start q0\n  final q1\n  q0 -> q1 : a\n  q1 -> ‸qo : a, b\n";

    private static Menu menu(String text) {
        Document document = Editor.open(text);
        Editor.diagnostics(document);
        return Menu.at(document, Span.at(text.indexOf('‸')), Editor.budget());
    }

    private static List<String> titles(List<Action> actions) {
        return actions.stream().map(Action::title).toList();
    }

    @Test
    void theRepairOfASlipComesBeforeItsRemoval() {
        List<String> fixes = titles(menu(SLIP).fixes());
        assertEquals("Change to q0", fixes.get(0));
        assertEquals("Remove qo", fixes.get(fixes.size() - 1));
        assertEquals(
                "Change to q0",
                titles(menu("nfa M\nstart qo\nfinal q1\n‸q0 -> q1 : a\nq1 -> q0 : b")
                                .fixes())
                        .get(0));
    }

    @Test
    void noSquiggleHasMoreThanEightEntriesOrOneTwice() {
        Random random = new Random(14);
        for (int round = 0; round < 150; round++) {
            Document document = Editor.open(HalfTyped.block(random).text());
            for (Diagnostic mark : Editor.diagnostics(document)) {
                if (mark.section().block().header().isPresent()
                        && mark.section().block().title().touches(mark.problem().span())) {
                    continue;
                }
                Menu menu = Menu.at(document, Span.at(mark.span().start()), Editor.budget());
                List<String> titles = titles(Stream.concat(menu.fixes().stream(), menu.conversions().stream())
                        .toList());
                long others = Stream.of(
                                menu.searchable().isPresent(),
                                menu.witnessed().isPresent(),
                                menu.converts(),
                                menu.shows())
                        .filter(is -> is)
                        .count();
                assertTrue(titles.size() + others <= 8, titles::toString);
                assertEquals(titles.size(), Set.copyOf(titles).size(), titles::toString);
            }
        }
    }

    @Test
    void theHeaderHasEveryConversionAndTheBodyOnlyTheFirst() {
        String body = "\n  start p\n  final q\n  p -> p : ‸a\n  p -> q : a\n";
        assertEquals(List.of("Minimize, as a DFA"), titles(menu("nfa M" + body).conversions()));
        assertTrue(titles(menu("nfa ‸M" + body.replace("‸", "")).conversions())
                .containsAll(List.of("Convert to DFA", "Convert to regular expression")));
        assertTrue(titles(menu("S -> aSb | A\nA -> ‸c").conversions()).get(0).startsWith("Convert to CNF"));
    }

    @Test
    void aGrammarHasItsTablesOnEveryLine() {
        assertTrue(Worksheet.at(Editor.open("S -> aA\nA -> b"), Span.at(10), Editor.budget()).stream()
                .anyMatch(sheet -> sheet.topic().equals("lalr1")));
    }

    private static String added(String target, String text) {
        Document document = Editor.open(text);
        Section last = document.blocks().get(document.blocks().size() - 1);
        Action action = Actions.additions(document, last, Editor.budget()).stream()
                .filter(each -> each.kind().equals("refactor.add." + target))
                .findFirst()
                .orElseThrow();
        return document.source().with(action.edits(Editor.budget())).text();
    }

    @Test
    void homeworkKeepsTheNfaTheDfaAndTheMinimalDfa() {
        String text = "regex R = (a+b)*abb // ends in abb\n  check accepts abb\n";
        String all = added("minimal", added("dfa", added("nfa", text)));
        assertTrue(all.startsWith(text), all);
        assertEquals(
                List.of("R", "R_nfa", "R_dfa", "R_minimal"),
                Editor.open(all).blocks().stream().map(Section::name).toList());
        assertEquals(List.of(), Editor.complaints(all + "check R == R_minimal\n"));
        assertTrue(all.contains("// A stands for {q0, q1, q2, q4, q7}"), all);
        assertTrue(all.contains("start [A,C]"), all);
    }

    @Test
    void anAddedBlockKeepsTheStyleAndTakesAFreeName() {
        assertEquals(
                "S → aS | λ\n\ngrammar test_no_epsilon\n",
                added("no-epsilon", "S → aS | λ\n").substring(0, 36));
        assertTrue(added("dfa", "regex R_dfa = b\nregex R = a").contains("dfa R_dfa1\n"));
    }

    @Test
    void aSetOverSeveralLinesAndAnEbnfBlockCanBeAddedToo() {
        String set = added("dfa", "let L = { w ∈ {0,1}* |\n  w ends with 01 }\n  check accepts 01\n");
        assertEquals(List.of(), Editor.complaints(set + "check L == L_dfa"));
        String rules = added("grammar", "ebnf E\n  S -> \"a\"* \"b\"\n");
        assertTrue(rules.contains("\n\ngrammar E_grammar\n"), rules);
        assertEquals(List.of(), Editor.complaints(rules + "check E == E_grammar"));
    }

    @Test
    void everyConversionOfEverySampleCanBeAdded() {
        for (String text :
                HalfTyped.BLOCKS.stream().filter(block -> block.length() < 130).toList()) {
            Document document = Editor.open(text);
            Section block = document.blocks().get(0);
            for (Action action : Actions.additions(document, block, Editor.budget()).stream()
                    .limit(2)
                    .toList()) {
                Document after = document.edited(document.source().with(action.edits(Editor.budget())));
                assertEquals(2, after.blocks().size(), after.source().text());
                assertTrue(
                        after.languageOf(after.blocks().get(1)).isPresent(),
                        after.source().text());
            }
        }
    }

    @Test
    void shortNamesKeepTheMachineAndAreStable() {
        String renamed = Editor.convert(
                "short-names",
                "tm M\n  start scan\n  final A\n  reject no\n  scan -> A : a / a, R\n  scan -> no : b / b, R\n  check accepts a\n");
        assertTrue(renamed.contains("// B stands for scan") && renamed.contains("reject C"), renamed);
        assertEquals(List.of(), Editor.complaints(renamed));
        assertEquals(renamed, Editor.convert("short-names", renamed));
    }

    @Test
    void layersAreNamedAsInTheBooks() {
        assertEquals(
                "E -> E+T | T\nT -> T*F | F\nF -> (E) | a",
                Editor.choose("Rewrite", "E -> ‸E+E | E*E | (E) | a").strip());
        assertTrue(Editor.choose("Rewrite", "expr -> ‸expr + expr | expr * expr | id | ( expr )")
                .contains("term -> term * factor | factor"));
    }
}
