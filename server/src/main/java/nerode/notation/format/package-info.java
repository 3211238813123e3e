/** Indents and aligns a block. It moves spaces, and the bars and dashes that draw a table, and nothing else. */
@NullMarked
package nerode.notation.format;

import org.jspecify.annotations.NullMarked;
