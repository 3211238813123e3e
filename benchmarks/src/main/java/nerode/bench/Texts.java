package nerode.bench;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.theory.regular.Nfa;

/** Seeded files of a chosen size. Each can be read whole, so every analysis runs on it. */
final class Texts {
    private Texts() {}

    private static String joined(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    private static String target(Nfa dfa, int state, int symbol) {
        return "q" + dfa.targets(state, symbol)[0];
    }

    /** A random DFA over two symbols, with a line for each move. */
    static String edges(int states) {
        Nfa dfa = Machines.randomDfa(states, 2);
        return "dfa Edges\n  start q0\n  final" + joined(states, state -> dfa.isFinal(state) ? " q" + state : "") + "\n"
                + joined(
                        states,
                        state -> "  q%d -> %s : a\n  q%d -> %s : b\n"
                                .formatted(state, target(dfa, state, 0), state, target(dfa, state, 1)));
    }

    /** The same DFA, with a row for each state. */
    static String table(int states) {
        Nfa dfa = Machines.randomDfa(states, 2);
        return "dfa Rows\n  table\n  a b\n"
                + joined(
                        states,
                        state -> "  %s%sq%d %s %s\n"
                                .formatted(
                                        state == 0 ? "-> " : "",
                                        dfa.isFinal(state) ? "* " : "",
                                        state,
                                        target(dfa, state, 0),
                                        target(dfa, state, 1)));
    }

    /** Each nonterminal has one rule, which uses the next. */
    static String chain(int rules) {
        return "grammar Chain\n" + joined(rules - 1, rule -> "  N%d -> a N%d\n".formatted(rule, rule + 1))
                + "  N%d -> b\n".formatted(rules - 1);
    }

    /** Every group of four states has a choice, a repeated move, missing moves, and a dead and an unreachable state. */
    static String faultyMachine(int groups) {
        return "dfa Faulty\n  start p0\n  final p" + groups + "\n"
                + joined(groups, group ->
                        """
                  p# -> p@ : a, a
                  p# -> r# : a
                  r# -> p@ : b
                  p# -> dead# : b
                  lost# -> p# : a
                """.replace("#", Integer.toString(group)).replace("@", Integer.toString(group + 1)));
    }

    /** Every group of rules has a cycle, left recursion, a repeated alternative and two useless symbols. */
    static String faultyGrammar(int groups) {
        return "grammar Faulty\n"
                + joined(groups, group ->
                        """
                  Use# -> Use# a | Use# | b Use@ | c | c | Barren#
                  Barren# -> a Barren#
                  Lost# -> b
                """.replace("#", Integer.toString(group)).replace("@", Integer.toString((group + 1) % groups)));
    }

    /** Expressions with a line for each level of precedence. */
    static String operators(int levels) {
        return "grammar Operators\n"
                + joined(
                        levels,
                        level -> "  E%d -> E%d op%d E%d | E%d\n".formatted(level, level, level, level + 1, level + 1))
                + "  E%d -> ( E0 ) | id\n".formatted(levels);
    }

    /** Groups of a DFA, an expression and a grammar, each with a check: twelve lines a group. */
    static String smallBlocks(int groups) {
        return joined(groups, group -> """
                dfa Even#
                  start q0
                  final q0
                  q0 -> q1 : a
                  q1 -> q0 : a
                  check accepts ε, aa
                regex Pairs# = (aa)*
                  check == Even#
                grammar Nested#
                  S -> aSb | ε
                  check rejects aab

                """.replace("#", Integer.toString(group)));
    }
}
