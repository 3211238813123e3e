/** What the editor and the command line both ask of a file. Everything here is plain records. */
@NullMarked
package nerode.ide;

import org.jspecify.annotations.NullMarked;
