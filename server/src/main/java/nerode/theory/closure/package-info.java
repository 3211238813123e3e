/** Languages made from context-free ones, and comparisons between them. */
@NullMarked
package nerode.theory.closure;

import org.jspecify.annotations.NullMarked;
