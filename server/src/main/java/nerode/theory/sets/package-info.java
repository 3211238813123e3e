/** Languages in set-builder notation: their words, one by one and as formulas about whole families. */
@NullMarked
package nerode.theory.sets;

import org.jspecify.annotations.NullMarked;
