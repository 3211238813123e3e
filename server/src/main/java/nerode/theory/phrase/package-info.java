/** Grammars of type 1 and type 0, and the conversions between them and tape machines. */
@NullMarked
package nerode.theory.phrase;

import org.jspecify.annotations.NullMarked;
