package nerode.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.ide.Editor;
import nerode.notation.foreign.SiblingFiles;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.text.Span;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Types text key by key, with the pauses given by the test and not by a clock. */
class CalmTest {
    private static final class Typist {
        Snapshot file = Snapshot.opened(Client.URI, 1, "", SiblingFiles.NONE);
        List<Diagnostic> shown = List.of();
        Optional<Keystroke> last = Optional.empty();
        Calm calm;
        final Set<String> seen = new LinkedHashSet<>();
        final boolean hesitates;

        Typist(boolean hesitates) {
            this.hesitates = hesitates;
        }

        Typist type(String keys) {
            keys.codePoints().forEach(key -> edit(Edit.insert(file.source.text().length(), Character.toString(key))));
            return this;
        }

        void edit(Edit edit) {
            Source after = file.source.with(List.of(edit));
            last = Keystroke.of(file.source, edit, after, last);
            calm = Calm.after(last.orElseThrow(), shown);
            file = file.next(file.version + 1, after);
            reach(calm.firstStage());
            if (hesitates) {
                reach(Calm.Stage.PAUSED);
            }
        }

        List<String> reach(Calm.Stage stage) {
            var found =
                    stage == Calm.Stage.TYPING ? List.<nerode.ide.Diagnostic>of() : Editor.diagnostics(file.document());
            shown = calm.isFrozen(stage, file, found)
                    ? calm.before()
                    : new LspDiagnostics(new Session(Editor.budget(), Duration.ZERO), file)
                            .of(found.stream()
                                    .filter(each -> !calm.holdsBack(stage, each, file.source))
                                    .toList());
            shown.stream()
                    .filter(mark -> mark.getSeverity().compareTo(DiagnosticSeverity.Warning) <= 0)
                    .forEach(mark -> seen.add(mark.getCode().getLeft() + " after "
                            + file.source.text(
                                    file.source.line(calm.key().from().line()))));
            return codes();
        }

        List<String> codes() {
            return shown.stream()
                    .map(mark -> mark.getCode().getLeft() + "@"
                            + mark.getRange().getStart().getLine())
                    .toList();
        }
    }

    static List<String> rightAnswers() {
        return List.of(
                "dfa Even\n  start q0\n  final q0\n  q0 -> q1 : 0\n  q0 -> q0 : 1\n  q1 -> q0 : 0\n  q1 -> q1 : 1\n",
                "nfa N\n  states p q r\n  alphabet a b\n  start p\n  final r\n  δ(p, a) = {p, q}\n  δ(q, b) = {r}\n",
                "dfa T\n  table\n        0  1\n  -> p  q  p\n  *  q  q  p\n",
                "S -> aA | bB\nA -> aA | ε\nB -> b\n",
                "grammar G\n  E -> T + E | T\n  T -> ( E ) | id\n",
                "pda P\n  start p\n  final r\n  p -> q : ε, ε / Z\n  q -> q : a, ε / A\n  q -> q : b, A / ε\n  q -> r : ε, Z / ε\n",
                "tm M\n  start p\n  final h\n  p -> p : a / b, R\n  p -> h : _ / _, L\n",
                "moore M\n  start p\n  output p = 0, q = 1\n  p -> q : a\n  q -> p : a\n",
                "mealy M\n  start p\n  p -> p : a/0\n",
                "pcp P\n  a / ab\n  bb / b\n",
                "regex R = (a+b)*abb\n\nlet C = complement(R)\n");
    }

    @ParameterizedTest
    @MethodSource("rightAnswers")
    void rightWorkIsNeverMarked(String text) {
        Typist typist = new Typist(false).type(text);
        typist.reach(Calm.Stage.RESTED);
        assertEquals(Set.of(), typist.seen);
    }

    @ParameterizedTest
    @MethodSource("rightAnswers")
    void aHesitationBringsNoSyntaxError(String text) {
        assertEquals(
                List.of(),
                new Typist(true)
                        .type(text).seen.stream()
                                .filter(mark -> mark.startsWith("syntax"))
                                .toList());
    }

    @Test
    void aCheckIsNotJudgedHalfTyped() {
        assertEquals(Set.of(), new Typist(false).type("S -> aSb | ε\ncheck accepts aabb\n").seen);
    }

    @Test
    void anUnfinishedLineIsMarkedOnceItIsLeftOrAfterARest() {
        String text = "nfa M\nstart p\nfinal p\np -> p";
        Typist typist = new Typist(false).type(text);
        assertEquals(List.of(), typist.reach(Calm.Stage.PAUSED));
        assertEquals(List.of("syntax@3"), typist.reach(Calm.Stage.RESTED));
        assertEquals(List.of("syntax@3"), new Typist(false).type(text + "\n").codes());
    }

    @Test
    void aMistakeBehindTheCursorIsMarkedAtAPause() {
        Typist typist = new Typist(false).type("nfa M\nstart p\nfinal p\np -> -> p : a");
        assertEquals(List.of(), typist.codes());
        assertEquals(List.of("syntax@3"), typist.reach(Calm.Stage.PAUSED));
    }

    @Test
    void whatIsStillLackingIsMarkedAfterARest() {
        Typist typist = new Typist(false).type("S -> aA\n");
        assertEquals(List.of(), typist.codes());
        assertEquals(List.of("undefined-symbol@0"), typist.reach(Calm.Stage.RESTED));
        for (String key : List.of("A", " ", "-", ">", " ", "a")) {
            assertEquals(List.of("undefined-symbol@0"), typist.type(key).codes());
        }
        assertEquals(List.of(), typist.reach(Calm.Stage.PAUSED));
    }

    @Test
    void marksElsewhereStayAndMoveDownWithTheirLines() {
        Typist typist = new Typist(false).type("S -> a\ncheck accepts aa\n");
        typist.edit(Edit.insert("S -> a".length(), "\n"));
        assertEquals(
                List.of("check-failed@2"),
                typist.calm.awaited(List.of()).stream()
                        .map(mark ->
                                "check-failed@" + mark.getRange().getStart().getLine())
                        .toList());
        int cursor = "S -> a\n".length();
        for (String key : List.of("S", " ", "-", ">", " ", "a", "S")) {
            typist.edit(Edit.insert(cursor++, key));
            assertEquals(List.of("check-failed@2"), typist.codes());
        }
        assertEquals(List.of(), typist.reach(Calm.Stage.PAUSED));
    }

    @Test
    void aLoneKeyInsideALineIsAnsweredAtOnce() {
        Typist typist = new Typist(false).type("S -> ab | c\ncheck accepts ab\n");
        typist.edit(new Edit(new Span(5, 6), "c"));
        assertEquals(List.of("check-failed@1"), typist.codes());
    }

    @Test
    void aPasteIsNoKeystroke() {
        assertEquals(
                Optional.empty(),
                Keystroke.of(new Source(""), Edit.insert(0, "S -> "), new Source("S -> "), Optional.empty()));
    }
}
