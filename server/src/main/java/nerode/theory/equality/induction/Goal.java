package nerode.theory.equality.induction;

import java.util.List;

/** The claim that every word of a form is a word of one of some others, which are a {@link Sentential#set}. */
record Goal(Sentential form, List<Sentential> within) {
    int size() {
        int size = form.length();
        for (Sentential other : within) {
            size += Math.max(1, other.length());
        }
        return size;
    }

    boolean isBetweenSymbols() {
        return form.length() == 1 && within.size() == 1 && within.get(0).length() == 1;
    }
}
