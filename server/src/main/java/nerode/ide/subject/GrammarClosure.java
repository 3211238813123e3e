package nerode.ide.subject;

import java.util.List;
import nerode.ide.subject.Language.Rank;
import nerode.notation.expression.Operand.Call;
import nerode.notation.expression.Operation;
import nerode.theory.Budget;
import nerode.theory.closure.Operations;
import nerode.theory.closure.Products;
import nerode.theory.closure.TripleNamer;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;

/** The constructions on context-free languages, for a call that {@link Closure} has found to stay in that class. */
record GrammarClosure(Call call, List<Language> arguments, Budget budget) {
    Cfg grammar() {
        if (call.operation() == Operation.INTERSECT) {
            Language free = arguments.stream()
                    .filter(argument -> argument.rank() != Rank.REGULAR)
                    .findFirst()
                    .orElseThrow();
            Nfa regular = arguments.stream()
                    .filter(argument -> argument.rank() == Rank.REGULAR)
                    .map(argument -> argument.automaton(budget).nfa())
                    .reduce((left, right) -> nerode.theory.regular.Operations.intersect(left, right, budget))
                    .orElseThrow();
            Cfg cfg = free.grammar(budget);
            return Products.intersection(cfg, Regular.plainest(regular, budget), namer(cfg), AddedNames.FRESH, budget);
        }
        Cfg first = arguments.get(0).grammar(budget);
        return switch (call.operation()) {
            case UNION -> Operations.union(grammars(), AddedNames.FRESH, budget);
            case CONCAT -> Operations.concat(grammars(), AddedNames.FRESH, budget);
            case STAR -> Operations.star(first, AddedNames.FRESH, budget);
            case PLUS -> Operations.plus(first, AddedNames.FRESH, budget);
            case REVERSE -> Operations.reverse(first);
            case MAP -> Operations.map(first, call.images(), AddedNames.FRESH, budget);
            case PREIMAGE -> Products.preimage(first, call.images(), namer(first), AddedNames.FRESH, budget);
            case SUBSTITUTE ->
                Operations.substitute(first, Closure.bySymbol(call, grammars()), AddedNames.FRESH, budget);
            case DIFFERENCE ->
                Products.difference(
                        first, arguments.get(1).automaton(budget).nfa(), namer(first), AddedNames.FRESH, budget);
            case INTERSECT, COMPLEMENT -> throw new IllegalStateException("Not closed under " + call.operation());
        };
    }

    private List<Cfg> grammars() {
        return arguments.stream().map(argument -> argument.grammar(budget)).toList();
    }

    private static TripleNamer namer(Cfg cfg) {
        return (from, symbol, to) -> AddedNames.tuple("q" + from, cfg.name(symbol), "q" + to);
    }
}
