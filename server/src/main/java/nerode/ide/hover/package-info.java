/** One file for each kind of hover. */
@NullMarked
package nerode.ide.hover;

import org.jspecify.annotations.NullMarked;
