package nerode.ide.picture;

import java.util.Arrays;
import java.util.List;
import nerode.ide.language.GnfaLanguage;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.expression.SpelledOut;
import nerode.theory.regular.NfaRun;
import nerode.theory.regular.NfaSimulation;

/** A {@code gnfa} on a word, a symbol a step: the edges whose labels can read that symbol, and the states then reached. */
record GnfaScene(StateDiagram diagram, GnfaLanguage language, SpelledOut inside, List<String> word, NfaRun run)
        implements Figure.Scene {
    static GnfaScene of(StateDiagram diagram, GnfaLanguage language, List<String> word, Budget budget) {
        SpelledOut inside = language.spelledOut(budget);
        NfaRun run = NfaSimulation.run(inside.machine(), language.alphabet().word(word), budget);
        return new GnfaScene(diagram, language, inside, word, run);
    }

    @Override
    public long lastStep() {
        return run.diedAt().orElse(word.size());
    }

    @Override
    public boolean opensFinished() {
        return false;
    }

    @Override
    public Picture.Step draw(long step, Canvas canvas, Budget budget) {
        int read = (int) step;
        Machine machine = diagram.machine();
        List<String> active = Arrays.stream(run.stateSets().get(read))
                .filter(inside::isOriginal)
                .mapToObj(machine.states()::get)
                .toList();
        List<Move> taken = read == 0
                ? List.of()
                : inside.edgesReading(
                                run.stateSets().get(read - 1),
                                language.alphabet().indexOf(word.get(read - 1)))
                        .mapToObj(machine.moves()::get)
                        .toList();
        diagram.draw(canvas, active, taken);
        String caption = read == 0
                ? "Start"
                : "Read " + language.spelling().symbol(word.get(read - 1)) + " on "
                        + English.any(taken.stream().map(diagram::caption).toList());
        return new Picture.Step(
                step, lastStep(), caption, List.of(Row.changed("States", active, 0, 0), Row.input(word, read)));
    }
}
