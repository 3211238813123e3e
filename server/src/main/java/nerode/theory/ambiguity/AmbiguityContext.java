package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Verdict;
import nerode.theory.closure.GrammarOperations;
import nerode.theory.equality.RandomSentences;
import nerode.theory.grammar.Contexts;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.LrConflict;
import nerode.theory.support.Digraph;
import nerode.theory.support.IntArrays;
import org.jspecify.annotations.Nullable;

/** What the methods share while they work on one grammar: analyses made on first use, and what has been learnt. */
final class AmbiguityContext {
    private record Context(int[] before, int[] after) {}

    private final Facts facts;
    private final BitSet cleared = new BitSet();
    private final Map<Integer, Context> contextWords = new HashMap<>();
    private long contextSymbols;
    private @Nullable ConflictTable table;
    private @Nullable ConflictTable mirroredTable;
    private @Nullable ShortestWords shortest;
    private @Nullable Contexts contexts;
    private @Nullable EarleyParser parser;
    private @Nullable Neighbours neighbours;
    private @Nullable RandomSentences sentences;
    private Optional<LrConflict> conflict = Optional.empty();
    private boolean notLr1;
    private OptionalInt noWitnessUpTo = OptionalInt.empty();
    private Optional<int[]> firstShortest = Optional.empty();

    AmbiguityContext(Facts facts) {
        this.facts = facts;
    }

    Facts facts() {
        return facts;
    }

    ConflictTable buildTable(Budget budget) {
        if (table == null) {
            table = new ConflictTable(facts, budget);
        }
        return table;
    }

    /** Empty if it could not be built. */
    Optional<ConflictTable> table() {
        return Optional.ofNullable(table);
    }

    ConflictTable mirroredTable(Budget budget) {
        if (mirroredTable == null) {
            mirroredTable = new ConflictTable(new Facts(GrammarOperations.reverse(facts.grammar())), budget);
        }
        return mirroredTable;
    }

    ShortestWords shortest(Budget budget) {
        if (shortest == null) {
            shortest = new ShortestWords(facts, budget);
        }
        return shortest;
    }

    Contexts contexts(Budget budget) {
        if (contexts == null) {
            contexts = new Contexts(shortest(budget), budget);
        }
        return contexts;
    }

    EarleyParser parser(Budget budget) {
        if (parser == null) {
            parser = new EarleyParser(shortest(budget), budget);
        }
        return parser;
    }

    Neighbours neighbours(Budget budget) {
        if (neighbours == null) {
            neighbours = new Neighbours(facts, budget);
        }
        return neighbours;
    }

    RandomSentences sentences(Budget budget) {
        if (sentences == null) {
            sentences = new RandomSentences(shortest(budget));
        }
        return sentences;
    }

    /** Edges from each nonterminal to those in its useful rules. */
    Digraph uses() {
        return facts.graph(facts::isUsefulRule);
    }

    /** The useful nonterminals that may still be the root of a smallest pair of trees for one word. */
    int[] suspects() {
        return IntStream.range(0, facts.grammar().nonterminals().size())
                .filter(nonterminal -> facts.isUseful(nonterminal) && !cleared.get(nonterminal))
                .toArray();
    }

    /** Different methods may clear different nonterminals, since all speak of the same smallest pair. */
    void clear(int nonterminal) {
        cleared.set(nonterminal);
    }

    Optional<Verdict<AmbiguityWitness>> provedIfAllCleared() {
        return suspects().length > 0
                ? Optional.empty()
                : Method.proved(
                        "no two alternatives of a nonterminal share a word, and none can split a word in two ways");
    }

    Optional<AmbiguityWitness> witness(int[] word, Budget budget) {
        return AmbiguityWitness.confirm(word, parser(budget), budget);
    }

    /** Tries a word of a useful nonterminal in a shortest context. */
    Optional<AmbiguityWitness> witnessFrom(int nonterminal, int[] word, Budget budget) {
        return witness(wrapped(nonterminal, word, budget), budget);
    }

    int[] wrapped(int nonterminal, int[] word, Budget budget) {
        Context context = contextWords.get(nonterminal);
        if (context == null) {
            int hole = facts.grammar().terminals().size();
            int[] whole =
                    contexts(budget).wrap(nonterminal, new int[] {hole}, budget).orElseThrow();
            int at = Arrays.stream(whole).boxed().toList().indexOf(hole);
            contextSymbols += whole.length;
            Limit.ENTRIES.check(contextSymbols);
            context = new Context(Arrays.copyOf(whole, at), IntArrays.from(whole, at + 1));
            contextWords.put(nonterminal, context);
        }
        return IntArrays.join(context.before(), word, context.after());
    }

    void noteLalrConflict(LrConflict found) {
        conflict = conflict.or(() -> Optional.of(found));
    }

    void noteLr1Conflict(LrConflict found) {
        conflict = Optional.of(found);
        notLr1 = true;
    }

    void noteNoWitnessUpTo(int length) {
        if (length > noWitnessUpTo.orElse(-1)) {
            noWitnessUpTo = OptionalInt.of(length);
        }
    }

    void noteFirstShortest(int[] word) {
        firstShortest = Optional.of(word);
    }

    boolean isFirstShortest(AmbiguityWitness witness) {
        return firstShortest.filter(word -> Arrays.equals(word, witness.word())).isPresent();
    }

    AmbiguityReport proved(Verdict<AmbiguityWitness> proof) {
        return new AmbiguityReport(proof, notLr1 ? conflict : Optional.empty(), noWitnessUpTo, List.of());
    }

    AmbiguityReport refuted(List<AmbiguityWitness> witnesses) {
        return new AmbiguityReport(new Verdict.Refuted<>(witnesses.get(0)), conflict, noWitnessUpTo, witnesses);
    }

    AmbiguityReport unsettled(Optional<String> stoppedAt) {
        List<String> clauses = new ArrayList<>();
        clauses.add(
                notLr1
                        ? "it is not LR(1)"
                        : conflict.isPresent() ? "it is not LALR(1)" : "the LR(1) test did not finish");
        noWitnessUpTo.ifPresent(length -> clauses.add("no word of length " + length + " or less has two trees"));
        stoppedAt.ifPresent(limit -> clauses.add("the search stopped at " + limit));
        String last = clauses.remove(clauses.size() - 1);
        String tried = clauses.isEmpty() ? last : String.join(", ", clauses) + ", and " + last;
        return new AmbiguityReport(new Verdict.Unknown<>(tried), conflict, noWitnessUpTo, List.of());
    }
}
