/** The tests that live in a file. */
@NullMarked
package nerode.notation.check;

import org.jspecify.annotations.NullMarked;
