/** Text to blocks and models, and models back to text in the user's own style. */
@NullMarked
package nerode.notation;

import org.jspecify.annotations.NullMarked;
