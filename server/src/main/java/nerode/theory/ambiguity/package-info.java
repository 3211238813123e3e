/** Whether a grammar is ambiguous: proofs that it is not, and searches for a word with two trees. */
@NullMarked
package nerode.theory.ambiguity;

import org.jspecify.annotations.NullMarked;
