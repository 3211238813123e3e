package nerode.theory.pushdown;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.closure.NamePool;
import nerode.theory.closure.Renamer;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

/**
 * The top-down machine of one state, whose stack holds what a leftmost derivation has still to match (Hopcroft, Motwani
 * and Ullman, "Introduction to Automata Theory", section 6.3.1). It accepts by empty stack. Linear in the grammar.
 */
public final class GrammarToPda {
    private GrammarToPda() {}

    /**
     * Move i is that of rule i. The stack symbols are the nonterminals and the terminals that rules use, under their own
     * names; the renamer is asked only for a nonterminal that is spelt like one of those terminals.
     */
    public static Conversion convert(Cfg grammar, Renamer renamer, Budget budget) {
        Alphabet used = new Alphabet(grammar.rules().stream()
                .flatMap(rule ->
                        Arrays.stream(rule.right()).filter(Rule::isTerminal).mapToObj(grammar::name))
                .toList());
        NamePool pool = new NamePool(used.all(), renamer);
        List<String> names =
                grammar.nonterminals().all().stream().map(pool::take).toList();
        Alphabet stack =
                new Alphabet(Stream.concat(names.stream(), used.all().stream()).toList());
        IntUnaryOperator stacked =
                symbol -> stack.indexOf(Rule.isTerminal(symbol) ? grammar.name(symbol) : names.get(symbol));
        PdaDraft draft = new PdaDraft(
                grammar.terminals(), stack, stacked.applyAsInt(grammar.start()), Acceptance.EMPTY_STACK, budget);
        int state = draft.addState(StateOrigin.Added.PARSER);
        draft.addStart(state);
        for (Rule rule : grammar.rules()) {
            draft.addSilentMove(
                    "A nonterminal on top is replaced by one of its alternatives",
                    state,
                    stacked.applyAsInt(rule.left()),
                    state,
                    Arrays.stream(rule.right()).map(stacked).toArray());
        }
        for (String terminal : used.all()) {
            int[] pop = {stack.indexOf(terminal)};
            draft.addMove(
                    "A terminal on top is matched with the input",
                    new PdaMove(state, grammar.terminals().indexOf(terminal), pop, new int[0], state));
        }
        return draft.finish();
    }

    /**
     * For a grammar in Greibach normal form, the machine whose stack holds only nonterminals: A → aα is the move
     * δ(q, a, A) ∋ (q, α) (Hopcroft and Ullman, 1979, theorem 5.3). Move i is that of rule i.
     */
    public static Conversion ofGreibachForm(Cfg grammar, Budget budget) {
        Alphabet stack = new Alphabet(grammar.nonterminals().all());
        int[] stacked = stack.word(grammar.nonterminals().all());
        PdaDraft draft =
                new PdaDraft(grammar.terminals(), stack, stacked[grammar.start()], Acceptance.EMPTY_STACK, budget);
        int state = draft.addState(StateOrigin.Added.PARSER);
        draft.addStart(state);
        for (Rule rule : grammar.rules()) {
            int read = rule.length() == 0 ? PdaMove.EPSILON : Rule.terminalIndex(rule.symbol(0));
            int[] push = Arrays.stream(rule.right())
                    .skip(1)
                    .map(symbol -> stacked[symbol])
                    .toArray();
            draft.addMove(
                    "A rule reads its terminal, and puts its nonterminals in place of its left side",
                    new PdaMove(state, read, new int[] {stacked[rule.left()]}, push, state));
        }
        return draft.finish();
    }
}
