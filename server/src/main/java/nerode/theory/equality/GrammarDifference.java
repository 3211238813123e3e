package nerode.theory.equality;

import nerode.theory.regular.Difference;
import nerode.theory.regular.Word;

/**
 * A word that just one of two grammars generates, over the union of their alphabets.
 *
 * @param isFirstShortest whether no such word is shorter, or as short and earlier; a sampled word makes no such claim
 */
public record GrammarDifference(Word word, Difference.Side generatedBy, boolean isFirstShortest) {}
