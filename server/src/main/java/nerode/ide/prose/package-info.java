/** Text for people, in which users' names stay text whatever it is rendered as. */
@NullMarked
package nerode.ide.prose;

import org.jspecify.annotations.NullMarked;
