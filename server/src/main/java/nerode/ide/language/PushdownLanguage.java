package nerode.ide.language;

import java.util.List;
import java.util.Set;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.LanguageSizes;
import nerode.ide.writing.Spelling;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Pushdowns;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.pushdown.Pda;
import nerode.theory.pushdown.PdaFacts;
import nerode.theory.pushdown.PdaRun;
import nerode.theory.pushdown.PdaSimulation;
import nerode.theory.pushdown.PdaToGrammar;
import nerode.theory.pushdown.StackStage;
import nerode.theory.pushdown.StateOrigin;
import nerode.theory.support.Lazy;

/** A pushdown machine with the user's names. Every answer is exact, stack included. */
public final class PushdownLanguage implements Language {
    private final Machine machine;
    private final Pda pda;
    private final Spelling spelling;
    private final Lazy<PdaFacts> facts;
    private final Lazy<PdaToGrammar.Result> grammar = new Lazy<>(this::convert);

    public PushdownLanguage(Machine machine, Spelling spelling) {
        this.machine = machine;
        this.pda = Pushdowns.numbered(machine);
        this.spelling = spelling;
        this.facts = new Lazy<>(budget -> new PdaFacts(pda, budget));
    }

    public Machine machine() {
        return machine;
    }

    public Pda pda() {
        return pda;
    }

    public PdaFacts facts(Budget budget) {
        return facts.get(budget);
    }

    /** The grammar with nonterminals {@code [p,Z,q]}, and the reason for each rule. */
    public PdaToGrammar.Result conversion(Budget budget) {
        return grammar.get(budget);
    }

    /** What its grammar calls the symbol beneath the whole stack. */
    public String floor() {
        return AddedNames.FRESH.rename("⊥", Set.copyOf(pda.stack().all()));
    }

    private PdaToGrammar.Result convert(Budget budget) {
        String floor = floor();
        PdaToGrammar.Namer namer = (from, symbol, to) -> AddedNames.tuple(
                stateFor(from), symbol.isPresent() ? pda.stack().name(symbol.getAsInt()) : floor, stateFor(to));
        return PdaToGrammar.convert(pda, namer, AddedNames.FRESH, budget);
    }

    private String stateFor(StateOrigin origin) {
        return origin.nameAmong(machine.states(), AddedNames.FRESH);
    }

    /** The machine as the constructions on pushdown machines take it. */
    public StackStage given() {
        return StackStage.given(pda, machine.states());
    }

    @Override
    public Rank rank() {
        return Rank.CONTEXT_FREE;
    }

    @Override
    public Alphabet alphabet() {
        return pda.input();
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    @Override
    public Cfg grammar(Budget budget) {
        return conversion(budget).grammar();
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        PdaSimulation simulation = new PdaSimulation(pda, alphabet().word(word), budget);
        if (simulation.accepts()) {
            return Outcome.of(Answer.ACCEPT, () -> "a run reads it and ends " + ending());
        }
        int read = simulation.symbolsRead();
        return Outcome.of(
                Answer.REJECT,
                () -> read == word.size()
                        ? "no run that reads it ends " + ending()
                        : spelling.after(word.subList(0, read)) + ", no run can read "
                                + spelling.symbol(word.get(read)));
    }

    public String ending() {
        return switch (pda.acceptance()) {
            case FINAL_STATE -> "in a final state";
            case EMPTY_STACK -> "with an empty stack";
            case FINAL_STATE_AND_EMPTY_STACK -> "in a final state with an empty stack";
        };
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        PdaSimulation simulation = new PdaSimulation(pda, alphabet().word(word), budget);
        PdaRun run = simulation.run(budget).orElseThrow();
        Spelling stack = spelling.over(pda.stack());
        int count = run.moves().length + 1;
        prose.say(
                simulation.accepts()
                        ? "An accepting run, with the top of the stack at the left:"
                        : "A run that reads the most:");
        prose.lines(() -> detail.steps(
                count,
                run.descriptions().iterator(),
                now -> (now.step() == 0 ? "  (" : "⊢ (")
                        + machine.states().get(now.state()) + ", "
                        + spelling.word(word.subList(now.position(), word.size()), detail)
                        + ", " + stack.word(pda.stack().names(now.stack()), detail) + ")"));
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        PdaFacts known = facts(budget);
        LanguageSizes.describe(
                known.isFinite(),
                () -> known.firstWords(LanguageSizes.WORDS_SHOWN + 1, budget).stream()
                        .map(spelling::word)
                        .toList(),
                prose);
    }
}
