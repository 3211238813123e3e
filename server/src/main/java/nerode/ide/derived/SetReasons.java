package nerode.ide.derived;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.expression.SetText;
import nerode.notation.line.Characters;
import nerode.notation.line.Quoting;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.sets.Assignment;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.SetMatcher;

/** Says how a set was read, and why a word is or is not in it. */
record SetReasons(SetText text, SetBuilder set, Spelling spelling) {
    void reading(Prose prose) {
        if (text.form() != SetText.Form.BUILDER) {
            return;
        }
        String clauses = text.clauses().stream().map(SetText.Clause::text).collect(Collectors.joining(", "));
        prose.say("It is read as {}.", "{ " + text(text.pattern()) + (clauses.isEmpty() ? "" : " | " + clauses) + " }");
        if (!set.numbers().isEmpty()) {
            prose.say("Numbers, from 0: {}.", set.numbers());
        }
        set.words()
                .forEach((name, symbols) -> prose.say(
                        "{} is a word over {}.",
                        name,
                        symbols.all().stream().map(spelling::symbol).toList()));
    }

    /** With a space after each piece, and braces round each longer exponent. */
    private String text(List<Piece> pattern) {
        return pattern.isEmpty()
                ? spelling.epsilon()
                : pattern.stream()
                        .map(piece -> {
                            if (piece instanceof Piece.Repeated repeated) {
                                String body = text(repeated.body());
                                String exponent = text(repeated.exponent(), false);
                                return (Characters.isSingle(body) || body.matches("\"[^\"]*\"")
                                                ? body
                                                : "(" + body + ")")
                                        + "^" + (Characters.isSingle(exponent) ? exponent : "{" + exponent + "}");
                            }
                            return piece instanceof Piece.Variable variable
                                    ? variable.name() + (variable.reversed() ? "^R" : "")
                                    : ((Piece.Letters) piece)
                                            .symbols().stream()
                                                    .map(symbol -> symbol.matches("[\\p{L}\\p{N}#$]")
                                                            ? symbol
                                                            : Quoting.quoted(symbol))
                                                    .collect(Collectors.joining());
                        })
                        .collect(Collectors.joining(" "));
    }

    private String text(Quantity quantity, boolean inner) {
        if (quantity instanceof Quantity.Applied applied) {
            boolean sum = applied.operator() == Quantity.Operator.PLUS || applied.operator() == Quantity.Operator.MINUS;
            String left = text(applied.left(), !sum);
            String right = text(applied.right(), applied.operator() != Quantity.Operator.PLUS);
            String all = switch (applied.operator()) {
                case PLUS -> left + "+" + right;
                case MINUS -> left + "-" + right;
                case TIMES ->
                    left
                            + (applied.left() instanceof Quantity.Constant
                                            && !(applied.right() instanceof Quantity.Constant)
                                    ? ""
                                    : "*")
                            + right;
                case MOD -> left + " mod " + right;
                case POWER -> left + "^" + right;
                case FACTORIAL -> left + "!";
            };
            return inner ? "(" + all + ")" : all;
        } else if (quantity instanceof Quantity.Count count) {
            return count.part().isEmpty()
                    ? "|" + text(count.word()) + "|"
                    : "#" + spelling.word(count.part()) + "(" + text(count.word()) + ")";
        } else if (quantity instanceof Quantity.Numeral numeral) {
            return (numeral.radix() == 2 ? "binary(" : "decimal(") + text(numeral.word()) + ")";
        }
        return quantity instanceof Quantity.Unknown unknown
                ? unknown.name()
                : ((Quantity.Constant) quantity).value().toString();
    }

    /** A clause with the values of the variables, and for a word outside the set the condition that they break. */
    String of(List<String> word, Optional<Assignment> solution, Budget budget) {
        if (text.form() != SetText.Form.BUILDER) {
            return solution.isPresent()
                    ? text.clauses().get(0).text()
                    : text.clauses().get(0).text().replace(" is ", " is not ");
        }
        try {
            return solution.map(values -> values(values, text.condition()))
                    .map(values -> values.isEmpty() ? "it meets the condition" : values)
                    .orElseGet(() -> broken(word, budget));
        } catch (LimitReached stop) {
            return "no values of the variables spell it and meet the condition";
        }
    }

    /** The values are those that meet the most clauses, taken in order. */
    private String broken(List<String> word, Budget budget) {
        List<Condition> kept = new ArrayList<>();
        Supplier<Optional<Assignment>> solve =
                () -> new SetMatcher(set.where(Condition.all(List.copyOf(kept))), word, budget).solution();
        Optional<Assignment> best = solve.get();
        if (best.isEmpty()) {
            return "it does not have the form " + text(text.pattern());
        }
        List<SetText.Clause> broken = new ArrayList<>();
        for (SetText.Clause clause : text.clauses()) {
            kept.add(clause.condition());
            Optional<Assignment> values = solve.get();
            if (values.isPresent()) {
                best = values;
            } else {
                kept.remove(kept.size() - 1);
                broken.add(clause);
            }
        }
        String values = values(best.orElseThrow(), broken.get(0).condition());
        return (values.isEmpty() ? "it" : values + ", which") + " breaks the condition "
                + broken.get(0).text();
    }

    private String values(Assignment values, Condition condition) {
        List<String> parts = new ArrayList<>();
        if (Piece.lone(text.pattern()).isEmpty()) {
            values.words().forEach((name, word) -> parts.add(name + " = " + spelling.word(word)));
        }
        Stream.concat(
                        set.numbers().stream().map(Quantity.Unknown::new),
                        condition
                                .quantities()
                                .flatMap(Quantity::parts)
                                .filter(part -> part instanceof Quantity.Count || part instanceof Quantity.Numeral))
                .distinct()
                .forEach(quantity -> values.value(quantity)
                        .ifPresent(
                                value -> parts.add(text(quantity, false) + " = " + English.clipped(value.toString()))));
        return String.join(", ", parts);
    }
}
