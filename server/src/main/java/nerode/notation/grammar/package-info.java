/** Grammar rules in letter and word style. */
@NullMarked
package nerode.notation.grammar;

import org.jspecify.annotations.NullMarked;
