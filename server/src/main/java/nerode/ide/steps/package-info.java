/** The working of each conversion, as a teacher would write it out. */
@NullMarked
package nerode.ide.steps;

import org.jspecify.annotations.NullMarked;
