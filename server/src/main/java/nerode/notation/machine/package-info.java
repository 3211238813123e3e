/** Machines as edges, δ and tables. */
@NullMarked
package nerode.notation.machine;

import org.jspecify.annotations.NullMarked;
