/** Post's correspondence problem: shortest solutions, and proofs that there is none. */
@NullMarked
package nerode.theory.pcp;

import org.jspecify.annotations.NullMarked;
