package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.theory.equality.induction.Heads.Head;
import nerode.theory.equality.induction.Premise.Descent;

/**
 * The ways in which a goal α ⊆ R can follow from others. Each is right whatever the {@link Conjectures} say: they only
 * choose among such ways, and drop forms from the right of a premise.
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

    /** All but the cuts with other goals of the proof; none if the goal turns out to be false. */
    List<Inference> of(Goal goal) {
        List<List<Premise>> cases = new ArrayList<>();
        for (int position = 0; position < goal.form().length(); position++) {
            if (!grammar.isTerminal(goal.form().symbol(position))) {
                cases.add(unfolded(goal, position));
            }
        }
        if (!grammar.isNullable(goal.form()) || goal.within().stream().anyMatch(grammar::isNullable)) {
            ends.forEach(quotients -> cases.add(read(goal, quotients)));
        }
        List<Inference> found = new ArrayList<>();
        for (List<Premise> premises : cases) {
            Optional<Inference> inference = from(premises, true);
            if (inference.isEmpty() || inference.get().premises().isEmpty()) {
                return inference.stream().toList();
            }
            found.add(inference.get());
            List<Premise> stripped =
                    inference.get().premises().stream().map(this::stripped).toList();
            if (!stripped.equals(inference.get().premises())) {
                from(stripped, false).ifPresent(found::add);
            }
        }
        from(restated(goal), false).ifPresent(found::add);
        for (Quotients quotients : ends) {
            matched(goal, quotients).forEach(premises -> from(premises, false).ifPresent(found::add));
        }
        for (int from = 0; from < goal.form().length(); from++) {
            for (int to = from + 1; to <= Math.min(goal.form().length(), from + LONGEST_LEMMA); to++) {
                Sentential part = goal.form().part(from, to);
                if (part.length() > 1 || !grammar.isTerminal(part.symbol(0))) {
                    for (Sentential superset : conjectures.supersets(part)) {
                        cut(goal, from, new Goal(part, List.of(superset))).ifPresent(found::add);
                    }
                }
            }
        }
        return found;
    }

    /**
     * The inference's premises without the forms that they seem not to need, or nothing if one seems false. Samples may
     * miss the word for which a form is needed, so a fuller version follows the lean one.
     */
    List<List<Premise>> tested(Inference inference) {
        if (!inference.isExact()
                && !inference.premises().stream().map(Premise::goal).allMatch(conjectures::isPlausible)) {
            return List.of();
        }
        return List.of(narrowed(inference, conjectures::lean), narrowed(inference, conjectures::relevant));
    }

    private static List<Premise> narrowed(Inference inference, Function<Goal, Goal> narrowing) {
        return inference.premises().stream()
                .map(premise -> new Premise(narrowing.apply(premise.goal()), premise.descent()))
                .distinct()
                .toList();
    }

    /** Leaves out the premises that a derivation shows. Empty if one is false at a glance. */
    private Optional<Inference> from(List<Premise> premises, boolean isExact) {
        List<Premise> needed = new ArrayList<>();
        List<Goal> sketch = new ArrayList<>();
        for (Premise premise : premises) {
            if (!conjectures.passesGlance(premise.goal())) {
                return Optional.empty();
            }
            if (!recogniser.derives(premise.goal().within(), premise.goal().form())) {
                needed.add(premise);
                sketch.add(conjectures.sketch(premise.goal()));
            }
        }
        return Optional.of(new Inference(needed, sketch, isExact));
    }

    /** αγβ ⊆ R follows from the lemma γ ⊆ R′ and αR′β ⊆ R, where γ stands at the given position. */
    Optional<Inference> cut(Goal goal, int from, Goal lemma) {
        int to = from + lemma.form().length();
        List<Premise> premises = new ArrayList<>();
        for (Sentential larger : lemma.within()) {
            premises.add(new Premise(goal.about(goal.form().replaced(from, to, larger)), Descent.NEW_TREE));
        }
        premises.add(new Premise(lemma, beside(goal.form().replaced(from, to, Sentential.EMPTY))));
        return from(premises, false);
    }

    /** A cut at every nonterminal at once, each for the one of the other grammar that is most like it. */
    private List<Premise> restated(Goal goal) {
        Sentential form = goal.form();
        Sentential restated = form;
        List<Premise> premises = new ArrayList<>();
        for (int position = 0; position < form.length(); position++) {
            Sentential symbol = form.part(position, position + 1);
            List<Sentential> supersets =
                    conjectures.isTarget(form.symbol(position)) ? List.of() : conjectures.supersets(symbol);
            if (!supersets.isEmpty()) {
                restated = restated.replaced(position, position + 1, supersets.get(0));
                premises.add(new Premise(
                        new Goal(symbol, supersets.subList(0, 1)),
                        beside(form.replaced(position, position + 1, Sentential.EMPTY))));
            }
        }
        premises.add(new Premise(goal.about(restated), Descent.NEW_TREE));
        return premises;
    }

    /** A case for each rule of a nonterminal. */
    private List<Premise> unfolded(Goal goal, int position) {
        return grammar.rules(goal.form().symbol(position)).stream()
                .map(rule -> new Premise(
                        goal.about(goal.form().replaced(position, position + 1, rule)), Descent.SMALLER_TREE))
                .toList();
    }

    /** A case for each terminal with which a word can begin, which is taken off both sides. This leaves out ε. */
    private List<Premise> read(Goal goal, Quotients quotients) {
        List<Sentential> own = List.of(goal.form());
        BitSet terminals = grammar.corners(own, quotients.end()).get(0, grammar.terminals());
        List<Premise> premises = new ArrayList<>();
        for (int terminal : terminals.stream().toArray()) {
            List<Sentential> within = quotients.after(goal.within(), terminal);
            for (Sentential rest : quotients.after(own, terminal)) {
                premises.add(new Premise(new Goal(rest, within), Descent.SHORTER_WORD));
            }
        }
        return premises;
    }

    /** Xβ ⊆ R follows from β being among what R has after X. This is the smallest premise that is reached like that. */
    private Premise stripped(Premise premise) {
        Premise best = premise;
        int least = conjectures.sketch(premise.goal()).size(grammar);
        for (Quotients quotients : ends) {
            End end = quotients.end();
            for (Premise last = best; last.goal().form().length() > 1; ) {
                int symbol = end.symbol(last.goal().form(), 0);
                Goal rest = new Goal(
                        end.drop(last.goal().form(), 1),
                        quotients.after(last.goal().within(), symbol));
                if (rest.within().isEmpty() || !conjectures.passesGlance(rest)) {
                    break;
                }
                last = new Premise(rest, last.descent().then(beside(new Sentential(symbol))));
                int size = conjectures.sketch(rest).size(grammar);
                if (size < least) {
                    least = size;
                    best = last;
                }
            }
        }
        return best;
    }

    /** Xβ ⊆ R follows from X ⊆ ρ₁ ∪ … ∪ ρₙ and, for each ρ, that β is among what R has after it. */
    private List<List<Premise>> matched(Goal goal, Quotients quotients) {
        End end = quotients.end();
        if (goal.form().length() < 2 || grammar.isTerminal(end.symbol(goal.form(), 0))) {
            return List.of();
        }
        Sentential near = new Sentential(end.symbol(goal.form(), 0));
        Sentential far = end.drop(goal.form(), 1);
        List<List<Premise>> ways = new ArrayList<>();
        for (List<Head> heads : conjectures.matches(goal, quotients)) {
            List<Premise> premises = new ArrayList<>();
            premises.add(new Premise(
                    new Goal(near, Sentential.set(heads.stream().map(Head::form).toList())), beside(far)));
            heads.forEach(head -> premises.add(new Premise(new Goal(far, head.rests()), beside(near))));
            ways.add(premises);
        }
        return ways;
    }

    /** How a part of a word compares with the whole, given the form that the other parts come from. */
    private Descent beside(Sentential others) {
        return grammar.isNullable(others) ? Descent.LEVEL : Descent.SHORTER_WORD;
    }
}
