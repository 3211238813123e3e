/** Blocks with what is known of them, kept while their text stays the same. */
@NullMarked
package nerode.ide.subject;

import org.jspecify.annotations.NullMarked;
