package nerode.ide.language;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Chains;
import nerode.ide.writing.LanguageSizes;
import nerode.ide.writing.Spelling;
import nerode.notation.grammar.NonterminalNames;
import nerode.notation.line.Quoting;
import nerode.text.English;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.LanguageSize;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaRun;
import nerode.theory.regular.NfaSimulation;
import nerode.theory.regular.Pumping;

/** A finite automaton with the user's names for its states. */
public record AutomatonLanguage(Nfa nfa, Names states, Spelling spelling) implements Language {
    private static final int LONGEST_COUNT = 80;

    /** With the states q0, q1 and so on. */
    public static AutomatonLanguage numbered(Nfa nfa, Spelling spelling) {
        return new AutomatonLanguage(
                nfa,
                new Names(IntStream.range(0, nfa.stateCount())
                        .mapToObj(state -> "q" + state)
                        .toList()),
                spelling);
    }

    /** With the states A, B and so on, and after Z, A1. */
    public static AutomatonLanguage lettered(Nfa nfa, Spelling spelling) {
        return new AutomatonLanguage(
                nfa,
                new Names(IntStream.range(0, nfa.stateCount())
                        .mapToObj(state -> (char) ('A' + state % 26) + (state < 26 ? "" : String.valueOf(state / 26)))
                        .toList()),
                spelling);
    }

    @Override
    public Alphabet alphabet() {
        return nfa.alphabet();
    }

    public String state(int state) {
        return Quoting.name(states.name(state));
    }

    public List<String> states(int[] some) {
        return Arrays.stream(some).mapToObj(this::state).toList();
    }

    /** Such as {@code {q0, q1}}. */
    public String set(int[] some, Detail detail) {
        return some.length == 0 ? "∅" : "{" + detail.joined(some.length, i -> state(some[i]), ", ") + "}";
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        boolean accepted = NfaSimulation.accepts(nfa, alphabet().word(word), budget);
        return Outcome.of(accepted ? Answer.ACCEPT : Answer.REJECT, () -> reason(word, budget.untilCancelled()));
    }

    private String reason(List<String> word, Budget budget) {
        NfaRun run = NfaSimulation.run(nfa, alphabet().word(word), budget);
        if (run.acceptingPath().isPresent()) {
            int[] path = run.acceptingPath().get().states();
            return "it leads to the final state " + English.clipped(state(path[path.length - 1]));
        }
        int read = run.diedAt().orElse(word.size());
        List<String> last = states(run.stateSets().get(read));
        if (read == word.size()) {
            return "it ends in " + English.any(last)
                    + (last.size() == 1 ? ", which is not final" : ", and none is final");
        }
        String where = spelling.after(word.subList(0, read)) + ", ";
        return where + English.all(last) + (last.size() == 1 ? " has" : " have") + " no move on "
                + spelling.symbol(word.get(read));
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        showRun(word, detail, prose, budget);
        if (detail != Detail.GLANCE) {
            pump(word, detail, prose, budget);
        }
    }

    private void showRun(List<String> word, Detail detail, Prose prose, Budget budget) {
        NfaRun run = NfaSimulation.run(nfa, alphabet().word(word), budget);
        List<int[]> sets = run.stateSets();
        if (nfa.isDeterministic()) {
            int alive = run.diedAt().orElse(word.size()) + 1;
            prose.listing(Chains.ofMoves(alive, i -> state(sets.get(i)[0]), i -> spelling.symbol(word.get(i)), detail));
            return;
        }
        run.acceptingPath()
                .ifPresent(path -> prose.say("An accepting run:")
                        .listing(Chains.ofMoves(
                                path.states().length,
                                i -> state(path.states()[i]),
                                i -> label(path.symbols()[i]),
                                detail)));
        if (detail == Detail.GLANCE && run.acceptingPath().isPresent()) {
            return;
        }
        prose.say("All the states that it can be in:")
                .listing(Chains.ofMoves(
                        sets.size(), i -> set(sets.get(i), detail), i -> spelling.symbol(word.get(i)), detail));
    }

    private String label(int symbol) {
        return symbol == Nfa.EPSILON
                ? spelling.epsilon()
                : spelling.symbol(alphabet().name(symbol));
    }

    private void pump(List<String> word, Detail detail, Prose prose, Budget budget) {
        Pumping.split(nfa, alphabet().word(word), budget)
                .ifPresent(split -> prose.say(
                        "Pumping: x = {}, y = {}, z = {}. Reading y leads from {} back to it, so every xyⁱz is accepted.",
                        spelling.word(alphabet().names(split.x()), detail),
                        spelling.word(alphabet().names(split.y()), detail),
                        spelling.word(alphabet().names(split.z()), detail),
                        state(split.state())));
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        boolean finite = LanguageSize.isFinite(nfa, budget.untilCancelled());
        boolean more = LanguageSizes.describe(
                finite,
                () -> LanguageSize.firstWords(nfa, LanguageSizes.WORDS_SHOWN + 1, budget).stream()
                        .map(spelling::word)
                        .toList(),
                prose);
        prose.say("Least pumping length: at most {}.", Pumping.length(nfa, budget.untilCancelled()));
        if (finite && more) {
            BigInteger count = LanguageSize.count(nfa, budget).orElseThrow();
            String digits = count.toString();
            prose.say(
                    "It has {} words.",
                    Prose.plain(
                            count.bitLength() < Long.SIZE
                                    ? English.number(count.longValue())
                                    : digits.length() <= LONGEST_COUNT
                                            ? digits
                                            : "about " + digits.charAt(0) + "." + digits.substring(1, 3) + " × 10^"
                                                    + (digits.length() - 1)));
        }
    }

    @Override
    public Rank rank() {
        return Rank.REGULAR;
    }

    @Override
    public AutomatonLanguage automaton(Budget budget) {
        return this;
    }

    /** A linear grammar whose nonterminals are called after the states, where a nonterminal can be. */
    public Cfg toGrammar(LinearGrammars.Side side, Budget budget) {
        NonterminalNames names = new NonterminalNames(alphabet().all());
        List<String> named = states.all().stream().map(names::forState).toList();
        return LinearGrammars.toGrammar(nfa, side, named::get, names.nextLetter(), budget);
    }
}
