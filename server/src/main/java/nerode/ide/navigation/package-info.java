/** Where each name is defined and used, and what follows from that: outline, folding and colours. */
@NullMarked
package nerode.ide.navigation;

import org.jspecify.annotations.NullMarked;
