package nerode.ide.picture;

import java.util.Optional;
import nerode.ide.cache.CachedBlock;
import nerode.ide.derived.MadeLanguage;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.CorrespondenceLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.PhraseStructureLanguage;
import nerode.ide.language.RegularLanguage;
import nerode.notation.grammar.Grammar;
import nerode.theory.Budget;

/** Chooses how each kind of block is drawn. */
final class Figures {
    private Figures() {}

    static Figure of(Target target, Budget budget) {
        Optional<CachedBlock> cached = Optional.of(target.section().cached()).filter(each -> target.isBlock());
        // A machine is drawn with its errors, since they are marked on it.
        return cached.flatMap(CachedBlock::machine)
                .<Figure>map(StateDiagram::written)
                .or(() -> target.language().map(language -> of(target.name(), language, cached, budget)))
                .orElse(new Figure.Absent("There is nothing to draw until the errors are mended."));
    }

    private static Figure of(String name, Language language, Optional<CachedBlock> cached, Budget budget) {
        if (language instanceof ContextFreeLanguage grammar) {
            return new ParseTrees(name, grammar, cached.flatMap(CachedBlock::grammar));
        }
        if (language instanceof PhraseStructureLanguage) {
            return new FormChain(cached.flatMap(CachedBlock::phrase).orElseThrow());
        }
        if (language instanceof CorrespondenceLanguage problem) {
            return new DominoRow(name, problem);
        }
        Language built = language;
        if (language instanceof MadeLanguage derived) {
            if (derived.built().isEmpty()) {
                return new Figure.Absent(
                        derived.obstacle().orElseThrow() + " There is nothing to draw, but words can be tried.");
            }
            built = derived.built().get();
        }
        if (!built.rank().isContextFree()) {
            return new Figure.Absent("There is nothing to draw, but words can be tried.");
        }
        if (built instanceof RegularLanguage regular) {
            Optional<AutomatonLanguage> minimal = regular.minimal(budget);
            return minimal.isPresent()
                    ? StateDiagram.built(name, minimal.get(), "This is its minimal DFA.")
                    : StateDiagram.built(
                            name, regular.automaton(budget), "This is an NFA for it: its DFA is too large to build.");
        }
        Grammar made = Grammar.of(built.grammar(budget));
        return new ParseTrees(
                name, ContextFreeLanguage.of(made, language.spelling().epsilon()), Optional.empty());
    }
}
