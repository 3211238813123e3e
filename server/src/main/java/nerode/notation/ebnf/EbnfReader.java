package nerode.notation.ebnf;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.foreign.ReadGrammar;
import nerode.text.Source;

/** Reads EBNF or plain BNF, in the dialect that leaves the fewest errors. */
public final class EbnfReader {
    private EbnfReader() {}

    /** @param isBnf whether the file's ending says that it is plain BNF */
    public static ReadGrammar read(Source source, boolean isBnf, Optional<String> start) {
        return new CharacterLowering(source, GrammarFormat.EBNF, rules(source, source.text(), isBnf, false), false)
                .grammar(start);
    }

    /** @param text the source's, with all but the rules of an {@code ebnf} block blanked */
    static ReadGrammar readBlock(Source source, String text, Optional<String> start) {
        return new CharacterLowering(source, GrammarFormat.EBNF, rules(source, text, false, true), true).grammar(start);
    }

    private static CharacterRules rules(Source source, String text, boolean isBnf, boolean isBlock) {
        List<EbnfDialect> dialects = EbnfDialect.candidates(text, isBnf, isBlock);
        Set<String> defined = new EbnfParser(source, text, dialects.get(0), Set.of()).definedNames();
        CharacterRules best = new EbnfParser(source, text, dialects.get(0), defined).parse();
        for (int i = 1; i < dialects.size() && best.findings.errors() > 0; i++) {
            CharacterRules other = new EbnfParser(source, text, dialects.get(i), defined).parse();
            best = other.findings.errors() < best.findings.errors() ? other : best;
        }
        return best;
    }
}
