/** Presburger arithmetic over the natural numbers, semilinear sets, and Parikh images. */
@NullMarked
package nerode.theory.arithmetic;

import org.jspecify.annotations.NullMarked;
