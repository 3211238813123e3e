package nerode.ide.derived;

import java.util.List;
import nerode.ide.language.AutomatonLanguage;

/**
 * One machine on the way to that of a derived language.
 *
 * @param method how it was made, in a few plain sentences
 * @param legend what its states stand for, where their names do not say
 */
public record FiniteStage(String heading, String method, AutomatonLanguage machine, List<String> legend) {
    public static AutomatonLanguage result(List<FiniteStage> stages) {
        return stages.get(stages.size() - 1).machine;
    }
}
