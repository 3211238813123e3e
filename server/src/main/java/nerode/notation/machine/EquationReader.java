package nerode.notation.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.expression.ExpressionText;
import nerode.notation.expression.RegexReader;
import nerode.notation.line.Cursor;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Quoting;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Declaration.Role;
import nerode.notation.machine.EquationSystem.Summand;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.expression.Regex;

/** Reads a {@code gnfa} that is written as equations. Each right side is read as an expression, and multiplied out. */
final class EquationReader {
    /** What stands before an unknown and after it; or a constant, all of which counts as before. */
    private record Product(List<Regex> before, Optional<Mention> unknown, List<Regex> after) {}

    private record Term(Line line, Mention head, Product product, Span span) {}

    private final Reading reading;
    private final Parts parts;
    private final RegexReader.Setting setting;
    private final Map<String, Mention> heads = new LinkedHashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private final List<Mention> unspaced = new ArrayList<>();

    EquationReader(Reading reading, Parts parts, RegexReader.Setting setting) {
        this.reading = reading;
        this.parts = parts;
        this.setting = setting;
    }

    /** Whether it begins with a name and an equals sign. */
    static boolean isEquation(Line line) {
        int end = MoveLines.afterName(line.tokens(), 0);
        return end > 0 && end < line.tokens().size() && line.tokens().get(end).is("=");
    }

    MachineText read(List<Line> lines) {
        List<Line> headed = lines.stream()
                .filter(line -> reading.attempt(line, cursor -> readHead(line)))
                .toList();
        Set<String> names = new LinkedHashSet<>(heads.keySet());
        parts.declared(Role.STATES).forEach(state -> names.add(state.name()));
        Unknowns unknowns = new Unknowns(names);
        headed.forEach(line -> reading.attempt(line, cursor -> readTerms(line, cursor, unknowns)));
        Stream.concat(parts.declared(Role.START).stream(), parts.declared(Role.FINAL).stream())
                .filter(state -> !names.contains(state.name()) && reading.isWhole())
                .forEach(state -> reading.report(Problem.of(
                                Code.SYNTAX,
                                state.span(),
                                "Expected a state that has an equation, but " + English.clipped(state.name())
                                        + " has none.")
                        .about(state.name())));
        MachineText mentions = parts.assemble(StoreSymbols.knowing(Set.of()));
        doubtRunOnNames(unknowns, Set.copyOf(mentions.model().alphabet()));
        return text(mentions, form());
    }

    /** The name alone, so that a fault further on leaves it an unknown in the other lines. */
    private void readHead(Line line) {
        Mention head = new Cursor(line.source(), line.tokens(), line.span()).name("a state");
        parts.loose.add(head);
        if (heads.putIfAbsent(head.name(), head) != null) {
            throw Unreadable.at(
                    head.span(),
                    "Expected one equation for " + English.clipped(head.name()) + ". Join its terms with +.");
        }
    }

    private void readTerms(Line line, Cursor cursor, Unknowns unknowns) {
        Mention head = cursor.name("a state");
        cursor.next();
        List<Token> tokens = unknowns.marked(
                cursor,
                setting.empties(),
                symbol -> setting.alphabet().orElse(List.of()).contains(symbol));
        ExpressionText right = RegexReader.read(cursor.over(tokens), setting);
        Deque<Mention> named = new ArrayDeque<>();
        for (Mention mention : right.symbols()) {
            if (mention.name().startsWith(Unknowns.MARK)) {
                named.add(new Mention(mention.name().substring(Unknowns.MARK.length()), mention.span(), false));
            } else {
                parts.symbols.add(mention);
            }
        }
        parts.loose.addAll(named);
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            boolean setOff = at + 1 < tokens.size()
                    && tokens.get(at + 1).spaced()
                    && !tokens.get(at + 1).isAnyOf("+∪|");
            if (token.text().startsWith(Unknowns.MARK) && !setOff) {
                unspaced.add(new Mention(token.text().substring(Unknowns.MARK.length()), token.span(), false));
            }
        }
        for (Product product : multipliedOut(right.model().regex(), named)) {
            terms.add(new Term(
                    line, head, product, product.unknown.map(Mention::span).orElse(right.span())));
        }
    }

    /** @param named the unknowns that are still to come, in the order in which they are written */
    private static List<Product> multipliedOut(Regex regex, Deque<Mention> named) {
        if (!hasUnknown(regex)) {
            return List.of(new Product(
                    regex instanceof Regex.Epsilon ? List.of() : List.of(regex), Optional.empty(), List.of()));
        }
        if (regex instanceof Regex.Symbol) {
            return List.of(new Product(List.of(), Optional.of(named.remove()), List.of()));
        }
        List<Regex> operands = regex.operands();
        if (regex instanceof Regex.Union) {
            List<Product> all = new ArrayList<>();
            operands.forEach(operand -> all.addAll(multipliedOut(operand, named)));
            return all;
        }
        int[] places = IntStream.range(0, operands.size())
                .filter(at -> hasUnknown(operands.get(at)))
                .toArray();
        if (regex instanceof Regex.Repeat || places.length > 1) {
            throw Unreadable.at(
                    named.element().span(),
                    "Expected one state in a term, and not under a star, as in q1 = q1a + q2b + ε."
                            + " A symbol that is spelt like a state needs quotes.");
        }
        List<Regex> before = operands.subList(0, places[0]);
        List<Regex> after = operands.subList(places[0] + 1, operands.size());
        return multipliedOut(operands.get(places[0]), named).stream()
                .map(inner -> inner.unknown.isPresent()
                        ? new Product(joined(before, inner.before), inner.unknown, joined(inner.after, after))
                        : new Product(joined(joined(before, inner.before), after), inner.unknown, List.of()))
                .toList();
    }

    private static List<Regex> joined(List<Regex> first, List<Regex> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static boolean hasUnknown(Regex regex) {
        return regex.alphabet().all().stream().anyMatch(symbol -> symbol.startsWith(Unknowns.MARK));
    }

    /** Where no term says on which side the unknowns stand, only those at the left need a {@code final} line. */
    private Form form() {
        Optional<Form> found = Optional.empty();
        for (Term term : terms) {
            boolean left = !term.product.after.isEmpty();
            boolean right = term.product.unknown.isPresent() && !term.product.before.isEmpty();
            Form own = left ? Form.LEFT_EQUATIONS : Form.RIGHT_EQUATIONS;
            if ((left && right) || ((left || right) && found.orElse(own) != own)) {
                reading.report(Problem.of(
                        Code.SYNTAX,
                        term.span,
                        "Expected every state at the left of its term, as in q1 = q1a + ε, or every one at the right,"
                                + " as in A = aA + ε."));
            } else if (left || right) {
                found = Optional.of(own);
            }
        }
        return found.orElse(parts.declarationsOf(Role.FINAL).isEmpty() ? Form.RIGHT_EQUATIONS : Form.LEFT_EQUATIONS);
    }

    private void doubtRunOnNames(Unknowns unknowns, Set<String> symbols) {
        boolean left = terms.stream().anyMatch(term -> !term.product.after.isEmpty());
        unspaced.stream()
                .filter(name -> left
                        && reading.lines().get(0).source().text(name.span()).equals(name.name()))
                .forEach(name -> unknowns.shorterReading(name.name(), symbols).ifPresent(shorter -> {
                    String parted = shorter + " " + name.name().substring(shorter.length());
                    reading.report(Problem.doubt(
                                    List.of(name.span()),
                                    name.name(),
                                    name.name() + " is read as one state. It may be meant as " + parted + ".")
                            .fixedBy(
                                    Fix.replace(name.span(), parted),
                                    Fix.replace(name.span(), Quoting.quoted(name.name()))));
                }));
    }

    private MachineText text(MachineText mentions, Form form) {
        Machine declared = mentions.model();
        boolean left = form == Form.LEFT_EQUATIONS;
        List<String> goals = left ? declared.finals() : declared.starts();
        List<Summand> summands =
                new ArrayList<>(terms.stream().map(EquationReader::summand).toList());
        (left ? declared.starts() : declared.finals())
                .forEach(state -> summands.add(new Summand(state, Optional.empty(), new Regex.Epsilon())));
        EquationSystem system = new EquationSystem(
                form,
                Stream.concat(heads.keySet().stream(), declared.states().stream())
                        .distinct()
                        .toList(),
                summands,
                left || !goals.isEmpty()
                        ? goals
                        : heads.keySet().stream().limit(1).toList(),
                declared.alphabet());
        List<WrittenMove> moves = new ArrayList<>();
        for (Term term : terms) {
            Mention other = term.product.unknown.orElseGet(() -> new Mention(system.outer(), term.span, false));
            system.movesOf(summand(term))
                    .forEach(move -> moves.add(new WrittenMove(
                            left ? other : term.head,
                            Mention.epsilon(term.span),
                            left ? term.head : other,
                            move.effect(),
                            form,
                            term.line,
                            term.span)));
        }
        Map<String, Mention> homes = new LinkedHashMap<>(heads);
        mentions.homes().forEach(homes::putIfAbsent);
        return new MachineText(
                system.machine(),
                mentions.declarations(),
                List.of(),
                moves,
                mentions.stateMentions(),
                mentions.symbolMentions(),
                List.of(),
                List.of(),
                mentions.startMentions(),
                homes);
    }

    private static Summand summand(Term term) {
        List<Regex> factors = joined(term.product.before, term.product.after);
        return new Summand(
                term.head.name(),
                term.product.unknown.map(Mention::name),
                factors.isEmpty()
                        ? new Regex.Epsilon()
                        : factors.size() == 1 ? factors.get(0) : new Regex.Concat(factors));
    }
}
