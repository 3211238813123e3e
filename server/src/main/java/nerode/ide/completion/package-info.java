/** What can be typed at the cursor, judged from the tokens before it, since its line is seldom readable yet. */
@NullMarked
package nerode.ide.completion;

import org.jspecify.annotations.NullMarked;
