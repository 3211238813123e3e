/** Proofs, for all n, that a language is not regular or not context-free, and that a word cannot be pumped. */
@NullMarked
package nerode.theory.sets.proof;

import org.jspecify.annotations.NullMarked;
