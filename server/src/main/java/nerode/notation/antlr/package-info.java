/** The grammar files of ANTLR 4, with the lexers and imports of their folder. */
@NullMarked
package nerode.notation.antlr;

import org.jspecify.annotations.NullMarked;
