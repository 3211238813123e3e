package nerode.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.navigation.Name.Sort;
import nerode.notation.check.Property;
import nerode.notation.expression.Operation;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;

/** Completion in a {@code check} line, and in the operands that a {@code let} has too. */
final class InChecks {
    private static final List<String> VERBS =
            List.of("accepts", "rejects", "maps", "is", "==", "!=", "<=", "disjoint", "isomorphic", "cannot pump");

    private InChecks() {}

    static Stream<Proposal> proposals(CompletionContext place) {
        List<Token> before = place.before();
        if (InSets.isInside(place)) {
            return InSets.proposals(place);
        } else if (place.follows("cannot") && place.follows("pump")) {
            return place.last().is("as")
                    ? Proposal.keywords("context-free", "regular")
                    : Proposal.keywords("as context-free");
        }
        Optional<Token> verb = before.stream()
                .filter(token -> VERBS.contains(token.keyword()) || token.is("="))
                .findFirst();
        if (verb.isEmpty()) {
            if (before.size() == 1) {
                return Stream.concat(Proposal.keywords(VERBS.stream()), operands(place));
            }
            return isInsideOperand(before) ? operands(place) : Proposal.keywords(VERBS.stream());
        }
        Stream<Proposal> properties =
                Proposal.keywords(Stream.of(Property.values()).map(Property::keyword));
        return switch (verb.get().keyword()) {
            case "accepts", "rejects" -> place.orEpsilon(ofSubject(place, Sort.SYMBOL));
            case "maps" -> {
                boolean output = place.since(token -> token.is(",")).stream().anyMatch(Token::isAnyArrow);
                List<Proposal> outputs = output ? ofSubject(place, Sort.OUTPUT).toList() : List.of();
                yield place.orEpsilon(outputs.isEmpty() ? ofSubject(place, Sort.SYMBOL) : outputs.stream());
            }
            case "is" ->
                switch (place.last().keyword()) {
                    case "is" -> Stream.concat(properties, Proposal.keywords("not"));
                    case "not" -> properties;
                    default -> Stream.empty();
                };
            default -> operands(place);
        };
    }

    private static boolean isInsideOperand(List<Token> before) {
        return CompletionContext.count(before, "(") > CompletionContext.count(before, ")")
                || CompletionContext.count(before, "/") % 2 == 1;
    }

    private static Stream<Proposal> ofSubject(CompletionContext place, Sort sort) {
        Token cached = place.before().get(1);
        int named = VERBS.contains(cached.keyword())
                ? -1
                : place.index().families().block(cached.text()).scope();
        return named < 0 ? place.names(sort) : place.names(sort, named);
    }

    static Stream<Proposal> operands(CompletionContext place) {
        return InSets.isInside(place) ? InSets.proposals(place) : languages(place);
    }

    static Stream<Proposal> languages(CompletionContext place) {
        if (CompletionContext.count(place.before(), "/") % 2 == 1 && !InSets.isInside(place)) {
            return place.orEpsilon(place.names(Sort.SYMBOL));
        }
        // A let cannot be made from itself.
        boolean defining =
                place.line().index() == 0 && place.section().block().header().isPresent();
        Stream<Proposal> blocks = place.index().document().blocks().stream()
                .filter(block -> !(defining && block.equals(place.section())))
                .map(block -> {
                    String name = Quoting.name(block.name());
                    return new Proposal(name, name, block.block().kind().keyword(), Optional.of(Sort.BLOCK));
                });
        return Stream.concat(
                blocks, Proposal.keywords(Stream.of(Operation.values()).map(Operation::keyword)));
    }
}
