/** The command line: a thin adapter over ide. */
@NullMarked
package nerode.cli;

import org.jspecify.annotations.NullMarked;
