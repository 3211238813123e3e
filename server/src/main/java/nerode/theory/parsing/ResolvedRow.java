package nerode.theory.parsing;

import java.util.BitSet;
import java.util.function.IntFunction;
import nerode.theory.support.IntList;

/**
 * What a state of a yacc parser can still do once precedence has had its say. The sets are not to be changed.
 *
 * @param reductions the lookaheads of each complete item
 * @param errors the terminals that {@code %nonassoc} forbids
 * @param resolved how many choices precedence made
 */
record ResolvedRow(BitSet shifts, int[] complete, BitSet[] reductions, BitSet errors, int resolved) {
    /** The rules are taken in order, as Bison takes them: a shift that one has beaten is no rival of the next. */
    static ResolvedRow of(Lr0Automaton automaton, int core, IntFunction<BitSet> lookaheads, Precedences precedences) {
        BitSet shifts = automaton.shifted(core);
        BitSet errors = new BitSet(0);
        int[] complete = automaton.completeItems(core);
        BitSet[] reductions = new BitSet[complete.length];
        int resolved = 0;
        for (int index = 0; index < complete.length; index++) {
            BitSet own = lookaheads.apply(index);
            if (own.intersects(shifts)) {
                own = (BitSet) own.clone();
                for (int terminal : own.stream().filter(shifts::get).toArray()) {
                    Precedences.Ruling ruling =
                            precedences.between(automaton.items().rule(complete[index]), terminal);
                    if (ruling != Precedences.Ruling.BOTH) {
                        resolved++;
                        shifts.set(terminal, ruling == Precedences.Ruling.SHIFT);
                        own.set(terminal, ruling == Precedences.Ruling.REDUCE);
                        errors.set(terminal, ruling == Precedences.Ruling.NEITHER);
                    }
                }
            }
            reductions[index] = own;
        }
        return new ResolvedRow(shifts, complete, reductions, errors, resolved);
    }

    /** In the order of their rules. */
    int[] itemsOn(int terminal) {
        IntList found = new IntList();
        for (int index = 0; index < complete.length; index++) {
            if (reductions[index].get(terminal)) {
                found.add(complete[index]);
            }
        }
        return found.toArray();
    }

    /** The terminals on which it has more than one action. */
    BitSet contested() {
        BitSet contested = new BitSet(0);
        BitSet taken = (BitSet) shifts.clone();
        for (BitSet own : reductions) {
            if (own.intersects(taken)) {
                own.stream().filter(taken::get).forEach(contested::set);
            }
            taken.or(own);
        }
        return contested;
    }
}
