/** Decides the checks in a file. */
@NullMarked
package nerode.ide.check;

import org.jspecify.annotations.NullMarked;
