/** One file for each diagnostic. */
@NullMarked
package nerode.ide.diagnostic;

import org.jspecify.annotations.NullMarked;
