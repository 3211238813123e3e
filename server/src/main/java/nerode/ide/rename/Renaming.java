package nerode.ide.rename;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import nerode.ide.navigation.Name;
import nerode.ide.navigation.Name.Sort;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.notation.line.Brackets;
import nerode.notation.line.Characters;
import nerode.notation.line.Lexer;
import nerode.notation.line.Token;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;
import nerode.notation.pcp.Dominoes;

/**
 * One name's change, and what it makes of a model.
 *
 * @param to as names are compared
 * @param typed the same with the user's own subscripts, primes and brackets
 */
record Renaming(Name from, String to, String typed) {
    /** @param input the new name as it would be written in the file, or bare */
    static Renaming of(Name from, String input) {
        String text = Characters.composed(input.strip());
        if (text.codePoints().anyMatch(Character::isISOControl)) {
            throw new RenameRefused("A name stands on one line, with no control characters.");
        }
        List<Token> tokens = Lexer.tokens(text);
        boolean whole = !tokens.isEmpty() && Token.spanOf(tokens).length() == text.length();
        String name = text;
        if (whole && tokens.size() == 1) {
            name = tokens.get(0).text();
            text = tokens.get(0).is(Token.Sort.QUOTED) ? name : text;
        } else if (whole && Brackets.squareLength(tokens) == tokens.size()) {
            name = Brackets.squareName(tokens);
        } else if (whole && from.sort() == Sort.NONTERMINAL && Brackets.angleLength(tokens) == tokens.size()) {
            name = Brackets.angleName(tokens);
        }
        if (name.isEmpty()) {
            throw new RenameRefused("A name cannot be empty.");
        }
        return new Renaming(from, name, text);
    }

    /** The change that changes nothing, for describing a block as it stands. */
    Renaming none() {
        return new Renaming(from, from.text(), from.text());
    }

    /** Whether a symbol that could stand against its neighbours now wants spaces round it. */
    boolean widens() {
        return Characters.isSingle(from.text()) && !Characters.isSingle(to);
    }

    String apply(Name name) {
        return name.equals(from) ? to : name.text();
    }

    UnaryOperator<String> on(Sort sort, int scope) {
        return text -> apply(new Name(sort, text, scope));
    }

    static List<String> each(List<String> names, UnaryOperator<String> rename) {
        return names.stream().map(rename).toList();
    }

    Grammar apply(Grammar grammar, int block, int family) {
        UnaryOperator<String> nonterminal = on(Sort.NONTERMINAL, block);
        UnaryOperator<String> terminal = on(Sort.SYMBOL, family);
        UnaryOperator<List<Symbol>> form = symbols -> symbols.stream()
                .map(symbol -> new Symbol(
                        (symbol.isTerminal() ? terminal : nonterminal).apply(symbol.name()), symbol.isTerminal()))
                .toList();
        return new Grammar(
                nonterminal.apply(grammar.start()),
                each(grammar.nonterminals(), nonterminal),
                each(grammar.terminals(), terminal),
                grammar.rules().stream()
                        .map(rule -> new Production(form.apply(rule.left()), form.apply(rule.right())))
                        .toList());
    }

    Dominoes apply(Dominoes dominoes, int block) {
        UnaryOperator<String> letter = on(Sort.INNER_SYMBOL, block);
        return new Dominoes(
                dominoes.pairs().stream()
                        .map(pair -> new Dominoes.Pair(each(pair.top(), letter), each(pair.bottom(), letter)))
                        .toList(),
                dominoes.spans(),
                dominoes.symbols());
    }

    Machine apply(Machine machine, int block, int family) {
        UnaryOperator<String> state = on(Sort.STATE, block);
        UnaryOperator<String> symbol = on(Sort.SYMBOL, family);
        UnaryOperator<String> stacked = on(Sort.INNER_SYMBOL, block);
        Map<String, String> outputs = new HashMap<>();
        machine.outputs()
                .forEach((owner, output) ->
                        outputs.put(state.apply(owner), on(Sort.OUTPUT, family).apply(output)));
        Store store = machine.store();
        if (store instanceof Store.Stack stack) {
            store = new Store.Stack(
                    each(stack.symbols(), stacked), stack.bottom().map(stacked), stack.acceptance());
        } else if (store instanceof Store.Tapes tapes) {
            store = new Store.Tapes(
                    each(tapes.symbols(), symbol),
                    symbol.apply(tapes.blank()),
                    tapes.count(),
                    tapes.leftEnd(),
                    each(tapes.rejects(), state));
        }
        return new Machine(
                machine.kind(),
                each(machine.states(), state),
                each(machine.alphabet(), symbol),
                each(machine.starts(), state),
                each(machine.finals(), state),
                machine.moves().stream()
                        .map(move -> new Move(
                                state.apply(move.from()),
                                symbol.apply(move.read()),
                                state.apply(move.to()),
                                apply(move.effect(), block, family)))
                        .toList(),
                outputs,
                store);
    }

    private Effect apply(Effect effect, int block, int family) {
        if (effect instanceof Effect.Reads label) {
            return label.renamed(on(Sort.SYMBOL, family));
        }
        if (effect instanceof Effect.Stack stack) {
            UnaryOperator<String> stacked = on(Sort.INNER_SYMBOL, block);
            return new Effect.Stack(each(stack.pop(), stacked), each(stack.push(), stacked));
        }
        if (effect instanceof Effect.Tape tape) {
            UnaryOperator<String> symbol = on(Sort.SYMBOL, family);
            return new Effect.Tape(each(tape.reads(), symbol), each(tape.writes(), symbol), tape.directions());
        }
        return effect instanceof Effect.Output output
                ? new Effect.Output(on(Sort.OUTPUT, family).apply(output.symbol()))
                : effect;
    }
}
