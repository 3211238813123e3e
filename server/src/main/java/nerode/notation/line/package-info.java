/** What every reader shares: lines, tokens, names, and the problems found while reading. */
@NullMarked
package nerode.notation.line;

import org.jspecify.annotations.NullMarked;
