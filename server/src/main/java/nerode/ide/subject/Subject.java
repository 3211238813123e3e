package nerode.ide.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import nerode.notation.Block;
import nerode.notation.grammar.GrammarText;
import nerode.notation.line.Problem;
import nerode.notation.line.Written;
import nerode.notation.machine.MachineText;
import nerode.theory.Budget;

/** A block and all that has been found out about it. It lives as long as the block's text is unchanged. */
public final class Subject {
    private record Finding(List<?> premises, List<Problem> problems) {}

    private final Block block;
    private final Lazy<Optional<MachineFacts>> machine;
    private final Lazy<Optional<GrammarFacts>> grammar;
    private final Map<Object, Finding> findings = new ConcurrentHashMap<>();

    public Subject(Block block) {
        this.block = block;
        this.machine = new Lazy<>(budget -> written(MachineText.class).map(text -> new MachineFacts(block, text)));
        this.grammar = new Lazy<>(budget -> written(GrammarText.class).map(text -> new GrammarFacts(block, text)));
    }

    private <T extends Written> Optional<T> written(Class<T> type) {
        return block.definition().filter(type::isInstance).map(type::cast);
    }

    public Block block() {
        return block;
    }

    public Optional<MachineFacts> machine() {
        return machine.get(Budget.unlimited());
    }

    public Optional<GrammarFacts> grammar() {
        return grammar.get(Budget.unlimited());
    }

    /** Empty where an error leaves open what the block stands for. */
    public Optional<Language> language() {
        return machine()
                .filter(MachineFacts::isSound)
                .<Language>map(MachineFacts::automaton)
                .or(() -> grammar().filter(facts -> block.isWhole()).map(GrammarFacts::language));
    }

    /**
     * What an analysis found, if it has run on the same premises.
     *
     * @param premises whatever else than this block the analysis depends on
     */
    public Optional<List<Problem>> known(Object analysis, List<?> premises) {
        return Optional.ofNullable(findings.get(analysis))
                .filter(finding -> finding.premises.equals(premises))
                .map(Finding::problems);
    }

    public List<Problem> remembered(Object analysis, List<?> premises, Supplier<List<Problem>> run) {
        return known(analysis, premises).orElseGet(() -> {
            List<Problem> problems = run.get();
            findings.put(analysis, new Finding(premises, problems));
            return problems;
        });
    }
}
