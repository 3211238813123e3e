/** Immutable source text, with spans, lines and edits. */
@NullMarked
package nerode.text;

import org.jspecify.annotations.NullMarked;
