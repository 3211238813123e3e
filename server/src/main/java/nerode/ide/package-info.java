/** What the editor and the command line both ask of a file. */
@NullMarked
package nerode.ide;

import org.jspecify.annotations.NullMarked;
