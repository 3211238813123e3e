package nerode.ide.navigation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.notation.Block;
import nerode.notation.ByKind;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Occurrence;
import nerode.notation.grammar.WrittenRule;
import nerode.notation.line.Characters;
import nerode.notation.line.Quoting;
import nerode.notation.machine.MachineText;
import nerode.text.Span;

/**
 * A block with its states or nonterminals, or one of those.
 *
 * @param extent takes in the title, and the extents of its parts
 */
public record Outline(String label, String detail, Name.Sort sort, Span extent, Span title, List<Outline> parts) {
    public static List<Outline> of(Document document) {
        return document.blocks().stream().map(Outline::of).toList();
    }

    private static Outline of(Section section) {
        Block block = section.block();
        List<Outline> parts = block.definition()
                .map(text -> ByKind.<List<Outline>>ofText(
                        text,
                        machine -> states(section, machine),
                        grammar -> nonterminals(section, grammar),
                        expression -> List.of(),
                        let -> List.of(),
                        pairs -> List.of()))
                .orElse(List.of());
        return new Outline(
                visible(block.name()),
                block.kind().keyword(),
                Name.Sort.BLOCK,
                section.inFile(block.extent()),
                section.inFile(block.title()),
                parts);
    }

    private static List<Outline> states(Section section, MachineText text) {
        Set<String> starts = Set.copyOf(text.model().starts());
        Set<String> finals = Set.copyOf(text.model().finals());
        List<Outline> states = new ArrayList<>();
        for (String state : text.model().states()) {
            Span home = section.inFile(text.home(state).span());
            String detail = Stream.of(starts.contains(state) ? "start" : "", finals.contains(state) ? "final" : "")
                    .filter(word -> !word.isEmpty())
                    .collect(Collectors.joining(", "));
            states.add(new Outline(visible(state), detail, Name.Sort.STATE, home, home, List.of()));
        }
        return states;
    }

    /** Each at its first rule. */
    private static List<Outline> nonterminals(Section section, GrammarText text) {
        Map<String, Outline> found = new LinkedHashMap<>();
        for (WrittenRule rule : text.rules()) {
            for (Occurrence left : rule.leftSide()) {
                if (!left.symbol().isTerminal()) {
                    String detail = left.name().equals(text.model().start()) ? "start" : "";
                    found.putIfAbsent(
                            left.name(),
                            new Outline(
                                    left.name(),
                                    detail,
                                    Name.Sort.NONTERMINAL,
                                    section.inFile(extentOf(rule)),
                                    section.inFile(left.span()),
                                    List.of()));
                }
            }
        }
        text.origin()
                .filter(origin -> origin.format() == GrammarFormat.ANTLR)
                .ifPresent(origin -> origin.landmarks()
                        .declarations()
                        .forEach(token -> found.putIfAbsent(
                                token.label(),
                                new Outline(
                                        token.label(),
                                        "token",
                                        Name.Sort.SYMBOL,
                                        section.inFile(token.span()),
                                        section.inFile(token.span()),
                                        List.of()))));
        return List.copyOf(found.values());
    }

    static Span extentOf(WrittenRule rule) {
        Span last = rule.alternatives().isEmpty()
                ? rule.leftSide().get(rule.leftSide().size() - 1).span()
                : rule.alternatives().get(rule.alternatives().size() - 1).span();
        return rule.leftSide().get(0).span().to(last);
    }

    /** Editors refuse an entry whose label is blank. */
    private static String visible(String name) {
        return Characters.splitAtSpaces(name).isEmpty() ? Quoting.quoted(name) : name;
    }
}
