/** Finite automata and regular expressions. */
@NullMarked
package nerode.theory.regular;

import org.jspecify.annotations.NullMarked;
