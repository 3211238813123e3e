package nerode.ide.rename;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nerode.ide.navigation.CheckedWord;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Name;
import nerode.ide.navigation.Name.Sort;
import nerode.notation.Block;
import nerode.notation.BlockLines;
import nerode.notation.ByKind;
import nerode.notation.Syntax;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.expression.Expression;
import nerode.notation.expression.LetText;
import nerode.notation.expression.Operand;
import nerode.notation.line.Mention;
import nerode.notation.line.Model;
import nerode.notation.line.Speller;
import nerode.notation.line.Written;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.theory.expression.Regex;

/** Decides whether an edited block is the old one under the new name, in its definition and in every check. */
record ReadBack(Index index, int number, Renaming renaming) {
    private Block old() {
        return index.document().sections().get(number).block();
    }

    /** The block that the edits give, if it means the same. */
    Optional<Block> of(List<Edit> edits) {
        Block old = old();
        Source text = old.source().with(edits);
        Syntax syntax = index.document().syntax();
        Block edited = syntax.read(text, old.name());
        boolean same = syntax.split(text).size() == 1
                && edited.kind() == old.kind()
                && edited.header().isPresent() == old.header().isPresent()
                && edited.name().equals(renaming.apply(new Name(Sort.BLOCK, old.name(), number)))
                && edited.lines().map(BlockLines::definition).equals(old.lines().map(BlockLines::definition))
                && edited.empties().equals(old.empties())
                && errors(edited).equals(errors(old))
                && sameDefinition(edited)
                && sameChecks(edited)
                && sameWords(edited);
        return same ? Optional.of(edited) : Optional.empty();
    }

    private static List<Code> errors(Block block) {
        return block.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .map(Problem::code)
                .sorted()
                .toList();
    }

    private boolean sameDefinition(Block edited) {
        Model before = old().definition().map(Written::model).orElse(null);
        Model after = edited.definition().map(Written::model).orElse(null);
        int family = index.families().of(number);
        if (before == null || after == null) {
            return before == null && after == null;
        }
        return ByKind.ofModel(
                before,
                machine -> renaming.apply(machine, number, family).sameAs(after),
                grammar -> renaming.apply(grammar, number, family).sameAs(after),
                expression -> after instanceof Expression other
                        && shape(expression, renaming, family).equals(shape(other, renaming.none(), family)),
                let -> after instanceof LetText other
                        && shape(let.operand(), renaming, family)
                                .equals(shape(other.operand(), renaming.none(), family)),
                pairs -> renaming.apply(pairs, number).sameAs(after));
    }

    private boolean sameChecks(Block edited) {
        List<Check> before = old().checks();
        return before.size() == edited.checks().size()
                && IntStream.range(0, before.size()).allMatch(i -> {
                    int family = index.families().of(before.get(i), number);
                    return shape(before.get(i), renaming, family)
                            .equals(shape(edited.checks().get(i), renaming.none(), family));
                });
    }

    /** A word that did not split must not split now, or a check that rejects it would ask something else. */
    private boolean sameWords(Block edited) {
        Iterator<WrittenWord> after = edited.checks().stream()
                .flatMap(check -> CheckedWord.wordsOf(check).stream())
                .iterator();
        Map<List<Object>, Speller> spellers = new HashMap<>();
        for (CheckedWord before : index.wordsIn(number)) {
            UnaryOperator<String> rename = renaming.on(before.sort(), before.family());
            Speller speller = spellers.computeIfAbsent(
                    List.of(before.sort(), before.family(), before.alphabet()),
                    key -> new Speller(Renaming.each(before.alphabet(), rename)));
            WrittenWord word = after.next();
            WrittenWord.Split split = word.split(speller);
            boolean same = before.split() instanceof WrittenWord.Foreign
                    ? split instanceof WrittenWord.Foreign
                    : split.equals(new WrittenWord.Symbols(Renaming.each(before.symbols(), rename)));
            boolean gainsSplit = before.family() == renaming.from().scope()
                    && before.sort() == renaming.from().sort()
                    && split instanceof WrittenWord.Symbols symbols
                    && !word.otherSplits(speller, symbols.symbols(), 1).isEmpty();
            if (!same || gainsSplit) {
                return false;
            }
        }
        return true;
    }

    private List<Object> shape(Check check, Renaming names, int family) {
        List<Object> shape = new ArrayList<>(List.of(
                check.getClass(),
                check.subject().isPresent(),
                CheckedWord.wordsOf(check).size()));
        if (check instanceof Check.Membership membership) {
            shape.add(membership.wanted());
        } else if (check instanceof Check.Comparison comparison) {
            shape.add(comparison.relation());
        } else if (check instanceof Check.Claim claim) {
            shape.addAll(List.of(claim.wanted(), claim.property()));
        } else if (check instanceof Check.Pumping pumping) {
            shape.addAll(List.of(
                    pumping.contextFree(),
                    pumping.symbols().stream()
                            .map(Mention::name)
                            .map(names.on(Sort.SYMBOL, family))
                            .toList()));
        }
        check.operands().forEach(operand -> shape.add(shape(operand, names, family)));
        return shape;
    }

    private List<Object> shape(Operand operand, Renaming names, int family) {
        return operand.parts()
                .<Object>map(part -> {
                    if (part instanceof Operand.Call call) {
                        return List.of(call.operation(), call.arguments().size(), call.images(), call.replaced());
                    }
                    if (part instanceof Operand.Described set) {
                        return set.text().shape(names.on(Sort.SYMBOL, family));
                    }
                    return part instanceof Operand.Inline inline
                            ? shape(inline.expression().model(), names, family)
                            : names.apply(index.families()
                                    .block(((Operand.Named) part).name().name()));
                })
                .toList();
    }

    private static List<Object> shape(Expression expression, Renaming names, int family) {
        UnaryOperator<String> rename = names.on(Sort.SYMBOL, family);
        List<Object> shape = new ArrayList<>(List.of(Set.copyOf(Renaming.each(expression.alphabet(), rename))));
        Deque<Regex> pending = new ArrayDeque<>(List.of(expression.regex()));
        while (!pending.isEmpty()) {
            Regex next = pending.pop();
            shape.add(
                    next instanceof Regex.Symbol symbol
                            ? rename.apply(symbol.name())
                            : List.of(
                                    next.getClass(),
                                    next instanceof Regex.Power power
                                            ? power.count()
                                            : next.operands().size()));
            pending.addAll(next.operands());
        }
        return shape;
    }
}
