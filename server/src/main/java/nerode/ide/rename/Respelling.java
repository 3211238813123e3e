package nerode.ide.rename;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nerode.ide.Section;
import nerode.ide.navigation.CheckedWord;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Name;
import nerode.ide.navigation.Name.Sort;
import nerode.ide.navigation.Use;
import nerode.ide.navigation.Use.Setting;
import nerode.notation.check.WrittenWord;
import nerode.notation.line.Characters;
import nerode.notation.line.Kind;
import nerode.notation.line.Lexer;
import nerode.notation.line.Mention;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.text.Span;

/** The ways of writing a new name into one block, from the one that disturbs it least. Spans are the block's. */
final class Respelling {
    private enum Quotes {
        NONE,
        NEW_NAME,
        /** Also a grammar's terminals that the other style would read otherwise. */
        DOUBTFUL_TERMINALS,
        ALL_TERMINALS
    }

    private enum WordStyle {
        IN_PLACE,
        SPACED,
        QUOTED
    }

    private final Renaming renaming;
    private final Section section;
    private final Source source;
    private final List<Use> uses;
    private final List<CheckedWord> words;
    private final boolean isGrammar;

    Respelling(Index index, int number, Renaming renaming) {
        this.renaming = renaming;
        this.section = index.document().sections().get(number);
        this.source = section.block().source();
        this.isGrammar = section.block().kind() == Kind.GRAMMAR;
        this.uses = index.usesIn(number).stream()
                .filter(use -> use.isWritten() && use.setting() != Setting.WORD)
                .toList();
        this.words = index.wordsIn(number).stream()
                .filter(word -> word.symbols().stream()
                        .anyMatch(symbol -> new Name(word.sort(), symbol, word.family()).equals(renaming.from())))
                .toList();
    }

    /** Lazily, since the first usually serves. */
    Stream<List<Edit>> attempts() {
        boolean wantsSpaces = renaming.widens() && renaming.from().sort() == Sort.INNER_SYMBOL;
        List<Supplier<List<Edit>>> attempts = new ArrayList<>();
        for (Quotes quotes : Quotes.values()) {
            for (boolean spaced : List.of(wantsSpaces, !wantsSpaces)) {
                for (WordStyle style : WordStyle.values()) {
                    attempts.add(() -> Stream.concat(
                                    inStatements(quotes, spaced).stream(),
                                    words.stream().flatMap(word -> inWord(word, style).stream()))
                            .toList());
                }
            }
        }
        return attempts.stream().map(Supplier::get).distinct();
    }

    private List<Edit> inStatements(Quotes quotes, boolean spaced) {
        List<Edit> edits = new ArrayList<>();
        Optional<Use> previous = Optional.empty();
        for (Use use : uses) {
            Span span = use.span().shifted(-section.offset());
            String written = source.text(span);
            boolean parted =
                    spaced && previous.filter(before -> needsSpace(before, use)).isPresent();
            String text = (parted ? " " : "")
                    + (isRenamed(use) ? newName(use, written, quotes) : other(use, written, quotes));
            if (!text.equals(written)) {
                edits.add(new Edit(span, text));
            }
            previous = Optional.of(use);
        }
        return edits;
    }

    private boolean isRenamed(Use use) {
        return use.name().equals(renaming.from());
    }

    /** A grammar has one style throughout, so all of it is respaced. */
    private boolean needsSpace(Use before, Use use) {
        return before.span().end() == use.span().start()
                && use.setting() != Setting.LETTERS
                && (isGrammar || isRenamed(before) || isRenamed(use));
    }

    private String newName(Use use, String written, Quotes quotes) {
        String name = renaming.to();
        Sort sort = use.name().sort();
        if (sort == Sort.NONTERMINAL) {
            return renaming.typed();
        }
        boolean bare;
        if (use.setting() == Setting.LETTERS) {
            bare = Characters.isSingle(name);
        } else if (sort.isSymbol()) {
            bare = isGrammar ? !isQuoted(written) : Quoting.symbol(name).equals(name);
        } else {
            bare = Quoting.name(name).equals(name);
        }
        return bare && quotes == Quotes.NONE ? renaming.typed() : Quoting.quoted(name);
    }

    private String other(Use use, String written, Quotes quotes) {
        String name = use.name().text();
        boolean terminal = isGrammar && use.name().sort() == Sort.SYMBOL && use.setting() != Setting.LETTERS;
        boolean doubtful = !Characters.isSingle(name) || Character.isUpperCase(name.codePointAt(0));
        boolean quoted = quotes == Quotes.ALL_TERMINALS || (quotes == Quotes.DOUBTFUL_TERMINALS && doubtful);
        return terminal && quoted && !isQuoted(written) ? Quoting.quoted(name) : written;
    }

    private static boolean isQuoted(String written) {
        return Lexer.tokens(written).stream().anyMatch(token -> token.is(Token.Sort.QUOTED));
    }

    private List<Edit> inWord(CheckedWord word, WordStyle style) {
        UnaryOperator<String> rename = renaming.on(word.sort(), word.family());
        if (style == WordStyle.QUOTED) {
            // Nothing says what follows the part of a word that cannot be split, so such a word is left.
            return word.split() instanceof WrittenWord.Foreign
                    ? List.of()
                    : List.of(new Edit(
                            word.word().span(),
                            Quoting.quoted(String.join(" ", Renaming.each(word.symbols(), rename)))));
        }
        boolean spaced = style == WordStyle.SPACED || renaming.widens();
        List<Edit> edits = new ArrayList<>();
        int reached = -1;
        for (Mention symbol : word.mentions(source)) {
            String text = (spaced && symbol.span().start() == reached ? " " : "") + rename.apply(symbol.name());
            if (!text.equals(symbol.name())) {
                edits.add(new Edit(symbol.span(), text));
            }
            reached = symbol.span().end();
        }
        return edits;
    }
}
