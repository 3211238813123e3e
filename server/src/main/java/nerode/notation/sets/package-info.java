/** Reads the languages that a {@code let} or a check names: sets, and the calls and operators that combine them. */
@NullMarked
package nerode.notation.sets;

import org.jspecify.annotations.NullMarked;
