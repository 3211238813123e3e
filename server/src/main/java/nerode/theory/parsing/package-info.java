/** Parsing on the user's own rules: Earley's general parser, and the LR automata with their conflicts. */
@NullMarked
package nerode.theory.parsing;

import org.jspecify.annotations.NullMarked;
