package nerode.ide.subject;

import java.util.List;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/** What a sound block stands for, as far as every kind can be asked about it. */
public interface Language {
    Alphabet alphabet();

    Spelling spelling();

    /** @param word of symbols in the alphabet */
    Outcome run(List<String> word, Budget budget);

    /** Adds the run or derivation behind {@link #run}'s answer, as far as it goes. */
    void trace(List<String> word, Detail detail, Prose prose, Budget budget);

    /** Adds whether it is empty or finite, and its first words. */
    void describe(Prose prose, Budget budget);
}
