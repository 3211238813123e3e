package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.check.SetProblems;
import nerode.ide.derived.Scope;
import nerode.notation.check.Check;
import nerode.notation.expression.ExpressionText;
import nerode.notation.expression.LetText;
import nerode.notation.expression.Operand;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.line.Characters;
import nerode.notation.line.Mention;
import nerode.notation.line.Quoting;
import nerode.notation.line.Written;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Edit;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.expression.Regex;

/**
 * In {@code regex M = Bit* 0}, the name of a block is read as the symbols B, i and t. So is a common name such
 * as {@code digit}, where no block has it.
 *
 * <pre>{@code
 * regex Bit = 0|1    ⇒   regex Bit = 0|1
 * regex M = Bit* 0       regex M = (0|1)* 0
 * }</pre>
 */
final class UnclearNotation {
    private static final Map<String, String> COMMON_NAMES =
            Map.of("letter", "[a-zA-Z]", "digit", "[0-9]", "phi", "∅", "emptyset", "∅", "sigma", "Σ");

    private UnclearNotation() {}

    static List<Problem> find(CachedBlock cached, Scope scope) {
        List<Operand> parts = Stream.concat(
                        cached.let().stream().map(LetText::operand),
                        cached.block().checks().stream().flatMap(Check::operands))
                .flatMap(Operand::parts)
                .toList();
        List<Problem> problems = new ArrayList<>();
        cached.expression().ifPresent(text -> problems.addAll(in(text, cached, scope)));
        Set<Span> seen = new HashSet<>();
        for (Operand part : parts) {
            if (part instanceof Operand.Inline inline && seen.add(part.span())) {
                problems.addAll(in(inline.expression(), cached, scope));
            } else if (part instanceof Operand.Described set && seen.add(part.span())) {
                problems.addAll(SetProblems.doubts(set, cached, scope));
            }
        }
        return problems;
    }

    private static List<Problem> in(ExpressionText text, CachedBlock home, Scope scope) {
        Set<String> declared = new HashSet<>(
                home.block().definition().flatMap(Written::declaredAlphabet).orElse(List.of()));
        if (home.expression().isEmpty()) {
            home.block()
                    .definition()
                    .ifPresent(definition -> declared.addAll(definition.model().alphabet()));
        }
        Map<Span, String> found = new LinkedHashMap<>();
        Map<String, List<Span>> common = new LinkedHashMap<>();
        List<Mention> symbols = text.symbols();
        for (int from = 0, to; from < symbols.size(); from = to) {
            to = from + 1;
            while (to < symbols.size() && touches(symbols.get(to - 1), symbols.get(to))) {
                to++;
            }
            if (!symbols.get(from).quoted()) {
                List<Mention> run = symbols.subList(from, to);
                namesIn(run, scope, declared, found);
                String word = run.stream().map(Mention::name).collect(Collectors.joining());
                if (COMMON_NAMES.containsKey(Characters.lowered(word))
                        && scope.named(word).isEmpty()
                        && !declared.contains(run.get(0).name())) {
                    common.computeIfAbsent(word, key -> new ArrayList<>())
                            .add(run.get(0).span().to(run.get(run.size() - 1).span()));
                }
            }
        }
        List<Problem> problems = new ArrayList<>();
        common.forEach((word, places) -> problems.add(ofCommonName(word, places)));
        if (!found.isEmpty()) {
            problems.add(ofBlockNames(found, text, home, scope));
        }
        return problems;
    }

    private static Problem ofCommonName(String word, List<Span> places) {
        String meant = Objects.requireNonNull(COMMON_NAMES.get(Characters.lowered(word)));
        String quoted = Quoting.quoted(word);
        return Problem.doubt(
                        places,
                        word,
                        word + " is read as symbols, one for each letter. It may be meant as " + meant + ".")
                .fixedBy(
                        Fix.everywhere("Write " + meant, places, meant),
                        Fix.everywhere("Write " + quoted + ", for one symbol", places, quoted));
    }

    private static Problem ofBlockNames(Map<Span, String> found, ExpressionText text, CachedBlock home, Scope scope) {

        String name = found.values().iterator().next();
        List<Fix> fixes = new ArrayList<>();
        if (found.values().stream()
                .allMatch(each -> expressionOf(each, home, scope).isPresent())) {
            fixes.add(new Fix(
                    "Write out the expression of "
                            + English.all(found.values().stream().distinct().toList()),
                    budget -> found.entrySet().stream()
                            .map(use -> new Edit(use.getKey(), writtenOut(use.getValue(), text.barred(), home, scope)))
                            .toList()));
        }
        fixes.add(new Fix(
                "Quote the letters, as symbols",
                budget -> text.symbols().stream()
                        .filter(symbol -> found.keySet().stream()
                                .anyMatch(span -> span.start() == symbol.span().start()))
                        .map(symbol -> new Edit(symbol.span(), Quoting.quoted(symbol.name())))
                        .toList()));
        return Problem.doubt(
                        List.copyOf(found.keySet()),
                        name,
                        name + " is read as "
                                + (Characters.isSingle(name) ? "a symbol" : "symbols, one for each letter")
                                + ", not as the block of that name. Blocks are combined by a let, as in concat(A, star(B)).")
                .fixedBy(fixes);
    }

    private static boolean touches(Mention one, Mention next) {
        return !one.quoted()
                && !next.quoted()
                && one.span().end() == next.span().start();
    }

    /** A name with a capital counts anywhere in a run of letters, and any other only as the whole run. */
    private static void namesIn(List<Mention> run, Scope scope, Set<String> declared, Map<Span, String> found) {
        for (int from = 0; from < run.size(); from++) {
            boolean capital = Character.isUpperCase(run.get(from).name().codePointAt(0));
            int shortest = capital ? from + 1 : from == 0 ? Math.max(2, run.size()) : run.size() + 1;
            for (int to = Math.min(run.size(), from + 32); to >= shortest; to--) {
                List<Mention> letters = run.subList(from, to);
                String name = letters.stream().map(Mention::name).collect(Collectors.joining());
                if (scope.named(name)
                                .filter(block -> block.block().writtenName().isPresent())
                                .isPresent()
                        && !letters.stream().allMatch(letter -> declared.contains(letter.name()))) {
                    found.put(
                            letters.get(0)
                                    .span()
                                    .to(letters.get(letters.size() - 1).span()),
                            name);
                    from = to - 1;
                    break;
                }
            }
        }
    }

    private static Optional<ExpressionText> expressionOf(String name, CachedBlock home, Scope scope) {
        return scope.named(name).filter(other -> !other.equals(home)).flatMap(CachedBlock::expression);
    }

    /** In brackets, and with the union sign of the expression around it, whose pluses must keep their meaning. */
    private static String writtenOut(String name, boolean barred, CachedBlock home, Scope scope) {
        Regex regex = expressionOf(name, home, scope).orElseThrow().model().regex();
        return "(" + new RegexPrinter("ε", home.block().empties(), Set.of(), barred ? "|" : "+").print(regex) + ")";
    }
}
