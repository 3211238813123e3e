package nerode.ide.navigation;

import nerode.text.Span;

/** A name at one place in the file. */
public record Use(Name name, Span span, Setting setting) {
    public enum Setting {
        /** A header, a left side, a state's home or a symbol's declaration. */
        DEFINITION,
        STATEMENT,
        /** Where each letter is a symbol: in a regular expression or a correspondence pair. */
        LETTERS,
        /** In a check's word. */
        WORD,
        /** Not written out, but meant by Σ, □ or a class such as {@code [0-9]}. */
        IMPLIED
    }

    public boolean defines() {
        return setting == Setting.DEFINITION;
    }

    public boolean isWritten() {
        return setting != Setting.IMPLIED;
    }
}
