/** EBNF in its many dialects, plain BNF and ABNF: the notations whose terminals are characters. */
@NullMarked
package nerode.notation.ebnf;

import org.jspecify.annotations.NullMarked;
