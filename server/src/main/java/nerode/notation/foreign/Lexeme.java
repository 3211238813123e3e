package nerode.notation.foreign;

import nerode.notation.extended.Part;
import nerode.text.Span;

/** A piece of another program's grammar file. */
public record Lexeme(Type type, String text, Span span) {
    public enum Type {
        NAME,
        /** In quotes of any kind, which its text keeps. */
        STRING,
        NUMBER,
        /** A class of characters, or one given by its number. */
        CHARACTERS,
        /** A word that begins with %. */
        DIRECTIVE,
        /** In braces, in the target language. */
        CODE,
        /** In angle or square brackets: a type, a label, options or arguments. */
        TAG,
        PROSE,
        MARK,
        /** Text whose fault has been reported. */
        BROKEN,
        END
    }

    public boolean is(Type wanted) {
        return type == wanted;
    }

    /** Whether it is this mark, directive or word. */
    public boolean is(String wanted) {
        return type != Type.STRING && type != Type.PROSE && text.equals(wanted);
    }

    public Part.Atom as(Part.Atom.Sort sort, String name) {
        return new Part.Atom(sort, name, text, span);
    }
}
