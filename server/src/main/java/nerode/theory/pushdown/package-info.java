/** Pushdown automata: their runs, exact facts about them, and conversions. */
@NullMarked
package nerode.theory.pushdown;

import org.jspecify.annotations.NullMarked;
