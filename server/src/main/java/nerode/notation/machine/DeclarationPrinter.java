package nerode.notation.machine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.notation.layout.Frame;
import nerode.notation.layout.Printed;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Model;
import nerode.notation.line.Token;
import nerode.notation.machine.Declaration.Role;
import nerode.text.Span;

/** Prints the declarations that the user had, in their words, and any more that the machine needs. */
record DeclarationPrinter(Machine machine, List<Declaration> old, MachineStyle style, Frame frame) {
    /** @param form how the moves are printed: a table says all that a declaration would */
    List<Printed> print(Form form) {
        List<Printed> added = new ArrayList<>();
        List<Printed> kept = new ArrayList<>();
        for (Role role : Role.values()) {
            List<Declaration> own =
                    old.stream().filter(each -> each.role() == role).toList();
            List<String> names = namesFor(role);
            if (own.isEmpty()) {
                if (form != Form.TABLE && isNeeded(role)) {
                    added.add(Printed.added(frame.indent() + role.keyword() + " " + items(role, " "), frame.place()));
                }
            } else if (isUnchanged(role, own, names)) {
                own.forEach(each -> kept.add(Printed.unchanged(each.line())));
            } else if (!names.isEmpty() || usesBraces(own.get(0))) {
                List<Integer> lines =
                        own.stream().map(each -> each.line().index()).toList();
                kept.add(new Printed(reworded(own.get(0)), lines.get(0), lines));
            }
        }
        added.addAll(kept);
        return added;
    }

    /** Whether no line will declare it, so that a table has to. */
    boolean leavesOut(Role role) {
        return old.stream().noneMatch(each -> each.role() == role);
    }

    private List<String> namesFor(Role role) {
        return switch (role) {
            case STATES -> machine.states();
            case ALPHABET -> machine.alphabet();
            case START -> machine.starts();
            case FINAL -> machine.finals();
            case OUTPUT ->
                machine.states().stream().filter(machine.outputs()::containsKey).toList();
        };
    }

    private boolean isNeeded(Role role) {
        Set<String> implied = new HashSet<>();
        if (role == Role.ALPHABET) {
            machine.moves().forEach(move -> implied.add(move.read()));
        } else if (role == Role.STATES) {
            machine.moves().forEach(move -> implied.addAll(List.of(move.from(), move.to())));
            implied.addAll(machine.starts());
            implied.addAll(machine.finals());
            implied.addAll(machine.outputs().keySet());
        }
        return !implied.containsAll(namesFor(role));
    }

    private boolean isUnchanged(Role role, List<Declaration> own, List<String> names) {
        List<String> items = own.stream()
                .flatMap(each -> each.items().stream())
                .map(Mention::name)
                .toList();
        if (role != Role.OUTPUT) {
            return Model.sameSet(items, names);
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
        boolean signed =
                tokens.size() > 1 && (tokens.get(1).is("=") || tokens.get(1).is(":"));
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
                    case ALPHABET -> style.symbol(name);
                    case OUTPUT ->
                        style.state(name) + " = "
                                + style.symbol(machine.outputs().getOrDefault(name, ""));
                    case STATES, START, FINAL -> style.state(name);
                })
                .toList();
        return String.join(role == Role.OUTPUT ? ", " : separator, items);
    }
}
