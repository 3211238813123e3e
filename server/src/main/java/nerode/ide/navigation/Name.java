package nerode.ide.navigation;

/**
 * One thing that has a name in a file.
 *
 * @param scope tells it from others of the same text: the number of its block, or for a symbol or an output that of its {@link Families family}
 */
public record Name(Sort sort, String text, int scope) {
    /** The scope of a block that is named but does not exist. */
    static final int NOWHERE = -1;

    public enum Sort {
        BLOCK("block"),
        STATE("state"),
        NONTERMINAL("nonterminal"),
        /** Of the input or a tape, or a terminal. */
        SYMBOL("symbol"),
        OUTPUT("output"),
        /** Of a stack, or of a correspondence problem's pairs: no word in a check has it. */
        INNER_SYMBOL("symbol");

        private final String noun;

        Sort(String noun) {
            this.noun = noun;
        }

        public String noun() {
            return noun;
        }

        public boolean isSymbol() {
            return this == SYMBOL || this == OUTPUT || this == INNER_SYMBOL;
        }
    }
}
