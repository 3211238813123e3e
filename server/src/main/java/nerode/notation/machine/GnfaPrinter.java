package nerode.notation.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.layout.Frame;
import nerode.notation.layout.Printed;
import nerode.notation.line.Empties;
import nerode.notation.line.Habits;
import nerode.notation.line.Kind;
import nerode.notation.line.Lexer;
import nerode.notation.line.Line;
import nerode.notation.line.Quoting;
import nerode.notation.line.Reading;
import nerode.notation.machine.Declaration.Role;
import nerode.notation.machine.EquationSystem.Summand;
import nerode.text.Source;
import nerode.theory.expression.Regex;

/** Prints a {@code gnfa} as edges or as equations. A line of the user's that still holds stays as it is. */
public final class GnfaPrinter {
    private final Machine machine;
    private final Optional<MachineText> old;
    private final List<Line> lines;
    private final Frame frame;
    private final Habits habits;
    private final Empties empties;
    private final MachineStyle style;
    private final List<Printed> printed = new ArrayList<>();

    /** @param lines all those of the block */
    public GnfaPrinter(
            Machine machine, Optional<MachineText> old, List<Line> lines, Frame frame, Habits habits, Empties empties) {
        this.machine = machine;
        this.old = old;
        this.lines = lines;
        this.frame = frame;
        this.habits = habits;
        this.empties = empties;
        this.style = new MachineStyle(machine, old.map(MachineText::withoutExpressions), habits, empties);
    }

    /** @param wanted the user's own if empty */
    public List<Printed> print(Optional<Form> wanted) {
        Form form = wanted.or(() -> old.map(MachineText::form))
                .filter(Form::isEquations)
                .orElse(Form.EDGES);
        Optional<MachineText> alike = old.filter(text -> text.model().kind() == Kind.GNFA && text.form() == form);
        if (form.isEquations()) {
            printEquations(EquationSystem.of(machine, form), alike);
        } else {
            printed.addAll(new DeclarationPrinter(machine, declarations(), style, frame, form).print());
            printEdges(alike.map(MachineText::moves).orElse(List.of()));
        }
        return printed;
    }

    private List<Declaration> declarations() {
        return old.map(MachineText::declarations).orElse(List.of());
    }

    /** Where lines go that take no other's place: below the declarations, and not above the old moves. */
    private int placeOfMoves() {
        return old.stream()
                .flatMap(text -> text.moves().stream())
                .mapToInt(move -> move.line().index())
                .min()
                .orElseGet(() -> declarations().stream()
                        .mapToInt(each -> each.line().index())
                        .max()
                        .orElse(frame.place()));
    }

    private RegexPrinter printer(Set<String> quoted) {
        Set<String> all = new HashSet<>(quoted);
        all.addAll(habits.doubted());
        return new RegexPrinter(empties.isWordLetter(habits.epsilon()) ? habits.epsilon() : "ε", empties, all, "+");
    }

    private void printEdges(List<WrittenMove> written) {
        Set<Move> unprinted = new LinkedHashSet<>(machine.moves());
        Map<List<String>, Line> vacated = new HashMap<>();
        Map<String, Integer> lastLineOf = new HashMap<>();
        int end = placeOfMoves();
        for (List<WrittenMove> line : written.stream()
                .collect(Collectors.groupingBy(move -> move.line().index(), TreeMap::new, Collectors.toList()))
                .values()) {
            WrittenMove first = line.get(0);
            if (line.stream().allMatch(move -> unprinted.contains(move.move()))
                    && line.stream().map(WrittenMove::move).distinct().count() == line.size()) {
                line.forEach(move -> unprinted.remove(move.move()));
                printed.add(Printed.unchanged(first.line()));
            } else {
                vacated.putIfAbsent(List.of(first.from().name(), first.to().name()), first.line());
            }
            end = first.line().index();
            lastLineOf.put(first.from().name(), end);
        }
        RegexPrinter printer = printer(Set.of());
        for (List<Move> edges : MovePrinter.grouped(List.copyOf(unprinted), move -> List.of(move.from(), move.to()))
                .values()) {
            Move first = edges.get(0);
            String text = style.state(first.from())
                    + style.arrow()
                    + style.state(first.to())
                    + style.colon()
                    + edges.stream()
                            .map(edge -> printer.print(Gnfas.label(edge)))
                            .collect(Collectors.joining(", "));
            Line place = vacated.get(List.of(first.from(), first.to()));
            printed.add(
                    place == null
                            ? Printed.added(frame.indent() + text, lastLineOf.getOrDefault(first.from(), end))
                            : Printed.inPlaceOf(place, place.indent() + text));
        }
    }

    private void printEquations(EquationSystem system, Optional<MachineText> alike) {
        Map<String, List<Summand>> before = alike.map(
                        text -> EquationSystem.of(text.model(), system.form()).equations())
                .orElse(Map.of());
        boolean sameMarks = declarations().stream().noneMatch(each -> each.role() == marking(system));
        Unknowns unknowns = new Unknowns(system.unknowns());
        RegexPrinter printer = printer(unknowns.mistakable(machine.alphabet()));
        printGoals(system);
        system.equations().forEach((unknown, terms) -> {
            String text = head(unknown) + " = " + rightSide(terms, system.isLeft(), unknowns, printer);
            Optional<Line> own = alike.map(each -> each.homes().get(unknown))
                    .map(home -> lines.get(
                            lines.get(0).source().position(home.span().start()).line()))
                    .filter(line -> EquationReader.isEquation(line)
                            && declarations().stream()
                                    .noneMatch(each -> each.line().index() == line.index()));
            boolean same = sameMarks && !hasRepeats(alike) && terms.equals(before.get(unknown));
            printed.add(own.map(line -> same ? Printed.unchanged(line) : Printed.inPlaceOf(line, line.indent() + text))
                    .orElseGet(() -> Printed.added(frame.indent() + text, placeOfMoves())));
        });
    }

    private static boolean hasRepeats(Optional<MachineText> text) {
        return text.filter(each -> each.moves().size() > each.model().moves().size())
                .isPresent();
    }

    /** The declaration that an ε in an equation makes needless. */
    private static Role marking(EquationSystem system) {
        return system.isLeft() ? Role.START : Role.FINAL;
    }

    private void printGoals(EquationSystem system) {
        List<Declaration> kept = declarations().stream()
                .filter(each -> each.role() != marking(system) && each.role() != Role.STATES)
                .toList();
        boolean firstIsStart =
                system.goals().equals(system.unknowns().stream().limit(1).toList())
                        && kept.stream().noneMatch(each -> each.role() == Role.START);
        Machine declared = Gnfas.of(
                List.of(),
                machine.alphabet(),
                system.isLeft() || firstIsStart ? List.of() : system.goals(),
                system.isLeft() ? system.goals() : List.of(),
                machine.moves());
        boolean noFinal = system.isLeft() && system.goals().isEmpty();
        printed.addAll(new DeclarationPrinter(
                        declared,
                        kept.stream()
                                .filter(each -> !noFinal || each.role() != Role.FINAL)
                                .toList(),
                        style,
                        frame,
                        system.form())
                .print());
        if (noFinal) {
            printed.add(Printed.added(frame.indent() + "final ∅", frame.place()));
        }
    }

    /** In quotes if the line would be taken for a declaration or a check. */
    private static String head(String unknown) {
        Line line = Lexer.line(new Source(Quoting.name(unknown) + " = a"), 0);
        boolean keyword = Reading.isCommon(line)
                || Kind.withKeyword(line.keyword()).isPresent()
                || Declaration.roleOf(line, Kind.GNFA).isPresent();
        return keyword && !unknown.matches("[QF]") ? Quoting.quoted(unknown) : Quoting.name(unknown);
    }

    private static String rightSide(List<Summand> terms, boolean left, Unknowns unknowns, RegexPrinter printer) {
        return terms.isEmpty()
                ? "∅"
                : terms.stream()
                        .map(term -> term.other()
                                .map(other -> unknowns.term(
                                        other,
                                        term.coefficient() instanceof Regex.Epsilon
                                                ? ""
                                                : printer.asFactor(term.coefficient()),
                                        left))
                                .orElseGet(() -> printer.print(term.coefficient())))
                        .collect(Collectors.joining(" + "));
    }
}
