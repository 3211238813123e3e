package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.extended.Part;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Symbol;
import nerode.text.Span;

/**
 * Finds the repetitions and options in plain rules: {@code A → αA | β} is {@code α* β}, and {@code α | αβ} is
 * {@code α β?}. A nonterminal that is used once, and is then no more than a repetition or an option, is written in its place.
 */
public final class RuleFolding {
    private static final Span NOWHERE = Span.at(0);

    private RuleFolding() {}

    /** The alternatives of each nonterminal that stays, in the grammar's order. Each has at least one. */
    public static Map<String, Part.Choice> fold(Grammar grammar) {
        Map<String, List<List<Part>>> plain = new LinkedHashMap<>();
        grammar.rules()
                .forEach(rule -> plain.computeIfAbsent(rule.head(), head -> new ArrayList<>())
                        .add(rule.right().stream().map(RuleFolding::atom).toList()));
        Map<String, Part.Choice> rules = new LinkedHashMap<>();
        plain.forEach((name, rows) -> rules.put(name, folded(atom(Symbol.nonterminal(name)), rows)));
        Map<String, Long> uses = rules.values().stream()
                .flatMap(body -> body.atoms().stream())
                .filter(atom -> atom.sort() == Part.Atom.Sort.NONTERMINAL)
                .collect(Collectors.groupingBy(Part.Atom::name, Collectors.counting()));
        Map<String, Part> inlined = new HashMap<>();
        rules.forEach((name, body) -> {
            List<Part> row = body.parts().get(0).parts();
            boolean isRepetition = body.parts().size() == 1 && row.size() == 1 && row.get(0) instanceof Part.Repetition;
            // Two that name each other would both be lost.
            boolean namesInlined = body.atoms().stream()
                    .anyMatch(atom -> atom.sort() == Part.Atom.Sort.NONTERMINAL
                            && (inlined.containsKey(atom.name()) || atom.name().equals(name)));
            boolean isNamedByInlined = isRepetition
                    && inlined.values().stream()
                            .anyMatch(part -> part.atoms().contains(atom(Symbol.nonterminal(name))));
            if (isRepetition
                    && !name.equals(grammar.start())
                    && uses.getOrDefault(name, 0L) == 1
                    && !namesInlined
                    && !isNamedByInlined) {
                inlined.put(name, row.get(0));
            }
        });
        rules.keySet().removeAll(inlined.keySet());
        rules.replaceAll((name, body) -> (Part.Choice) withInlined(body, inlined));
        return rules;
    }

    private static Part atom(Symbol symbol) {
        return new Part.Atom(
                symbol.isTerminal() ? Part.Atom.Sort.LITERAL : Part.Atom.Sort.NONTERMINAL,
                symbol.name(),
                symbol.name(),
                NOWHERE);
    }

    private static Part.Choice folded(Part self, List<List<Part>> rows) {
        List<List<Part>> before = new ArrayList<>();
        List<List<Part>> after = new ArrayList<>();
        List<List<Part>> others = new ArrayList<>();
        for (List<Part> row : rows) {
            boolean isOnce = row.size() > 1 && Collections.frequency(row, self) == 1;
            if (isOnce && row.get(0).equals(self)) {
                after.add(row.subList(1, row.size()));
            } else if (isOnce && row.get(row.size() - 1).equals(self)) {
                before.add(row.subList(0, row.size() - 1));
            } else {
                others.add(row);
            }
        }
        boolean mayRecurseOtherwise = others.stream().anyMatch(row -> row.contains(self));
        if (others.isEmpty() || others.size() == rows.size() || mayRecurseOtherwise) {
            return choice(withOptions(rows));
        }
        List<Part> row = new ArrayList<>();
        before.stream().limit(1).forEach(any -> row.add(repeated(before, Part.Repetition.UNBOUNDED)));
        List<List<Part>> middle = withOptions(others);
        row.addAll(middle.size() == 1 ? middle.get(0) : List.of(choice(middle)));
        after.stream().limit(1).forEach(any -> row.add(repeated(after, Part.Repetition.UNBOUNDED)));
        return choice(List.of(row));
    }

    private static List<List<Part>> withOptions(List<List<Part>> rows) {
        List<List<Part>> left = new ArrayList<>(rows);
        List<List<Part>> result = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Part> first = left.get(0);
            List<Part> stem = left.stream()
                    .filter(row -> beginsWith(first, row))
                    .min(Comparator.comparingInt(List::size))
                    .orElse(first);
            List<List<Part>> endings = left.stream()
                    .filter(row -> row.size() > stem.size() && beginsWith(row, stem))
                    .map(row -> row.subList(stem.size(), row.size()))
                    .toList();
            left.removeIf(row -> beginsWith(row, stem));
            result.add(
                    endings.isEmpty()
                            ? stem
                            : Stream.concat(stem.stream(), Stream.of(repeated(endings, 1)))
                                    .toList());
        }
        return result;
    }

    private static boolean beginsWith(List<Part> row, List<Part> stem) {
        return row.size() >= stem.size() && row.subList(0, stem.size()).equals(stem);
    }

    private static Part repeated(List<List<Part>> rows, int most) {
        return new Part.Repetition(
                rows.size() == 1 && rows.get(0).size() == 1 ? rows.get(0).get(0) : choice(rows), 0, most, NOWHERE);
    }

    private static Part.Choice choice(List<List<Part>> rows) {
        return new Part.Choice(
                rows.stream()
                        .<Part>map(row -> new Part.Sequence(List.copyOf(row), NOWHERE))
                        .toList(),
                NOWHERE);
    }

    private static Part withInlined(Part part, Map<String, Part> inlined) {
        if (part instanceof Part.Atom atom) {
            return atom.sort() == Part.Atom.Sort.NONTERMINAL ? inlined.getOrDefault(atom.name(), atom) : atom;
        }
        List<Part> inner =
                part.parts().stream().map(each -> withInlined(each, inlined)).toList();
        if (part instanceof Part.Repetition repetition) {
            return new Part.Repetition(inner.get(0), repetition.least(), repetition.most(), NOWHERE);
        }
        return part instanceof Part.Choice
                ? new Part.Choice(inner, NOWHERE)
                : new Part.Sequence(withPlus(inner), NOWHERE);
    }

    /** {@code α α*} and {@code α* α} are {@code α+}. */
    private static List<Part> withPlus(List<Part> parts) {
        List<Part> row = new ArrayList<>(parts);
        for (int at = 0; at < row.size(); at++) {
            if (row.get(at) instanceof Part.Repetition star && star.least() == 0 && star.most() > 1) {
                List<Part> once = star.body() instanceof Part.Choice
                                && star.body().parts().size() == 1
                        ? star.body().parts().get(0).parts()
                        : List.of(star.body());
                int from = at >= once.size() && beginsWith(row.subList(at - once.size(), at), once)
                        ? at - once.size()
                        : at;
                if (from < at || beginsWith(row.subList(at + 1, row.size()), once)) {
                    row.subList(from, from + once.size() + 1).clear();
                    row.add(from, new Part.Repetition(star.body(), 1, star.most(), NOWHERE));
                    at = from;
                }
            }
        }
        return row;
    }
}
