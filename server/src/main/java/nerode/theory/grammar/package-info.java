/** Context-free grammars: their facts, derivations and rewrites. */
@NullMarked
package nerode.theory.grammar;

import org.jspecify.annotations.NullMarked;
