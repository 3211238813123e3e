package nerode.notation.grammar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.Origin;
import nerode.notation.extended.Part;
import nerode.notation.extended.RuleNote;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Written;
import nerode.text.Source;
import nerode.text.Span;

/**
 * A grammar as it is written.
 *
 * @param letters whether it is in letter style, or else in word style
 * @param punctuated whether a mark that is no terminal ends every rule
 * @param origin if the model was lowered from rules that are not plain
 */
public record GrammarText(
        Source source,
        Grammar model,
        boolean letters,
        boolean punctuated,
        List<WrittenRule> rules,
        Optional<Directive> start,
        List<Directive> terminals,
        List<Directive> nonterminals,
        Optional<Origin> origin)
        implements Written {

    public GrammarText(
            Source source,
            Grammar model,
            boolean letters,
            boolean punctuated,
            List<WrittenRule> rules,
            Optional<Directive> start,
            List<Directive> terminals,
            List<Directive> nonterminals) {
        this(source, model, letters, punctuated, rules, start, terminals, nonterminals, Optional.empty());
    }

    /** Its {@code rules} have the symbols that are written, each alternative with the first plain rule made of it. */
    public static GrammarText lowered(Source source, Grammar model, Origin origin) {
        Map<Span, Production> made = new HashMap<>();
        for (int rule = 0; rule < model.rules().size(); rule++) {
            RuleNote note = origin.notes().get(rule);
            Production plain = model.rules().get(rule);
            if (origin.isNode(plain.left().get(0).name()) || note.role() == RuleNote.Role.ALTERNATIVE) {
                made.merge(
                        note.span(),
                        plain,
                        (first, later) -> origin.isNode(first.left().get(0).name()) ? first : later);
            }
        }
        List<WrittenRule> rules = origin.rules().stream()
                .map(rule -> new WrittenRule(
                        occurrences(rule.left()),
                        rule.body().parts().stream()
                                .map(part -> new Alternative(
                                        made.getOrDefault(
                                                part.span(), model.rules().get(0)),
                                        occurrences(part),
                                        part.span()))
                                .toList()))
                .toList();
        return new GrammarText(
                source, model, false, false, rules, Optional.empty(), List.of(), List.of(), Optional.of(origin));
    }

    private static List<Occurrence> occurrences(Part part) {
        return part.atoms().stream()
                .filter(atom -> atom.sort() != Part.Atom.Sort.CODE && atom.sort() != Part.Atom.Sort.PROSE)
                .map(atom -> new Occurrence(
                        new Symbol(atom.name(), atom.sort() != Part.Atom.Sort.NONTERMINAL), atom.span(), false, false))
                .toList();
    }

    /** A grammar of another syntax. */
    public static GrammarText of(Source source, Grammar model, List<WrittenRule> rules) {
        return new GrammarText(source, model, false, false, rules, Optional.empty(), List.of(), List.of());
    }

    /** A {@code start} or {@code terminals} line, or a part of a formal definition. */
    public record Directive(Line line, List<Mention> items) {}

    public Stream<Alternative> alternatives() {
        return rules.stream().flatMap(rule -> rule.alternatives().stream());
    }

    /** Every symbol in a rule, on either side. */
    public Stream<Occurrence> allOccurrences() {
        return Stream.concat(rules.stream().flatMap(rule -> rule.leftSide().stream()), occurrences());
    }

    /** Every symbol on a right side. */
    public Stream<Occurrence> occurrences() {
        return alternatives().flatMap(alternative -> alternative.symbols().stream());
    }

    Stream<String> declaredTerminals() {
        return terminals.stream().flatMap(line -> line.items().stream()).map(Mention::name);
    }

    /** The rules as their author wrote them, for a context-free grammar. */
    public List<ExtendedRule> asWritten() {
        if (origin.isPresent()) {
            return origin.get().rules();
        }
        return rules.stream()
                .map(rule -> {
                    List<Part> alternatives = rule.alternatives().stream()
                            .<Part>map(each -> new Part.Sequence(
                                    each.symbols().stream()
                                            .<Part>map(this::atom)
                                            .toList(),
                                    each.span()))
                            .toList();
                    Span span = alternatives.stream()
                            .map(Part::span)
                            .reduce(Span::to)
                            .orElse(rule.left().span());
                    return new ExtendedRule(atom(rule.left()), new Part.Choice(alternatives, span));
                })
                .toList();
    }

    private Part.Atom atom(Occurrence symbol) {
        Part.Atom.Sort sort = symbol.symbol().isTerminal() ? Part.Atom.Sort.LITERAL : Part.Atom.Sort.NONTERMINAL;
        return new Part.Atom(sort, symbol.name(), symbol.name(), symbol.span());
    }
}
