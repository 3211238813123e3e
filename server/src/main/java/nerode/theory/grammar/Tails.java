package nerode.theory.grammar;

/** The two ways in which books let a helper A′ stop repeating. */
enum Tails {
    /** A → βA′ and A′ → αA′ | ε. */
    WITH_EPSILON,
    /** A → β | βA′ and A′ → α | αA′. */
    WITHOUT_EPSILON;

    /** Adds the rule followed by a helper that may stop at once. */
    void addBefore(Draft draft, Rule rule, int helper) {
        if (this == WITHOUT_EPSILON) {
            draft.add(rule);
        }
        draft.add(rule.followedBy(helper));
    }

    void letStop(Draft draft, int helper) {
        if (this == WITH_EPSILON) {
            draft.add(new Rule(helper));
        }
    }
}
