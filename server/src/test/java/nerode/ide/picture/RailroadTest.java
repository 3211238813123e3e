package nerode.ide.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.GrammarFiles;
import nerode.text.Span;
import org.junit.jupiter.api.Test;

class RailroadTest {
    private static Preview preview(String name, String text) {
        Document document = GrammarFiles.open(name, text);
        Editor.diagnostics(document);
        return new Preview(document, Math.max(0, text.indexOf('‸')));
    }

    private static Railroad railroad(String name, String text) {
        return preview(name, text).picture().railroad().orElseThrow();
    }

    private static List<String> labels(Railroad railroad) {
        return railroad.stations().stream().map(Railroad.Station::label).toList();
    }

    private static List<String> nodes(Picture picture) {
        return Pattern.compile("label=\"([^\"]*)\"")
                .matcher(picture.dot().orElseThrow())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void ourOwnRulesOfOneNonterminalAreOneDiagram() {
        Railroad railroad = railroad("g.grammar", "S -> aT\nT -> b‸T\nT -> c");
        assertEquals(List.of("b", "T", "c"), labels(railroad));
        List<Railroad.Station> stations = railroad.stations();
        assertTrue(stations.get(0).y() == stations.get(1).y()
                && stations.get(0).x() + stations.get(0).width()
                        < stations.get(1).x());
        assertTrue(stations.get(2).y() > stations.get(0).y()
                && stations.get(2).x() == stations.get(0).x());
        assertEquals(new Span(14, 15), stations.get(1).span());
        assertEquals(
                Optional.empty(),
                preview("g.grammar", "grammar ‸G\n  S -> a").picture().railroad());
    }

    @Test
    void everyFormatIsDrawnAsItIsWritten() {
        assertEquals(List.of("'a'", "{…}", "s"), labels(railroad("p.y", "%%\n‸s : %empty | 'a' { go(); } s ;")));
        assertEquals(
                List.of("e", "'+'", "e", "~'+'"), labels(railroad("G.g4", "grammar G;\ne : x=e '+' e | ‸~'+'* ;")));
        assertEquals(List.of("[a-z]", "except 'if'"), labels(railroad("g.ebnf", "s ::= ‸[a-z]+ - 'if'")));
        assertEquals(List.of("DIGIT", "2 to 4 times"), labels(railroad("g.abnf", "s = ‸2*4DIGIT")));
    }

    @Test
    void noTwoStationsOverlapAndAllLieInside() {
        Railroad railroad = railroad("g.abnf", "s = ‸*( a / 2*3( b [ c / 1*d ] ) / \"\" ) [ e ] / 1*( f / g )");
        for (Railroad.Station one : railroad.stations()) {
            assertTrue(one.x() > 0
                    && one.x() + one.width() < railroad.width()
                    && one.y() > 11
                    && one.y() + 11 < railroad.height());
            assertEquals(
                    1,
                    railroad.stations().stream()
                            .filter(other -> Math.abs(other.y() - one.y()) < 22
                                    && other.x() < one.x() + one.width()
                                    && one.x() < other.x() + other.width())
                            .count(),
                    one.label());
        }
    }

    @Test
    void aHugeRuleIsCutShort() {
        assertEquals(
                301,
                railroad("g.ebnf", "s ::= ‸" + "'a' ".repeat(2_000)).stations().size());
    }

    @Test
    void aTreeHasNoNodeOfAHelper() {
        Preview levels = preview("G.g4", "grammar G;\ns : e (',' e)* ;\ne : e '*' e | e '+' e | 'n' ;");
        assertEquals(
                List.of("s", "e", "','", "e", "'n'", "e", "'+'", "e", "'n'", "'n'"), nodes(levels.at("n , n + n", 99)));
        assertTrue(levels.steps("n , n").contains("s → e (',' e)* ; *e* *','* *e*"), levels.steps("n , n"));
        assertEquals(
                List.of("word", "h", "i"),
                nodes(preview("g.abnf", "word = 1*ALPHA").at("hi", 99)));
    }

    @Test
    void aWordThatTheParserRejectsHasNoTree() {
        assertEquals(
                Optional.empty(),
                preview("p.y", "%nonassoc '<'\n%%\ne : e '<' e | 'n' ;")
                        .at("n<n<n", 0)
                        .dot());
    }

    @Test
    void theAmbiguityAtTheCursorIsTheOneThatIsDrawn() {
        String text = "%%\ns : e | l ;\ne : e '+' e | 'n' ;\nl : l ',' l | 'x' ;";
        assertEquals(
                "n+n+n",
                preview("p.y", text.replace("e '+'", "‸e '+'"))
                        .picture()
                        .run()
                        .orElseThrow()
                        .word());
        assertEquals(
                "x,x,x",
                preview("p.y", text.replace("l ','", "‸l ','"))
                        .picture()
                        .run()
                        .orElseThrow()
                        .word());
    }
}
