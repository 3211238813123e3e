/** Puts printed lines back among a block's comments and checks. */
@NullMarked
package nerode.notation.layout;

import org.jspecify.annotations.NullMarked;
