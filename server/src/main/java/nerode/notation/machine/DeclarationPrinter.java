package nerode.notation.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.layout.Frame;
import nerode.notation.layout.Printed;
import nerode.notation.line.Lexer;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Model;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.notation.machine.Declaration.Role;
import nerode.text.Span;
import nerode.theory.tape.LeftEnd;

/**
 * Prints the declarations that the user had, in their words, and any more that the machine needs.
 *
 * @param form how the moves are printed: a table says much of what a declaration would
 */
record DeclarationPrinter(Machine machine, List<Declaration> old, MachineStyle style, Frame frame, Form form) {
    List<Printed> print() {
        List<Printed> lines = new ArrayList<>();
        // A new line goes below the user's line for the role before it, or else on top.
        int place = frame.place();
        for (Role role : Role.values()) {
            List<Declaration> own =
                    old.stream().filter(each -> each.role() == role).toList();
            List<String> names = namesFor(role);
            if (role == Role.FINAL && machine.kind().isTransducer()) {
                continue;
            }
            if (own.isEmpty()) {
                if (isNeeded(role, names)) {
                    lines.add(Printed.added(
                            (frame.indent() + role.keyword() + " " + items(role, " ")).stripTrailing(), place));
                }
            } else if (isUnchanged(role, own, names)) {
                own.forEach(each -> lines.add(Printed.unchanged(each.line())));
            } else if (!names.isEmpty() || usesBraces(own.get(0))) {
                List<Integer> heirOf =
                        own.stream().map(each -> each.line().index()).toList();
                lines.add(new Printed(reworded(own.get(0)), heirOf.get(0), heirOf));
            }
            place = own.stream().mapToInt(each -> each.line().index()).max().orElse(place);
        }
        return lines;
    }

    /** Whether the user has no line for it. */
    boolean leavesOut(Role role) {
        return old.stream().noneMatch(each -> each.role() == role);
    }

    private List<String> namesFor(Role role) {
        Optional<Store.Stack> stack = Optional.of(machine.store())
                .filter(Store.Stack.class::isInstance)
                .map(Store.Stack.class::cast);
        Optional<Store.Tapes> tapes = Optional.of(machine.store())
                .filter(Store.Tapes.class::isInstance)
                .map(Store.Tapes.class::cast);
        return switch (role) {
            case STATES -> machine.states();
            case ALPHABET -> machine.alphabet();
            case START -> machine.starts();
            case FINAL -> machine.finals();
            case OUTPUT ->
                machine.states().stream().filter(machine.outputs()::containsKey).toList();
            case STACK, TAPE -> machine.store().symbols();
            case BOTTOM -> stack.flatMap(Store.Stack::bottom).stream().toList();
            case ACCEPT_BY ->
                Declarations.MODES.keySet().stream()
                        .filter(mode -> stack.map(Store.Stack::acceptance)
                                .equals(Optional.ofNullable(Declarations.MODES.get(mode))))
                        .toList();
            case BLANK -> tapes.map(Store.Tapes::blank).stream().toList();
            case TAPES ->
                tapes.map(each -> String.valueOf(each.count())).stream().toList();
            case LEFT_END ->
                tapes
                        .map(Store.Tapes::leftEnd)
                        .filter(end -> end != LeftEnd.NONE)
                        .map(end -> end.name().toLowerCase(Locale.ROOT))
                        .stream()
                        .toList();
            case REJECT -> tapes.map(Store.Tapes::rejects).orElse(List.of());
        };
    }

    private boolean isNeeded(Role role, List<String> names) {
        return switch (role) {
            case STACK, TAPE -> false;
            case ALPHABET -> !Model.sameSet(impliedAlphabet(), names);
            case STATES -> form != Form.TABLE && !impliedStates().containsAll(names);
            case START, FINAL, OUTPUT -> form != Form.TABLE && !names.isEmpty();
            case BOTTOM, LEFT_END, REJECT -> !names.isEmpty();
            case ACCEPT_BY -> !List.of("final state").containsAll(names);
            case BLANK -> !List.of(Store.Tapes.USUAL_BLANK).containsAll(names);
            case TAPES -> !List.of("1").containsAll(names);
        };
    }

    private List<String> impliedAlphabet() {
        if (machine.store() instanceof Store.Tapes tapes) {
            Stream<String> named = form == Form.TABLE || !leavesOut(Role.TAPE)
                    ? tapes.symbols().stream()
                    : machine.moves().stream().flatMap(move -> move.effect().storeSymbols());
            return named.filter(symbol -> tapes.mayBeInput(symbol, machine.kind()))
                    .toList();
        }
        return form == Form.TABLE
                ? machine.alphabet()
                : machine.moves().stream().flatMap(Move::symbols).toList();
    }

    private Set<String> impliedStates() {
        Set<String> implied = new HashSet<>(machine.outputs().keySet());
        machine.moves().forEach(move -> implied.addAll(List.of(move.from(), move.to())));
        Stream.of(Role.START, Role.FINAL, Role.REJECT).map(this::namesFor).forEach(implied::addAll);
        return implied;
    }

    private boolean isUnchanged(Role role, List<Declaration> own, List<String> names) {
        List<String> items = own.stream()
                .flatMap(each -> each.items().stream())
                .map(Mention::name)
                .toList();
        if (role != Role.OUTPUT) {
            // No conversion between tape machines changes their symbols, though the line need not list them all.
            return role == Role.TAPE || Model.sameSet(items, names);
        }
        for (int i = 0; i < items.size(); i += 2) {
            if (!items.get(i + 1).equals(machine.outputs().get(items.get(i)))) {
                return false;
            }
        }
        return items.size() == 2 * names.size();
    }

    private static boolean usesBraces(Declaration declaration) {
        return declaration.line().tokens().stream().anyMatch(token -> token.is("{") || token.is("∅"));
    }

    private String reworded(Declaration declaration) {
        Line line = declaration.line();
        List<Token> tokens = line.tokens();
        boolean signed = tokens.size() > 1
                && (tokens.get(1).is("=") || tokens.get(1).is(":") || declaration.role() == Role.ACCEPT_BY);
        String opening = line.source()
                .text(new Span(
                        line.span().start(), tokens.get(signed ? 1 : 0).span().end()));
        if (usesBraces(declaration)) {
            return opening + " {" + items(declaration.role(), ", ") + "}";
        }
        List<Mention> items = declaration.items();
        boolean commas = items.size() > 1
                && line.source().text().charAt(items.get(0).span().end()) == ',';
        return opening + " " + items(declaration.role(), commas ? ", " : " ");
    }

    private String items(Role role, String separator) {
        List<String> items = namesFor(role).stream()
                .map(name -> switch (role) {
                    case ALPHABET, STACK, TAPE, BOTTOM, BLANK -> style.symbol(name);
                    case OUTPUT ->
                        style.state(name) + " = "
                                + style.symbol(machine.outputs().getOrDefault(name, ""));
                    case STATES, START, FINAL, REJECT -> style.state(name);
                    case ACCEPT_BY, LEFT_END, TAPES -> name;
                })
                .collect(Collectors.toCollection(ArrayList::new));
        String opening =
                String.join(separator, items.subList(0, Math.min(items.size(), DeclarationWording.LONGEST + 1)));
        if (DeclarationWording.isPhrase(role, Lexer.tokens(opening))) {
            items.set(0, Quoting.quoted(namesFor(role).get(0)));
        }
        return String.join(role == Role.OUTPUT ? ", " : separator, items);
    }
}
