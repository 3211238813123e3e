package nerode.ide.completion;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.ide.Section;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Name.Sort;
import nerode.notation.Block;
import nerode.notation.line.Characters;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Token;
import nerode.notation.sets.LongSets;
import nerode.problem.Code;
import nerode.problem.Severity;
import nerode.text.Span;

/**
 * What fits at the cursor, the likeliest first. The editor narrows it down by what is typed.
 *
 * @param typed the beginning of a word before the cursor, which a proposal replaces
 */
public record Completion(Span typed, List<Proposal> proposals) {
    private static final List<Proposal> ESCAPES = List.of(
            Proposal.sign("\\eps", "ε", "the empty word"),
            Proposal.sign("\\lambda", "λ", "the empty word"),
            Proposal.sign("\\delta", "δ", "the transition function"),
            Proposal.sign("\\to", "→", "an arrow"),
            Proposal.sign("\\empty", "∅", "the empty set"),
            Proposal.sign("\\Sigma", "Σ", "the alphabet"),
            Proposal.sign("\\Gamma", "Γ", "the stack or tape alphabet"),
            Proposal.sign("\\blank", "□", "the blank"),
            Proposal.sign("\\in", "∈", "is in"),
            Proposal.sign("\\notin", "∉", "is not in"),
            Proposal.sign("\\le", "≤", "at most"),
            Proposal.sign("\\ge", "≥", "at least"),
            Proposal.sign("\\ne", "≠", "is not"),
            Proposal.sign("\\equiv", "≡", "is congruent to"),
            Proposal.sign("\\cup", "∪", "union"),
            Proposal.sign("\\cap", "∩", "intersection"));

    public static Completion at(Index index, int offset) {
        Section section = index.document().sectionAt(offset);
        int cursor = offset - section.offset();
        Block block = section.block();
        if (block.lines().isEmpty()) {
            return new Completion(section.inFile(Span.at(cursor)), List.of());
        }
        Line line = block.lines().get().at(Span.at(cursor));
        String text = block.source().text();
        int start = wordStart(text, line.span().start(), cursor);
        if (start > line.span().start() && text.charAt(start - 1) == '\\') {
            return new Completion(section.inFile(new Span(start - 1, cursor)), ESCAPES);
        }
        Span typed = new Span(start, cursor);
        boolean inComment = (block.lines().get().isComment(line)
                        && cursor > line.span().start() + line.indent().length())
                || (line.comment().length() > 0 && cursor > line.comment().start());
        boolean inQuotes = line.tokens().stream()
                .anyMatch(token -> token.is(Token.Sort.QUOTED)
                        && token.span().start() < cursor
                        && cursor < token.span().end());
        if (inComment || inQuotes) {
            return new Completion(section.inFile(typed), List.of());
        }
        line = LongSets.statementOf(block.lines().get().all(), line);
        List<Token> before = line.tokens().stream()
                .takeWhile(token -> token.span().end() <= start)
                .toList();
        CompletionContext place = new CompletionContext(index, section, line, before, section.inFile(typed));
        return new Completion(place.typed(), proposals(place).distinct().toList());
    }

    /** A hyphen after a letter is part of a word, as in {@code dead-state} or {@code stmt-list}. */
    private static int wordStart(String text, int lineStart, int cursor) {
        int at = cursor;
        while (at > lineStart) {
            int c = text.codePointBefore(at);
            boolean hyphen = c == '-' && at - 1 > lineStart && Character.isLetter(text.codePointBefore(at - 1));
            if (!hyphen && !Characters.continuesName(c)) {
                break;
            }
            at -= Character.charCount(c);
        }
        return at;
    }

    private static Stream<Proposal> proposals(CompletionContext place) {
        Block block = place.section().block();
        Kind kind = block.kind();
        if (place.before().isEmpty() && !InMachines.isTableHeader(place)) {
            return Stream.of(
                            beginnings(place),
                            Proposal.keywords("check", "allow", "epsilon"),
                            Proposal.keywords(Stream.of(Kind.values()).map(Kind::keyword)))
                    .flatMap(Function.identity());
        }
        if (block.header().isPresent() && place.line().index() == 0) {
            if (!kind.isOneLine() || !place.follows("=")) {
                return Stream.empty();
            }
            return kind == Kind.LET ? InChecks.operands(place) : place.orEpsilon(place.names(Sort.SYMBOL));
        }
        return switch (place.line().keyword()) {
            case "check" -> InChecks.proposals(place);
            case "allow" ->
                Proposal.keywords(Stream.of(Code.values())
                        .filter(code -> code.severity() != Severity.ERROR)
                        .map(Code::id));
            case "epsilon" -> Proposal.keywords("$", "e");
            default ->
                switch (kind.family()) {
                    case GRAMMAR -> inGrammar(place);
                    case PAIRS -> place.orEpsilon(place.names(Sort.INNER_SYMBOL));
                    case EXPRESSION -> place.names(Sort.SYMBOL);
                    case LET -> Stream.empty();
                    case MACHINE -> InMachines.proposals(place);
                };
        };
    }

    private static Stream<Proposal> beginnings(CompletionContext place) {
        return switch (place.section().block().kind().family()) {
            case GRAMMAR -> Stream.concat(place.names(Sort.NONTERMINAL), Proposal.keywords("start", "terminals"));
            case EXPRESSION, LET -> Proposal.keywords("alphabet");
            case PAIRS -> Stream.empty();
            case MACHINE -> InMachines.beginnings(place);
        };
    }

    private static Stream<Proposal> inGrammar(CompletionContext place) {
        return switch (place.line().keyword()) {
            case "start" -> place.names(Sort.NONTERMINAL);
            case "terminals" -> place.names(Sort.SYMBOL);
            default -> place.orEpsilon(Stream.concat(place.names(Sort.NONTERMINAL), place.names(Sort.SYMBOL)));
        };
    }
}
