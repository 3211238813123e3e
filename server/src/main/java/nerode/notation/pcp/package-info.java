/** Correspondence problems. */
@NullMarked
package nerode.notation.pcp;

import org.jspecify.annotations.NullMarked;
