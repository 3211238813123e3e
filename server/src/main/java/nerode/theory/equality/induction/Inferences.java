package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import nerode.theory.equality.induction.Conjectures.Head;
import nerode.theory.equality.induction.Premise.Descent;

/**
 * The ways in which a goal α ⊆ R can follow from others. Each is a list of premises, and is right whatever the
 * {@link Conjectures} say: they only choose among such ways, and drop forms from the right of a premise.
 */
final class Inferences {
    private static final int LONGEST_LEMMA = 5;

    private final OpenGrammar grammar;
    private final FormRecogniser recogniser;
    private final List<Quotients> ends;
    private final Conjectures conjectures;

    Inferences(OpenGrammar grammar, FormRecogniser recogniser, List<Quotients> ends, Conjectures conjectures) {
        this.grammar = grammar;
        this.recogniser = recogniser;
        this.ends = ends;
        this.conjectures = conjectures;
    }

    /** Collects the premises of one inference. Those that a derivation shows are left out. */
    private final class Draft {
        private final List<Premise> needed = new ArrayList<>();
        private boolean isHopeless;

        Draft need(Sentential form, List<Sentential> within, Descent descent) {
            if (!isHopeless && !recogniser.derives(within, form)) {
                isHopeless = !conjectures.isPlausible(form, within);
                needed.add(new Premise(new Goal(form, within), descent));
            }
            return this;
        }

        /** Samples may miss the word for which a form is needed, so the premises are offered both lean and full. */
        void addTo(Set<List<Premise>> ways) {
            if (!isHopeless) {
                ways.add(narrowed(goal -> conjectures.cover(goal.form(), goal.within())));
                ways.add(narrowed(goal -> conjectures.relevant(goal.form(), goal.within())));
            }
        }

        private List<Premise> narrowed(Function<Goal, List<Sentential>> kept) {
            return needed.stream()
                    .map(premise ->
                            new Premise(new Goal(premise.goal().form(), kept.apply(premise.goal())), premise.descent()))
                    .distinct()
                    .toList();
        }
    }

    /** The ways that need no hypothesis to be chosen. */
    Set<List<Premise>> of(Goal goal) {
        Set<List<Premise>> ways = new LinkedHashSet<>();
        if (recogniser.derives(goal.within(), goal.form())) {
            return Set.of(List.of());
        }
        restate(goal, ways);
        for (int position = 0; position < goal.form().length(); position++) {
            unfold(goal, position, ways);
        }
        for (Quotients quotients : ends) {
            read(goal, quotients, ways);
            match(goal, quotients, ways);
        }
        for (int from = 0; from < goal.form().length(); from++) {
            for (int to = from + 1; to <= Math.min(goal.form().length(), from + LONGEST_LEMMA); to++) {
                Sentential part = goal.form().part(from, to);
                if (part.length() > 1 || !grammar.isTerminal(part.symbol(0))) {
                    for (Sentential superset : conjectures.supersets(part)) {
                        cut(goal, from, new Goal(part, List.of(superset)), ways);
                    }
                }
            }
        }
        return ways;
    }

    /** αγβ ⊆ R follows from the lemma γ ⊆ R′ and αR′β ⊆ R, where γ stands at the given position. */
    void cut(Goal goal, int from, Goal lemma, Set<List<Premise>> ways) {
        int to = from + lemma.form().length();
        Draft draft = new Draft();
        for (Sentential larger : lemma.within()) {
            draft.need(goal.form().replaced(from, to, larger), goal.within(), Descent.NEW_TREE);
        }
        draft.need(lemma.form(), lemma.within(), beside(goal.form().replaced(from, to, Sentential.EMPTY)))
                .addTo(ways);
    }

    /** A cut at every nonterminal at once, each for the one of the other grammar that is most like it. */
    private void restate(Goal goal, Set<List<Premise>> ways) {
        Sentential form = goal.form();
        Sentential restated = form;
        Draft draft = new Draft();
        for (int position = 0; position < form.length(); position++) {
            Sentential symbol = form.part(position, position + 1);
            List<Sentential> supersets =
                    conjectures.isTarget(form.symbol(position)) ? List.of() : conjectures.supersets(symbol);
            if (!supersets.isEmpty()) {
                restated = restated.replaced(position, position + 1, supersets.get(0));
                Sentential others = form.replaced(position, position + 1, Sentential.EMPTY);
                draft.need(symbol, supersets.subList(0, 1), beside(others));
            }
        }
        if (!restated.equals(form)) {
            draft.need(restated, goal.within(), Descent.NEW_TREE).addTo(ways);
        }
    }

    /** A case for each rule of a nonterminal. */
    private void unfold(Goal goal, int position, Set<List<Premise>> ways) {
        int symbol = goal.form().symbol(position);
        if (!grammar.isTerminal(symbol)) {
            Draft draft = new Draft();
            for (Sentential rule : grammar.rules(symbol)) {
                draft.need(goal.form().replaced(position, position + 1, rule), goal.within(), Descent.SMALLER_TREE);
            }
            draft.addTo(ways);
        }
    }

    /** A case for ε, and one for each terminal with which a word can begin, which is taken off both sides. */
    private void read(Goal goal, Quotients quotients, Set<List<Premise>> ways) {
        if (grammar.isNullable(goal.form()) && goal.within().stream().noneMatch(grammar::isNullable)) {
            return;
        }
        List<Sentential> own = List.of(goal.form());
        BitSet terminals = grammar.corners(own, quotients.end()).get(0, grammar.terminals());
        Draft draft = new Draft();
        for (int terminal : terminals.stream().toArray()) {
            List<Sentential> within = quotients.after(goal.within(), terminal);
            quotients.after(own, terminal).forEach(rest -> draft.need(rest, within, Descent.SHORTER_WORD));
        }
        draft.addTo(ways);
    }

    /** Xβ ⊆ R follows from X ⊆ ρ₁ ∪ … ∪ ρₙ and, for each ρ, that β is among what R has after it. */
    private void match(Goal goal, Quotients quotients, Set<List<Premise>> ways) {
        End end = quotients.end();
        if (goal.form().length() < 2 || grammar.isTerminal(end.symbol(goal.form(), 0))) {
            return;
        }
        Sentential near = new Sentential(end.symbol(goal.form(), 0));
        Sentential far = end.drop(goal.form(), 1);
        for (List<Head> heads : conjectures.matches(goal, quotients)) {
            Draft draft = new Draft();
            draft.need(near, Sentential.set(heads.stream().map(Head::form).toList()), beside(far));
            for (Head head : heads) {
                draft.need(far, head.rests(), beside(near));
            }
            draft.addTo(ways);
        }
    }

    /** How a part of a word compares with the whole, given the form that the other parts come from. */
    private Descent beside(Sentential others) {
        return grammar.isNullable(others) ? Descent.LEVEL : Descent.SHORTER_WORD;
    }
}
