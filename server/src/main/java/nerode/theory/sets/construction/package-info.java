/** Automata and grammars for sets, and the shortest word of a set that only counts. */
@NullMarked
package nerode.theory.sets.construction;

import org.jspecify.annotations.NullMarked;
