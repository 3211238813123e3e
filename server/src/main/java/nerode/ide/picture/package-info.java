/** What the preview shows: a block as DOT, the places in the text that its parts stand for, and one step of a run. */
@NullMarked
package nerode.ide.picture;

import org.jspecify.annotations.NullMarked;
