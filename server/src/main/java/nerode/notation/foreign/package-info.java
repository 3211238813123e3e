/** What the readers of yacc, ANTLR, EBNF and ABNF share: lexemes, and the lowering of their rules to plain ones. */
@NullMarked
package nerode.notation.foreign;

import org.jspecify.annotations.NullMarked;
