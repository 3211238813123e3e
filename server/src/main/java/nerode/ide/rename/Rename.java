package nerode.ide.rename;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.Section;
import nerode.ide.check.Checks;
import nerode.ide.navigation.CheckedWord;
import nerode.ide.navigation.Families;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Name;
import nerode.ide.navigation.Name.Sort;
import nerode.ide.navigation.Use;
import nerode.notation.Block;
import nerode.notation.FileSize;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.expression.LetText;
import nerode.notation.expression.Operand;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Speller;
import nerode.notation.line.Token;
import nerode.notation.machine.Declaration;
import nerode.notation.machine.MachineText;
import nerode.notation.machine.Store;
import nerode.problem.Problem;
import nerode.text.Edit;
import nerode.text.English;
import nerode.text.Source;
import nerode.text.Span;

/** Renames a state, a nonterminal, a block or a symbol, or throws a {@link RenameRefused}. */
public final class Rename {
    private final Index index;
    private final List<Section> sections;
    private final Name name;

    private Rename(Index index, Name name) {
        this.index = index;
        this.sections = index.document().sections();
        this.name = name;
    }

    /** The name at the cursor, if there is one. It is refused here already if no new name could do. */
    public static Optional<Use> prepare(Index index, int offset) {
        Optional<Use> use = index.at(offset);
        use.ifPresent(found -> foreign(index, found.name(), offset)
                .ifPresentOrElse(
                        ForeignRename::refuseWhatIsUnknown,
                        () -> new Rename(index, found.name()).refuseWhatIsUnknown()));
        return use;
    }

    /** Present for a name that stands in the rules of another format, or of an {@code ebnf} block. */
    private static Optional<ForeignRename> foreign(Index index, Name name, int offset) {
        Section section = index.document().sectionAt(offset);
        return section.cached()
                .grammar()
                .flatMap(grammar -> grammar.text().origin())
                .filter(origin ->
                        name.sort() == Sort.NONTERMINAL || !section.block().isPrintable())
                .map(origin -> new ForeignRename(index, section, origin, name));
    }

    public static List<Edit> edits(Index index, int offset, String newName) {
        Name name = prepare(index, offset)
                .orElseThrow(() -> new RenameRefused("There is no state, symbol, nonterminal or block name here."))
                .name();
        Optional<ForeignRename> foreign = foreign(index, name, offset);
        if (foreign.isPresent()) {
            return foreign.get().edits(newName);
        }
        Renaming renaming = Renaming.of(name, newName);
        return renaming.to().equals(name.text()) ? List.of() : new Rename(index, name).apply(renaming);
    }

    private boolean isShared() {
        return name.sort() == Sort.SYMBOL || name.sort() == Sort.OUTPUT;
    }

    /** Refuses where the name may have uses that cannot be seen. */
    private void refuseWhatIsUnknown() {
        if (isShared()
                && IntStream.range(0, sections.size())
                        .anyMatch(number -> index.families().of(number) == name.scope()
                                && sections.get(number)
                                        .cached()
                                        .grammar()
                                        .flatMap(grammar -> grammar.text().origin())
                                        .isPresent())) {
            throw new RenameRefused(
                    "The terminals of an ebnf block cannot be renamed, since they may stand in a class or a range.");
        }
        if (name.sort() == Sort.BLOCK && index.usesOf(name).stream().noneMatch(Use::defines)) {
            throw new RenameRefused(
                    name.scope() < 0
                            ? "No block is called " + name.text() + "."
                            : name.text() + " has the name of its file. Write a name in its header first.");
        }
        for (int number = 0; number < sections.size(); number++) {
            Section section = sections.get(number);
            for (Problem problem : section.block().problems()) {
                if (problem.isUnreadable() && mayHideUse(number, problem.span())) {
                    throw new RenameRefused("Line " + lineOf(section.inFile(problem.span()))
                            + " cannot be read, and may use " + name.text() + ". Mend it first.");
                }
            }
            if (isShared()) {
                refuseUnknownWords(number);
                refuseFixedSymbol(number);
            }
        }
    }

    /** The usual blank, the end markers and the numbers of pairs mean what they do by their very names. */
    private void refuseFixedSymbol(int number) {
        Section section = sections.get(number);
        if (section.block().kind().hasWordsOfNumbers() && index.families().of(number) == name.scope()) {
            throw new RenameRefused(
                    "The symbols of " + section.name() + " are the numbers of its pairs, and cannot be renamed.");
        }
        tapeMachine(number)
                .filter(machine -> machine.declaration(Declaration.Role.BLANK).isEmpty()
                        && ((Store.Tapes) machine.model().store()).blank().equals(name.text()))
                .ifPresent(machine -> {
                    throw new RenameRefused(name.text() + " is the usual blank. Add the line blank " + name.text()
                            + " to " + section.name() + " first.");
                });
    }

    /** The block, if it has a tape that holds symbols of this name's family. */
    private Optional<MachineText> tapeMachine(int number) {
        return sections.get(number)
                .block()
                .definition()
                .filter(text -> text.model().kind().hasTape()
                        && name.sort() == Sort.SYMBOL
                        && index.families().of(number) == name.scope())
                .map(MachineText.class::cast);
    }

    private boolean mayHideUse(int number, Span fault) {
        Block block = sections.get(number).block();
        if (block.lines().isEmpty()) {
            // Without its lines, nothing is known of what the block names.
            return name.sort() == Sort.BLOCK || isShared() || number == name.scope();
        }
        Line line = block.lines().get().at(fault);
        if (name.sort() == Sort.BLOCK) {
            boolean hasOperands = line.keyword().equals("check") || block.kind() == Kind.LET;
            return hasOperands && Token.textOf(line.tokens()).contains(name.text());
        }
        if (isShared()) {
            return index.families().of(number) == name.scope()
                    || line.tokens().stream()
                            .map(token -> index.families().block(token.text()).scope())
                            .anyMatch(named -> named >= 0 && index.families().of(named) == name.scope());
        }
        return number == name.scope() && block.checkAt(fault).isEmpty();
    }

    private void refuseUnknownWords(int number) {
        Section section = sections.get(number);
        Families families = index.families();
        List<Check> checks = section.block().checks().stream()
                .filter(check -> families.of(check, number) == name.scope())
                .toList();
        Stream<Operand> own =
                section
                        .cached()
                        .let()
                        .filter(let -> families.of(number) == name.scope())
                        .map(LetText::operand)
                        .stream();
        Stream.concat(own, checks.stream().flatMap(Check::operands))
                .flatMap(Operand::parts)
                .forEach(part -> {
                    if (part instanceof Operand.Call call
                            && !(call.images().isEmpty() && call.replaced().isEmpty())) {
                        throw new RenameRefused(
                                "The " + call.operation().keyword() + " on line " + lineOf(section.inFile(call.span()))
                                        + " turns symbols into others, so it is not certain which are the same as "
                                        + name.text() + ".");
                    }
                });
        for (Check check : checks) {
            if (!CheckedWord.wordsOf(check).isEmpty()
                    && new Checks(check, section.cached(), index.document().scope())
                            .sides()
                            .isEmpty()) {
                throw new RenameRefused("The words on line " + lineOf(section.inFile(check.span()))
                        + " cannot be split into symbols until the errors in their block are mended.");
            }
        }
        for (CheckedWord word : index.wordsIn(number)) {
            if (word.sort() == name.sort() && word.family() == name.scope() && maySplitOtherwise(word)) {
                throw new RenameRefused("The " + (word.isOutput() ? "output" : "word") + " on line "
                        + lineOf(section.inFile(word.word().span()))
                        + " may split into symbols in several ways. Put spaces between them first.");
            }
        }
    }

    /** A word is tried under every split, and a new name could keep only one of them. */
    private static boolean maySplitOtherwise(CheckedWord word) {
        return word.split() instanceof WrittenWord.Symbols split
                && !word.word()
                        .otherSplits(new Speller(word.alphabet()), split.symbols(), 1)
                        .isEmpty();
    }

    private int lineOf(Span span) {
        return index.document().source().position(span.start()).line() + 1;
    }

    private List<Edit> apply(Renaming renaming) {
        refuseClash(renaming.to());
        List<Edit> edits = new ArrayList<>();
        for (int number = 0; number < sections.size(); number++) {
            // A word without the symbol may still split in another way once the alphabet has changed.
            if (index.usesIn(number).stream().anyMatch(use -> use.name().equals(name))
                    || tapeMachine(number).isPresent()
                    || (isShared() && index.wordsIn(number).stream().anyMatch(word -> word.family() == name.scope()))) {
                int offset = sections.get(number).offset();
                inBlock(number, renaming).forEach(edit -> edits.add(edit.shifted(offset)));
            }
        }
        FileSize.excess(index.document().source().with(edits).text()).ifPresent(limit -> {
            throw new RenameRefused("The file would grow past " + limit + ".");
        });
        return edits;
    }

    private void refuseClash(String wanted) {
        if (name.sort() == Sort.BLOCK && index.document().scope().named(wanted).isPresent()) {
            throw new RenameRefused("There is a block called " + wanted + " already.");
        }
        index.uses()
                .filter(use -> use.name().text().equals(wanted) && clashesWith(use.name()))
                .findFirst()
                .ifPresent(use -> {
                    if (name.sort() == Sort.BLOCK) {
                        throw new RenameRefused("Line " + lineOf(use.span()) + " names " + wanted
                                + ", which is no block yet, and would then mean this one.");
                    }
                    throw new RenameRefused("There is already " + (use.name().sort() == Sort.OUTPUT ? "an " : "a ")
                            + use.name().sort().noun() + " called " + wanted + " on line " + lineOf(use.span())
                            + ", and the two would become one.");
                });
        for (int number = 0; number < sections.size(); number++) {
            if (tapeMachine(number)
                    .filter(machine -> machine.model().store().symbols().contains(wanted))
                    .isPresent()) {
                throw new RenameRefused(wanted + " is the blank or an end marker of "
                        + sections.get(number).name() + ".");
            }
        }
    }

    private boolean clashesWith(Name other) {
        if (other.sort() == name.sort()) {
            return name.sort() == Sort.BLOCK || other.scope() == name.scope();
        }
        Name nonterminal = name.sort() == Sort.NONTERMINAL ? name : other;
        Name terminal = name.sort() == Sort.NONTERMINAL ? other : name;
        return nonterminal.sort() == Sort.NONTERMINAL
                && terminal.sort() == Sort.SYMBOL
                && sections.get(nonterminal.scope())
                        .block()
                        .definition()
                        .orElseThrow()
                        .model()
                        .alphabet()
                        .contains(terminal.text())
                && index.families().of(nonterminal.scope()) == terminal.scope();
    }

    /** The first way of writing it that keeps the meaning and raises no new doubt; or else the first that keeps the meaning. */
    private List<Edit> inBlock(int number, Renaming renaming) {
        ReadBack readBack = new ReadBack(index, number, renaming);
        int doubts = sections.get(number).block().problems().size();
        Optional<List<Edit>> doubtful = Optional.empty();
        for (Iterator<List<Edit>> attempts =
                        new Respelling(index, number, renaming).attempts().iterator();
                attempts.hasNext(); ) {
            List<Edit> edits = attempts.next();
            Optional<Block> edited = readBack.of(edits);
            if (edited.isPresent() && edited.get().problems().size() <= doubts) {
                return edits;
            }
            doubtful = doubtful.or(() -> edited.map(block -> edits));
        }
        return doubtful.orElseThrow(() -> new RenameRefused(whyNot(number, renaming)));
    }

    private String whyNot(int number, Renaming renaming) {
        Source source = index.document().source();
        for (Use use : index.usesIn(number)) {
            if (use.name().equals(name)
                    && !use.isWritten()
                    && source.text(use.span()).startsWith("[")) {
                return name.text() + " is part of " + source.text(use.span()) + " on line " + lineOf(use.span())
                        + ". Write its symbols out first.";
            }
        }
        String advice =
                name.sort() == Sort.NONTERMINAL ? " A nonterminal is one word, or <any text> in angle brackets." : "";
        return "With " + English.clipped(renaming.to()) + " in place of " + name.text() + ", "
                + sections.get(number).name() + " or one of its checks would mean something else." + advice;
    }
}
