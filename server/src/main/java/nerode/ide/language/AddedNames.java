package nerode.ide.language;

import java.util.Arrays;
import java.util.stream.Collectors;
import nerode.notation.line.Quoting;
import nerode.theory.closure.Renamer;
import nerode.theory.pushdown.StackNames;
import nerode.theory.support.FreshName;

/** Names for what the theory's constructions add. */
public final class AddedNames {
    /** The name itself if it is free, and else with a number: {@code S_1}, {@code <list 1>}, {@code [p,A,q,1]}. */
    public static final Renamer FRESH = (name, taken) -> {
        int last = name.length() - 1;
        boolean bracketed = last > 0 && (name.endsWith("]") || name.endsWith(">"));
        return FreshName.like(
                name,
                number -> bracketed
                        ? name.substring(0, last) + (name.endsWith("]") ? "," : " ") + number + name.charAt(last)
                        : name + "_" + number,
                fresh -> !taken.contains(fresh));
    };

    public static final StackNames OF_STACKS = new StackNames(parts -> tuple(parts.toArray(String[]::new)), FRESH);

    private AddedNames() {}

    public static String tuple(String... parts) {
        return Arrays.stream(parts).map(AddedNames::part).collect(Collectors.joining(",", "[", "]"));
    }

    /** A name as it can stand inside square brackets. */
    public static String part(String name) {
        boolean bare = Quoting.isWord(name)
                || Quoting.isBracketed(name)
                || (Quoting.symbol(name).equals(name) && !"()<>".contains(name));
        return bare ? name : Quoting.quoted(name);
    }
}
