package nerode.ide.cache;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import nerode.ide.language.ContextFreeLanguage;
import nerode.notation.Block;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.RuleNote;
import nerode.notation.grammar.Alternative;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Occurrence;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.SymbolStyle;
import nerode.text.Span;
import nerode.theory.grammar.Place;

/** A grammar's text, joined to the numbers by which the theory knows its nonterminals and rules. */
public final class GrammarFacts {
    private final Block block;
    private final GrammarText text;
    private final ContextFreeLanguage language;
    private final Map<Production, Alternative> alternatives = new HashMap<>();
    private final Map<String, Span> homes = new HashMap<>();

    GrammarFacts(Block block, GrammarText text, String epsilon) {
        this.block = block;
        this.text = text;
        this.language = new ContextFreeLanguage(
                text.model(), SymbolStyle.asWritten(text, epsilon, block.empties()), epsilon, text.origin());
        text.alternatives().forEach(alternative -> alternatives.putIfAbsent(alternative.production(), alternative));
        text.rules()
                .forEach(rule ->
                        homes.putIfAbsent(rule.left().name(), rule.left().span()));
        text.origin().ifPresent(origin -> {
            origin.landmarks().declarations().forEach(name -> homes.putIfAbsent(name.name(), name.span()));
            origin.helpers().forEach((name, helper) -> homes.put(name, helper.span()));
            origin.notes().forEach(note -> homes.putIfAbsent(note.owner(), note.span()));
        });
    }

    public Block block() {
        return block;
    }

    public GrammarText text() {
        return text;
    }

    public Grammar grammar() {
        return text.model();
    }

    /** Of the rules that could be read. */
    public ContextFreeLanguage language() {
        return language;
    }

    /** For a helper, that of the written nonterminal which it serves. */
    public String name(int nonterminal) {
        String name = language.cfg().name(nonterminal);
        return text.origin().map(origin -> origin.ownerOf(name)).orElse(name);
    }

    /** Whether it is the author's own, and no helper. */
    public boolean isWritten(int nonterminal) {
        return text.origin()
                .filter(origin -> origin.helpers().containsKey(language.cfg().name(nonterminal)))
                .isEmpty();
    }

    /** The nonterminal and those that lowering made of it, such as its levels of precedence, where they are of use. */
    public int[] usefulCopiesOf(int nonterminal) {
        return IntStream.range(0, grammar().nonterminals().size())
                .filter(other -> language.facts().isUseful(other) && name(other).equals(name(nonterminal)))
                .filter(other -> text.origin()
                        .map(origin -> origin.isNode(language.cfg().name(other)))
                        .orElse(true))
                .toArray();
    }

    public boolean isOf(GrammarFormat format) {
        return text.origin().filter(origin -> origin.format() == format).isPresent();
    }

    /** The nonterminal as the user writes it. */
    public String spelled(int nonterminal) {
        return language.forms().symbol(nonterminal);
    }

    /** The first left side that is this nonterminal. */
    public Span home(int nonterminal) {
        return homes.getOrDefault(language.cfg().name(nonterminal), block.title());
    }

    /** Where a rule is first written. */
    public Alternative alternative(int rule) {
        if (text.origin().isPresent()) {
            Production plain = grammar().rules().get(rule);
            List<RuleNote> notes = text.origin().get().notes();
            Span span = notes.get(rule).span();
            return new Alternative(
                    plain,
                    plain.right().stream()
                            .map(symbol -> new Occurrence(symbol, span, false, false))
                            .toList(),
                    span);
        }
        return Objects.requireNonNull(alternatives.get(grammar().rules().get(rule)));
    }

    public Span span(Place place) {
        return alternative(place.rule()).symbols().get(place.position()).span();
    }
}
