/** The language server: a thin adapter over ide, and the only package that knows LSP4J. */
@NullMarked
package nerode.lsp;

import org.jspecify.annotations.NullMarked;
