package nerode.ide.hover;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.prose.Prose;
import nerode.notation.expression.Operand;
import nerode.notation.expression.Operation;
import nerode.notation.expression.SetText;
import nerode.text.Span;

/** A block's name, an operation or a set, in a {@code let} or a check: the language that it stands for. */
final class OperandHover {
    private OperandHover() {}

    static Optional<Hover> at(HoverContext context) {
        List<Operand> pointedAt = context.operands()
                .filter(operand -> context.isOn(operand.span()))
                .toList();
        return pointedAt.stream()
                .flatMap(operand -> on(operand, context).stream())
                .findFirst()
                .or(() -> onSet(pointedAt, context));
    }

    /** The innermost set, though a list in a set's range gives way to that set. */
    private static Optional<Hover> onSet(List<Operand> pointedAt, HoverContext context) {
        return pointedAt.stream()
                .flatMap(operand -> operand instanceof Operand.Described set ? Stream.of(set) : Stream.empty())
                .reduce((outer, inner) -> inner.text().form() == SetText.Form.BUILDER ? inner : outer)
                .flatMap(set -> context.scope()
                        .languageOf(set, context.cached())
                        .flatMap(language -> HoverContext.hover(
                                set.span(),
                                prose -> language.describe(
                                        prose, context.budget().renewed()))));
    }

    private static Optional<Hover> on(Operand operand, HoverContext context) {
        if (operand instanceof Operand.Named named && context.isOn(named.span())) {
            return context.scope()
                    .named(named.name().name())
                    .flatMap(block -> HeaderHover.about(block, context.scope(), named.span(), context.budget()));
        }
        if (operand instanceof Operand.Call call) {
            Optional<Span> sign = call.signs().stream().filter(context::isOn).findFirst();
            if (sign.isPresent()) {
                return HoverContext.hover(sign.get(), prose -> {
                    prose.say(
                            "{}: {}", Prose.strong(call.operation().keyword()), Prose.plain(meaning(call.operation())));
                    context.scope()
                            .languageOf(call, context.cached())
                            .ifPresent(language ->
                                    language.describe(prose, context.budget().renewed()));
                });
            }
        }
        return Optional.empty();
    }

    private static String meaning(Operation operation) {
        return switch (operation) {
            case UNION -> "the words in any of these.";
            case INTERSECT -> "the words in all of these.";
            case DIFFERENCE -> "the words in the first but not in the second.";
            case COMPLEMENT -> "the words over its argument's alphabet that are not in it.";
            case CONCAT -> "a word of each, one after another.";
            case STAR -> "zero or more of its words, one after another.";
            case PLUS -> "one or more of its words, one after another.";
            case REVERSE -> "its words, backwards.";
            case MAP -> "its words with each symbol replaced. One that is not listed stays itself.";
            case PREIMAGE -> "the words over the listed symbols whose replacements are in it.";
            case SUBSTITUTE -> "its words with each listed symbol replaced by any word of that symbol's language.";
        };
    }
}
