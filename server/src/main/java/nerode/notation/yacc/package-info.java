/** The grammar files of yacc and Bison, as Bison 3.8 reads them. */
@NullMarked
package nerode.notation.yacc;

import org.jspecify.annotations.NullMarked;
