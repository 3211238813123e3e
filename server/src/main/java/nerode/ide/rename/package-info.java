/** Renaming that keeps the meaning: each changed block is read back and compared before an edit is given. */
@NullMarked
package nerode.ide.rename;

import org.jspecify.annotations.NullMarked;
