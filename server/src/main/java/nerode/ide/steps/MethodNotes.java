package nerode.ide.steps;

import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.theory.Budget;

/** The conversions that follow one rule throughout, so that stating it is their whole working. */
final class MethodNotes {
    private MethodNotes() {}

    static void toNfa(Original original, Prose prose, Budget budget) {
        prose.heading(2, "Method");
        switch (original.kind()) {
            case REGEX ->
                prose.say("Thompson's construction: a symbol is one move between two states. Union, concatenation and"
                        + " repetition join the machines of their parts with ε-moves.");
            case GRAMMAR ->
                prose.say(
                        "Each nonterminal is a state. A right-linear rule {} is a move from A to B on a; a left-linear"
                                + " rule {} is one from B to A. A rule with several terminals passes through new states.",
                        "A → aB",
                        "A → Ba");
            default ->
                prose.say(
                        "The machines of the arguments are joined with ε-moves, or run side by side as pairs of states.");
        }
    }

    static void toRightLinear(Prose prose) {
        prose.heading(2, "Method")
                .say(
                        "Each state becomes a nonterminal that derives the words accepted from it. A move from P to Q"
                                + " on a gives {}, and a final state F gives {}.",
                        "P → aQ",
                        "F → ε");
    }

    static void toLeftLinear(Prose prose) {
        prose.heading(2, "Method")
                .say(
                        "Each state becomes a nonterminal that derives the words that reach it. A move from P to Q on a"
                                + " gives {}, a start state P gives {}, and the start symbol stands for the final states.",
                        "Q → Pa",
                        "P → ε");
    }
}
