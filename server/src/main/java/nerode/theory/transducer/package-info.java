/** Deterministic finite machines with output: Moore's and Mealy's. */
@NullMarked
package nerode.theory.transducer;

import org.jspecify.annotations.NullMarked;
