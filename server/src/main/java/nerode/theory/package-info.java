/** What all the mathematics shares: names, words, budgets and verdicts. No spans and no I/O. */
@NullMarked
package nerode.theory;

import org.jspecify.annotations.NullMarked;
