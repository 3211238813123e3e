/**
 * Whether two grammars have one language, or one has every word of the other; and the tools for searching a language
 * that the ambiguity tests share.
 */
@NullMarked
package nerode.theory.equality;

import org.jspecify.annotations.NullMarked;
