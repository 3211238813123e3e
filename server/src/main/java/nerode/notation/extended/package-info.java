/** Rules with groups, options and repetitions as their author wrote them, and how the plain rules go back to them. */
@NullMarked
package nerode.notation.extended;

import org.jspecify.annotations.NullMarked;
