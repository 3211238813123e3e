package nerode.notation;

import java.util.Locale;
import java.util.Optional;
import nerode.notation.antlr.AntlrReader;
import nerode.notation.ebnf.AbnfReader;
import nerode.notation.ebnf.EbnfReader;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.foreign.ReadGrammar;
import nerode.notation.foreign.SiblingFiles;
import nerode.notation.line.Written;
import nerode.notation.yacc.YaccReader;
import nerode.text.Source;

/**
 * The syntax of another program's grammar file, which is one block.
 *
 * @param isBnf whether its ending says that it is plain BNF
 * @param start the rule to start from, in place of the file's own
 */
public record GrammarFileSyntax(GrammarFormat format, boolean isBnf, SiblingFiles folder, Optional<String> start)
        implements Syntax {
    /** Chosen by the file's ending; Nerode's own for any other. */
    public static Syntax of(String fileName, SiblingFiles folder, Optional<String> start) {
        boolean isBnf = fileName.toLowerCase(Locale.ROOT).endsWith(".bnf");
        return GrammarFormat.ofFile(fileName)
                .<Syntax>map(format -> new GrammarFileSyntax(format, isBnf, folder, start))
                .orElse(Syntax.NERODE);
    }

    @Override
    public Block read(Source source, String fileName) {
        ReadGrammar read = switch (format) {
            case YACC -> YaccReader.read(source, start);
            case ANTLR -> AntlrReader.read(source, fileName, folder, start);
            case EBNF -> EbnfReader.read(source, isBnf, start);
            case ABNF -> AbnfReader.read(source, start);
        };
        return Block.of(source, fileName, read.title(), read.text().map(Written.class::cast), read.problems());
    }
}
