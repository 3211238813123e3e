package nerode.ide.rewrite;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.ide.language.AddedNames;
import nerode.ide.language.TapeLanguage;
import nerode.notation.Block;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Speller;
import nerode.notation.pcp.Dominoes;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.pcp.AcceptanceReduction;

/** For a tape machine, the correspondence problem that is solvable exactly if it accepts a word. */
public record ToPcp(WrittenWord word) implements Reduction {
    public static final String TARGET = "pcp";

    /** The words that the block's checks try on it. */
    public static List<WrittenWord> checkedWords(Block block) {
        return block.checks().stream()
                .flatMap(check -> check instanceof Check.Membership membership
                                && check.subject().isEmpty()
                        ? membership.words().stream()
                        : Stream.empty())
                .toList();
    }

    /** For the checked word at the cursor, or the first of its check. Elsewhere, for the block's first, or else for ε. */
    static ToPcp at(Block block, Span range) {
        List<WrittenWord> words = checkedWords(block);
        return new ToPcp(Stream.of(
                        words.stream().filter(word -> word.span().touches(range)),
                        words.stream().filter(word -> block.checkAt(word.span()).equals(block.checkAt(range))),
                        words.stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseGet(() -> new WrittenWord("ε", false, block.title(), block.empties())));
    }

    @Override
    public String target() {
        return TARGET;
    }

    @Override
    public String title(Original original) {
        return "Write the PCP that is solvable exactly if this accepts "
                + English.clipped(
                        original.language().spelling().cited(symbols(original).orElseThrow()));
    }

    @Override
    public boolean fits(Original original) {
        return original.kind().hasTape();
    }

    @Override
    public Optional<String> obstacle(Original original) {

        return symbols(original).isPresent()
                ? Optional.empty()
                : Optional.of(English.clipped(word.text()) + " is not a word over its input alphabet");
    }

    private Optional<List<String>> symbols(Original original) {
        return word.split(new Speller(original.language().alphabet().all())) instanceof WrittenWord.Symbols split
                ? Optional.of(split.symbols())
                : Optional.empty();
    }

    public AcceptanceReduction reduction(Original original, Budget budget) {
        return new AcceptanceReduction(
                ((TapeLanguage) original.language()).machine(),
                symbols(original).orElseThrow(),
                AddedNames.FRESH,
                AddedNames::part,
                budget);
    }

    public static Dominoes dominoes(List<AcceptanceReduction.Domino> pairs) {
        return new Dominoes(
                pairs.stream()
                        .map(pair -> new Dominoes.Pair(pair.top(), pair.bottom()))
                        .toList(),
                List.of(),
                List.of());
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return Rewritten.to(dominoes(reduction(original, budget).problem()));
    }
}
