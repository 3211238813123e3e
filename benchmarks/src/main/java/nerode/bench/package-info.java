/** The benchmarks that {@code bin/bench} runs. */
@NullMarked
package nerode.bench;

import org.jspecify.annotations.NullMarked;
