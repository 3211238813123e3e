/** One file for each conversion. */
@NullMarked
package nerode.ide.rewrite;

import org.jspecify.annotations.NullMarked;
