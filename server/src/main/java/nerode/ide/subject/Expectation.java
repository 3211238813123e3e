package nerode.ide.subject;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Phrases;

/**
 * Where a word leaves a language.
 *
 * @param read the length of its longest prefix with which some word of the language begins
 * @param expected the symbols that could come next
 */
record Expectation(int read, int[] expected, boolean couldEnd) {
    String against(List<String> word, Spelling spelling) {
        List<String> options = new ArrayList<>(spelling.alphabet().names(expected).stream()
                .map(spelling::symbol)
                .toList());
        if (couldEnd) {
            options.add("the end");
        }
        if (options.isEmpty()) {
            return "the language is empty";
        }
        String found = read == word.size() ? "the word ends" : "found " + spelling.symbol(word.get(read));
        return spelling.after(word.subList(0, read)) + ", expected " + Phrases.any(options) + " but " + found;
    }
}
