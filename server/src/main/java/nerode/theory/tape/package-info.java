/** Turing machines and linear bounded automata: their runs, and proofs that a run never accepts. */
@NullMarked
package nerode.theory.tape;

import org.jspecify.annotations.NullMarked;
