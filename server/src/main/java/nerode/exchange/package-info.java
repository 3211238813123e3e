/** Other programs' formats. */
@NullMarked
package nerode.exchange;

import org.jspecify.annotations.NullMarked;
