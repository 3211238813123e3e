package nerode.theory.equality.induction;

/**
 * One of the goals from which another follows. A counterexample to a goal is a word of its form together with a tree for
 * it. An inference turns each counterexample to its conclusion into one to some premise, and the descent says how the
 * two compare.
 */
record Premise(Goal goal, Descent descent) {
    /** Along a path of premises, the last of these that occurs is what the whole path promises. */
    enum Descent {
        /** Neither the word nor the tree is larger. */
        LEVEL,
        /** The word is no longer, and the tree is smaller. */
        SMALLER_TREE,
        /** The word is no longer, but the tree is another. */
        NEW_TREE,
        SHORTER_WORD;

        Descent then(Descent next) {
            return compareTo(next) >= 0 ? this : next;
        }

        /** Whether no counterexample can go on descending in this way for ever. */
        boolean isWellFounded() {
            return this == SMALLER_TREE || this == SHORTER_WORD;
        }
    }
}
