/** What is shown beside the text: a summary of each block, and the result of each check. */
@NullMarked
package nerode.ide.status;

import org.jspecify.annotations.NullMarked;
