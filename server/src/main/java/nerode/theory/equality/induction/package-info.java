/**
 * Proves that one nonterminal's words are among another's, by induction with lemmas that it finds itself.
 *
 * <p>Sample words only choose which claims are worth trying. That a proof is right rests on {@code Inferences},
 * {@code Quotients}, {@code FormRecogniser.derives} and the test for circles in {@code ProofNode}.
 */
@NullMarked
package nerode.theory.equality.induction;

import org.jspecify.annotations.NullMarked;
