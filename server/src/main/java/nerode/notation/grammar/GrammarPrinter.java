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
import java.util.stream.Stream;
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
    private final Map<List<Symbol>, List<Production>> rulesOf = new LinkedHashMap<>();
    private final Map<List<Symbol>, List<WrittenRule>> oldRulesOf = new HashMap<>();
    private final List<Printed> printed = new ArrayList<>();
    private List<Symbol> firstHead = List.of();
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
        Set<String> amongOthers = new HashSet<>();
        grammar.rules().stream()
                .filter(rule -> rule.left().size() > 1)
                .flatMap(rule -> rule.left().stream())
                .filter(symbol ->
                        !symbol.isTerminal() && LeftSide.isEvident(symbol.name()) && caution != Caution.ALL_QUOTES)
                .forEach(symbol -> amongOthers.add(symbol.name()));
        // Any other nonterminal needs a left side of its own to be known as one.
        grammar.nonterminals().stream()
                .filter(name -> name.equals(grammar.start()) || !amongOthers.contains(name))
                .forEach(name -> rulesOf.put(alone(name), new ArrayList<>()));
        grammar.rules()
                .forEach(rule -> rulesOf.computeIfAbsent(rule.left(), name -> new ArrayList<>())
                        .add(rule));
        old.ifPresent(text -> text.rules()
                .forEach(rule -> oldRulesOf
                        .computeIfAbsent(rule.leftSymbols(), name -> new ArrayList<>())
                        .add(rule)));
    }

    public List<Printed> print() {
        int top = old.map(text -> text.rules().get(0).tokens().firstLine().index())
                .orElse(frame.place());
        Optional<List<Symbol>> leader = nameThatMustLead();
        leader.ifPresent(left -> printRule(left, rulesOf.getOrDefault(left, List.of()), top, linesOf(left)));
        int place = top;
        for (Map.Entry<List<Symbol>, List<Production>> entry : rulesOf.entrySet()) {
            List<Symbol> left = entry.getKey();
            List<WrittenRule> written = oldRulesOf.getOrDefault(left, List.of());
            if (leader.equals(Optional.of(left))) {
                continue;
            }
            if (written.isEmpty()) {
                printRule(left, entry.getValue(), place, List.of());
            } else {
                reprint(left, written, entry.getValue());
                place = written.get(written.size() - 1).tokens().lastLine().index();
            }
        }
        List<Printed> all = declarations(top);
        all.addAll(printed);
        return all;
    }

    /** With no space in any alternative, {@code NP} is two symbols if the first left side is a single capital. */
    private Optional<List<Symbol>> nameThatMustLead() {
        boolean unspaced =
                grammar.rules().stream().allMatch(rule -> rule.right().size() < 2);
        if (caution != Caution.ALL_QUOTES || !unspaced) {
            return Optional.empty();
        }
        return grammar.nonterminals().stream()
                .filter(name -> !LeftSide.fitsLetterStyle(name))
                .findFirst()
                .map(GrammarPrinter::alone);
    }

    private static List<Symbol> alone(String nonterminal) {
        return List.of(Symbol.nonterminal(nonterminal));
    }

    /** Where rules have only gone, the others stay in their lines; otherwise the nonterminal is printed as one rule. */
    private void reprint(List<Symbol> left, List<WrittenRule> written, List<Production> rules) {
        Set<Production> unprinted = new LinkedHashSet<>(rules);
        Set<Production> before = written.stream()
                .flatMap(rule -> rule.alternatives().stream())
                .map(Alternative::production)
                .collect(Collectors.toSet());
        if (caution != Caution.AS_WRITTEN || rules.isEmpty() || !before.containsAll(rules)) {
            printRule(left, rules, written.get(0).tokens().firstLine().index(), linesOf(left));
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
                noteHead(left, tokens.firstLine().index());
                tokens.lines.forEach(line -> printed.add(Printed.unchanged(line)));
            } else {
                printRule(
                        left,
                        staying,
                        tokens.firstLine().index(),
                        tokens.lines.stream().map(Line::index).toList());
            }
        }
    }

    private List<Integer> linesOf(List<Symbol> left) {
        return oldRulesOf.getOrDefault(left, List.of()).stream()
                .flatMap(rule -> rule.tokens().lines.stream())
                .map(Line::index)
                .toList();
    }

    private void printRule(List<Symbol> left, List<Production> rules, int place, List<Integer> heirOf) {
        noteHead(left, place);
        List<String> alternatives =
                rules.stream().map(rule -> symbols.form(rule.right())).toList();
        for (String line : layout.lines(symbols.form(left), rules.isEmpty() ? List.of("∅") : alternatives)) {
            printed.add(new Printed(frame.indent() + line, place, heirOf));
        }
    }

    private void noteHead(List<Symbol> left, int place) {
        if (place < firstPlace) {
            firstPlace = place;
            firstHead = left;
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
        } else if (!firstHead.equals(alone(grammar.start()))) {
            lines.add(Printed.added(startLine, top));
        }
        Set<String> known = new HashSet<>();
        old.ifPresent(text -> {
            text.declaredTerminals().forEach(known::add);
            text.terminals().forEach(line -> lines.add(Printed.unchanged(line.line())));
        });
        grammar.rules()
                .forEach(rule -> Stream.concat(rule.left().stream(), rule.right().stream())
                        .filter(Symbol::isTerminal)
                        .forEach(each -> known.add(each.name())));
        String dropped = grammar.terminals().stream()
                .filter(name -> !known.contains(name))
                .map(name -> grammar.nonterminals().contains(name) || caution != Caution.AS_WRITTEN
                        ? Quoting.quoted(name)
                        : Quoting.symbol(name))
                .collect(Collectors.joining(" "));
        if (!dropped.isEmpty()) {
            lines.add(Printed.added(frame.indent() + "terminals " + dropped, top));
        }
        return lines;
    }
}
