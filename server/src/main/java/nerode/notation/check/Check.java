package nerode.notation.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.expression.Operand;
import nerode.notation.line.Mention;
import nerode.text.Span;
import nerode.theory.sets.Piece;

/** A {@code check} line. */
public sealed interface Check {
    /** What it is about; its own block if empty. */
    Optional<Operand> subject();

    /** The line after the word {@code check}. */
    Span span();

    default Stream<Operand> operands() {
        return subject().stream();
    }

    /** {@code accepts} if {@code wanted}, else {@code rejects}. */
    record Membership(Optional<Operand> subject, boolean wanted, List<WrittenWord> words, Span span) implements Check {
        /** Whether its words are several numbers, as the pairs of a correspondence problem's solution are. */
        public boolean listsNumbers() {
            return words.size() > 1
                    && words.stream()
                            .allMatch(word -> !word.quoted() && word.text().matches("[1-9][0-9]*"));
        }

        /** Whether no space follows any of its commas. */
        public boolean isUnspaced() {
            return IntStream.range(1, words.size())
                    .allMatch(i -> words.get(i).span().start()
                            == words.get(i - 1).span().end() + 1);
        }
    }

    record Maps(Optional<Operand> subject, List<Pair> pairs, Span span) implements Check {}

    record Pair(WrittenWord input, WrittenWord output) {}

    record Comparison(Optional<Operand> subject, Relation relation, Operand other, Span span) implements Check {
        @Override
        public Stream<Operand> operands() {
            return Stream.concat(subject.stream(), Stream.of(other));
        }
    }

    /** {@code isomorphic}, which is about the two machines' states and not only their languages. */
    record Isomorphic(Optional<Operand> subject, Operand other, Span span) implements Check {
        @Override
        public Stream<Operand> operands() {
            return Stream.concat(subject.stream(), Stream.of(other));
        }
    }

    enum Relation {
        EQUAL,
        UNEQUAL,
        INCLUDED,
        DISJOINT
    }

    /** {@code cannot pump}, with a word whose one variable is p. */
    record Pumping(Optional<Operand> subject, List<Piece> word, List<Mention> symbols, boolean contextFree, Span span)
            implements Check {}

    /** {@code is} if {@code wanted}, else {@code is not}. */
    record Claim(Optional<Operand> subject, boolean wanted, Property property, Span span) implements Check {}
}
