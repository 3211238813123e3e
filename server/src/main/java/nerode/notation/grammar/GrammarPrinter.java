package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.notation.grammar.GrammarText.Directive;
import nerode.notation.layout.Frame;
import nerode.notation.layout.Printed;
import nerode.notation.line.Empties;
import nerode.notation.line.Habits;
import nerode.notation.line.Line;
import nerode.notation.line.Quoting;

/** Prints a grammar in place of another definition. Each nonterminal's rules stay where they were. */
public final class GrammarPrinter {
    private final Grammar grammar;
    private final Optional<GrammarText> old;
    private final Frame frame;
    private final Caution caution;
    private final SymbolStyle symbols;
    private final RuleLayout layout;
    private final Map<String, List<Production>> rulesOf = new LinkedHashMap<>();
    private final Map<String, List<WrittenRule>> oldRulesOf = new HashMap<>();
    private final List<Printed> printed = new ArrayList<>();
    private String firstHead = "";
    private int firstPlace = Integer.MAX_VALUE;

    public GrammarPrinter(
            Grammar grammar, Optional<GrammarText> old, Frame frame, Habits habits, Empties empties, Caution caution) {
        this.grammar = grammar;
        this.old = old;
        this.frame = frame;
        this.caution = caution;
        this.symbols =
                new SymbolStyle(grammar, old, caution == Caution.AS_WRITTEN ? habits.epsilon() : "ε", empties, caution);
        this.layout = RuleLayout.of(caution == Caution.ALL_QUOTES ? Optional.empty() : old, habits.arrow());
        grammar.nonterminals().forEach(name -> rulesOf.put(name, new ArrayList<>()));
        grammar.rules()
                .forEach(rule -> rulesOf.computeIfAbsent(rule.head(), name -> new ArrayList<>())
                        .add(rule));
        old.ifPresent(text -> text.rules()
                .forEach(rule -> oldRulesOf
                        .computeIfAbsent(rule.left().name(), name -> new ArrayList<>())
                        .add(rule)));
    }

    public List<Printed> print() {
        int top = old.map(text -> text.rules().get(0).tokens().firstLine().index())
                .orElse(frame.place());
        Optional<String> leader = nameThatMustLead();
        leader.ifPresent(name -> printRule(name, rulesOf.getOrDefault(name, List.of()), top, linesOf(name)));
        int place = top;
        for (Map.Entry<String, List<Production>> entry : rulesOf.entrySet()) {
            String name = entry.getKey();
            List<WrittenRule> written = oldRulesOf.getOrDefault(name, List.of());
            if (leader.equals(Optional.of(name))) {
                continue;
            }
            if (written.isEmpty()) {
                printRule(name, entry.getValue(), place, List.of());
            } else {
                reprint(name, written, entry.getValue());
                place = written.get(written.size() - 1).tokens().lastLine().index();
            }
        }
        List<Printed> all = declarations(top);
        all.addAll(printed);
        return all;
    }

    /** With no space in any alternative, {@code NP} is two symbols if the first left side is a single capital. */
    private Optional<String> nameThatMustLead() {
        boolean unspaced =
                grammar.rules().stream().allMatch(rule -> rule.right().size() < 2);
        if (caution != Caution.ALL_QUOTES || !unspaced) {
            return Optional.empty();
        }
        return grammar.nonterminals().stream()
                .filter(name -> !LeftSide.fitsLetterStyle(name))
                .findFirst();
    }

    /** Where rules have only gone, the others stay in their lines; otherwise the nonterminal is printed as one rule. */
    private void reprint(String name, List<WrittenRule> written, List<Production> rules) {
        Set<Production> unprinted = new LinkedHashSet<>(rules);
        Set<Production> before = written.stream()
                .flatMap(rule -> rule.alternatives().stream())
                .map(Alternative::production)
                .collect(Collectors.toSet());
        if (caution != Caution.AS_WRITTEN || rules.isEmpty() || !before.containsAll(rules)) {
            printRule(name, rules, written.get(0).tokens().firstLine().index(), linesOf(name));
            return;
        }
        for (WrittenRule rule : written) {
            RuleTokens tokens = rule.tokens();
            List<Production> staying = rule.alternatives().stream()
                    .map(Alternative::production)
                    .filter(unprinted::remove)
                    .toList();
            if (staying.isEmpty()) {
                continue;
            }
            if (staying.size() == rule.alternatives().size() && !tokens.separated && !tokens.follows) {
                noteHead(name, tokens.firstLine().index());
                tokens.lines.forEach(line -> printed.add(Printed.unchanged(line)));
            } else {
                printRule(
                        name,
                        staying,
                        tokens.firstLine().index(),
                        tokens.lines.stream().map(Line::index).toList());
            }
        }
    }

    private List<Integer> linesOf(String name) {
        return oldRulesOf.getOrDefault(name, List.of()).stream()
                .flatMap(rule -> rule.tokens().lines.stream())
                .map(Line::index)
                .toList();
    }

    private void printRule(String name, List<Production> rules, int place, List<Integer> heirOf) {
        noteHead(name, place);
        List<String> alternatives =
                rules.stream().map(rule -> symbols.form(rule.right())).toList();
        for (String line : layout.lines(symbols.nonterminal(name), rules.isEmpty() ? List.of("∅") : alternatives)) {
            printed.add(new Printed(frame.indent() + line, place, heirOf));
        }
    }

    private void noteHead(String name, int place) {
        if (place < firstPlace) {
            firstPlace = place;
            firstHead = name;
        }
    }

    private List<Printed> declarations(int top) {
        List<Printed> lines = new ArrayList<>();
        String startLine = frame.indent() + "start " + symbols.nonterminal(grammar.start());
        Optional<Directive> start = old.flatMap(GrammarText::start);
        if (start.isPresent()) {
            boolean same = start.get().items().get(0).name().equals(grammar.start());
            lines.add(
                    same
                            ? Printed.unchanged(start.get().line())
                            : Printed.inPlaceOf(start.get().line(), startLine));
        } else if (!firstHead.equals(grammar.start())) {
            lines.add(Printed.added(startLine, top));
        }
        Set<String> known = new HashSet<>();
        old.ifPresent(text -> {
            text.declaredTerminals().forEach(known::add);
            text.terminals().forEach(line -> lines.add(Printed.unchanged(line.line())));
        });
        grammar.rules()
                .forEach(rule ->
                        rule.right().stream().filter(Symbol::isTerminal).forEach(each -> known.add(each.name())));
        String dropped = grammar.terminals().stream()
                .filter(name -> !known.contains(name))
                .map(name -> rulesOf.containsKey(name) || caution != Caution.AS_WRITTEN
                        ? Quoting.quoted(name)
                        : Quoting.symbol(name))
                .collect(Collectors.joining(" "));
        if (!dropped.isEmpty()) {
            lines.add(Printed.added(frame.indent() + "terminals " + dropped, top));
        }
        return lines;
    }
}
