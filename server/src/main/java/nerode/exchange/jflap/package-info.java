/** JFLAP's files, read with the meaning that JFLAP gives them, and written. */
@NullMarked
package nerode.exchange.jflap;

import org.jspecify.annotations.NullMarked;
