package nerode.ide.rewrite;

import java.util.Optional;
import nerode.ide.cache.CachedBlock;
import nerode.ide.check.ProvedRegular;
import nerode.ide.derived.DerivedLanguage;
import nerode.ide.derived.FiniteClosure;
import nerode.ide.derived.FiniteStage;
import nerode.ide.derived.Scope;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.TransducerLanguage;
import nerode.notation.Block;
import nerode.notation.line.Kind;
import nerode.notation.machine.MachineText;
import nerode.theory.Budget;

/** A sound block that is to be rewritten, and what it stands for. */
public record Original(Block block, Language language) {
    /** What a conversion would be given; empty where an error leaves open what the block stands for. A block that is proved regular by a check is that language to the conversions that need one. */
    public static Optional<Original> of(CachedBlock cached, Scope scope, Rewrite rewrite) {
        return scope.languageOf(cached)
                .or(() -> rewrite.languageDespiteErrors(cached))
                .map(language -> new Original(cached.block(), language))
                .map(plain -> rewrite.fits(plain) || !rewrite.target().matches("minimal|dfa|nfa|regex.*")
                        ? plain
                        : ProvedRegular.of(cached, plain.language, scope)
                                .map(regular -> new Original(cached.block(), regular))
                                .orElse(plain));
    }

    public Kind kind() {
        return block.kind();
    }

    public boolean isRegular() {
        return language.rank() == Language.Rank.REGULAR;
    }

    /** Whether it is a {@code dfa} or an {@code nfa}, whose states are the user's own. */
    public boolean isFiniteAutomaton() {
        return kind() == Kind.DFA || kind() == Kind.NFA;
    }

    /**
     * For a regular block, the machine that its conversions begin with.
     *
     * @param deterministic whether a DFA is what they are after
     */
    public AutomatonLanguage automaton(boolean deterministic, Budget budget) {
        return language instanceof DerivedLanguage derived
                ? FiniteStage.result(FiniteClosure.of(derived, block.name(), deterministic, budget))
                : language.automaton(budget);
    }

    /** Whether it is a {@code let} or a {@code gnfa} for which that machine is a DFA already, such as a product. */
    public boolean isBuiltAsDfa(AutomatonLanguage machine) {
        return (language instanceof DerivedLanguage || kind() == Kind.GNFA)
                && machine.nfa().isDeterministic();
    }

    /** If it is a {@code moore} or a {@code mealy}; a {@code let} that only names one is not. */
    public Optional<TransducerLanguage> transducer() {
        return kind().isTransducer() ? Optional.of((TransducerLanguage) language) : Optional.empty();
    }

    /** If it is a context-free {@code grammar}. */
    public Optional<ContextFreeLanguage> grammar() {
        return kind() == Kind.GRAMMAR && language instanceof ContextFreeLanguage grammar
                ? Optional.of(grammar)
                : Optional.empty();
    }

    /** Whether it is a grammar whose rules are written with repetitions and options. */
    public boolean isExtended() {
        return grammar().flatMap(ContextFreeLanguage::origin).isPresent();
    }

    Optional<MachineText> machineText() {
        return block.definition().filter(MachineText.class::isInstance).map(MachineText.class::cast);
    }

    /** "Convert to a DFA", or for a {@code let}, "Write out as a DFA". */
    String titleFor(String result) {
        return (kind() == Kind.LET ? "Write out as " : "Convert to ") + result;
    }
}
