package nerode.theory.equality.induction;

/** The end from which forms are read. Whatever is done at the front is done at the back by the same code. */
enum End {
    FRONT,
    BACK;

    /** The symbol that has so many between it and this end. */
    int symbol(Sentential form, int depth) {
        return form.symbol(this == FRONT ? depth : form.length() - 1 - depth);
    }

    /** Without so many symbols at this end. */
    Sentential drop(Sentential form, int count) {
        return this == FRONT ? form.part(count, form.length()) : form.part(0, form.length() - count);
    }

    /** The form that has {@code near} at this end. */
    Sentential join(Sentential near, Sentential far) {
        return this == FRONT ? near.then(far) : far.then(near);
    }
}
