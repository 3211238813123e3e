package nerode.notation.extended;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.text.Span;

/**
 * What a plain grammar was lowered from. The plain one has a tree for each tree of the rules as written.
 *
 * @param rules those of this file, without any that it imports
 * @param written the nonterminals that the author defined or declared
 * @param helpers the other nonterminals, by name
 * @param notes one for each plain rule, in order
 * @param unreached the written nonterminals that nothing leads to, as the format judges it
 * @param remarks sentences on how the text was taken, where it could have been taken otherwise
 */
public record Origin(
        GrammarFormat format,
        List<ExtendedRule> rules,
        List<String> written,
        Map<String, Helper> helpers,
        List<RuleNote> notes,
        List<String> unreached,
        Lexicon lexicon,
        Landmarks landmarks,
        List<String> remarks,
        Optional<YaccDirectives> yacc) {

    /**
     * A nonterminal that lowering made.
     *
     * @param owner the written nonterminal that it was made for
     * @param label what is shown in its place: the part as it is written, or its owner
     * @param isCopy whether it is its owner under some restriction, and so has a node in a tree
     */
    public record Helper(String owner, String label, Span span, boolean isCopy) {}

    /** The written nonterminal that this one is, or was made for. */
    public String ownerOf(String nonterminal) {
        Helper helper = helpers.get(nonterminal);
        return helper == null ? nonterminal : helper.owner();
    }

    /** Whether a tree, as it is shown, has nodes of this nonterminal. */
    public boolean isNode(String nonterminal) {
        Helper helper = helpers.get(nonterminal);
        return helper == null || helper.isCopy();
    }

    /** The same, for a grammar that has more helpers and rules after these. */
    public Origin extendedBy(Map<String, Helper> moreHelpers, List<RuleNote> moreNotes) {
        Map<String, Helper> all = new HashMap<>(helpers);
        all.putAll(moreHelpers);
        List<RuleNote> allNotes =
                Stream.concat(notes.stream(), moreNotes.stream()).toList();
        return new Origin(format, rules, written, all, allNotes, unreached, lexicon, landmarks, remarks, yacc);
    }
}
