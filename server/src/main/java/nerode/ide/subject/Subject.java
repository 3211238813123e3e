package nerode.ide.subject;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import nerode.notation.Block;
import nerode.notation.BlockPrinter;
import nerode.notation.expression.ExpressionText;
import nerode.notation.expression.LetText;
import nerode.notation.expression.Operand;
import nerode.notation.grammar.GrammarText;
import nerode.notation.line.Phrases;
import nerode.notation.line.Written;
import nerode.notation.machine.MachineText;
import nerode.notation.pcp.Dominoes;
import nerode.text.Span;
import nerode.theory.Budget;

/** A block and all that has been found out about it. It lives as long as the block's text is unchanged. */
public final class Subject {
    /** @param turn counts up as the work on each finding begins */
    private record Finding(List<?> premises, long turn, Object result) {}

    private final Block block;
    private final Lazy<Optional<MachineFacts>> machine;
    private final Lazy<Optional<GrammarFacts>> grammar;
    private final Lazy<Optional<PhraseFacts>> phrase;
    private final Lazy<String> epsilon;
    private final Map<Object, Finding> findings = new ConcurrentHashMap<>();
    private final AtomicLong turns = new AtomicLong();

    public Subject(Block block) {
        this.block = block;
        this.epsilon = new Lazy<>(budget -> BlockPrinter.habitsOf(block).epsilon());
        this.machine =
                new Lazy<>(budget -> written(MachineText.class).map(text -> new MachineFacts(block, text, epsilon())));
        this.grammar = new Lazy<>(budget -> written(GrammarText.class)
                .filter(text -> text.model().isContextFree())
                .map(text -> new GrammarFacts(block, text, epsilon())));
        this.phrase = new Lazy<>(budget -> written(GrammarText.class)
                .filter(text -> !text.model().isContextFree())
                .map(text -> PhraseFacts.of(block, text, epsilon())));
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

    /** If it is a grammar of type 1 or 0. */
    public Optional<PhraseFacts> phrase() {
        return phrase.get(Budget.unlimited());
    }

    /** If it is a context-free grammar. */
    public Optional<GrammarFacts> grammar() {
        return grammar.get(Budget.unlimited());
    }

    public Optional<ExpressionText> expression() {
        return written(ExpressionText.class);
    }

    public Optional<LetText> let() {
        return written(LetText.class);
    }

    /** How the block spells the empty word. */
    public String epsilon() {
        return epsilon.get(Budget.unlimited());
    }

    /** An operand in this block, as a message calls it. */
    public String label(Operand operand) {
        return Phrases.clipped(block.source().text(operand.span()));
    }

    /** What it stands for by itself; {@link Scope#languageOf} knows a {@code let}'s too. */
    public Optional<Language> language() {
        if (!block.isWhole()) {
            return Optional.empty();
        }
        return machine()
                .flatMap(MachineFacts::language)
                .or(() -> grammar().map(GrammarFacts::language))
                .or(() -> phrase().map(PhraseFacts::language))
                .or(() -> written(Dominoes.class)
                        .map(pairs -> languageAt(block.title(), List.of(), () -> new Correspondence(pairs, epsilon()))))
                .or(() -> expression()
                        .map(text -> languageAt(text.span(), List.of(), () -> Regular.of(text.model(), epsilon()))));
    }

    Language languageAt(Span span, List<?> premises, Supplier<Language> make) {
        return memo(Language.class, span, premises, make);
    }

    /**
     * A result that is worked out again only when its premises have changed.
     *
     * @param premises whatever else than this block it depends on
     */
    public <T> T memo(Class<T> type, Object key, List<?> premises, Supplier<T> work) {
        return known(type, key, premises).orElseGet(() -> {
            long turn = turns.incrementAndGet();
            Finding found = new Finding(premises, turn, work.get());
            // On the same premises the first to finish wins, so that all see one language. On others the last to begin
            // does, so that slow work for an earlier version of the file does not wipe out the present one's.
            Finding kept = findings.merge(
                    List.of(type, key),
                    found,
                    (old, fresh) -> old.premises.equals(premises) || old.turn > turn ? old : fresh);
            return type.cast((kept.premises.equals(premises) ? kept : found).result);
        });
    }

    public void forget(Class<?> type) {
        findings.values().removeIf(finding -> type.isInstance(finding.result));
    }

    public <T> Optional<T> known(Class<T> type, Object key, List<?> premises) {
        return Optional.ofNullable(findings.get(List.of(type, key)))
                .filter(finding -> finding.premises.equals(premises))
                .map(finding -> type.cast(finding.result));
    }
}
