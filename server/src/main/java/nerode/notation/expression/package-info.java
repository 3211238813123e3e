/** Regular expressions, and the calls that derive one language from others. */
@NullMarked
package nerode.notation.expression;

import org.jspecify.annotations.NullMarked;
