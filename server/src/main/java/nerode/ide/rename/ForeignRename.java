package nerode.ide.rename;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.Section;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Name;
import nerode.ide.navigation.Use;
import nerode.notation.Block;
import nerode.notation.GrammarFileSyntax;
import nerode.notation.antlr.AntlrDependants;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Origin;
import nerode.notation.extended.Part;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Symbol;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Edit;
import nerode.text.English;
import nerode.text.Source;
import nerode.text.Span;

/** Renames a nonterminal or a token of yacc, ANTLR, EBNF or ABNF. It changes names alone, and never an action. */
final class ForeignRename {
    private final Index index;
    private final Section section;
    private final Origin origin;
    private final Name name;
    /** The places where it is written as a name, and not as a literal that means the same. */
    private final List<Span> places;

    ForeignRename(Index index, Section section, Origin origin, Name name) {
        this.index = index;
        this.section = section;
        this.origin = origin;
        this.name = name;
        Set<Span> uses = index.usesOf(name).stream()
                .map(use -> use.span().shifted(-section.offset()))
                .collect(Collectors.toSet());
        this.places = atoms(origin)
                .filter(atom -> uses.contains(atom.span()) && atom.sort() != Part.Atom.Sort.LITERAL)
                .map(Part.Atom::span)
                .distinct()
                .toList();
    }

    private static Stream<Part.Atom> atoms(Origin origin) {
        return Stream.of(
                        origin.rules().stream()
                                .flatMap(rule -> Stream.concat(Stream.of(rule.left()), rule.body().atoms().stream())),
                        origin.landmarks().declarations().stream(),
                        origin.landmarks().mentions().stream())
                .flatMap(Function.identity());
    }

    void refuseWhatIsUnknown() {
        Source source = section.block().source();
        section.block().problems().stream()
                .filter(Problem::isUnreadable)
                .findFirst()
                .ifPresent(fault -> {
                    throw new RenameRefused("Line " + lineOf(fault.span()) + " cannot be read, and may use "
                            + name.text() + ". Mend it first.");
                });
        if (places.isEmpty()) {
            throw new RenameRefused("Only a name can be renamed, and this is a literal.");
        }
        boolean needsDefinition = origin.format() == GrammarFormat.YACC || origin.format() == GrammarFormat.ANTLR;
        String written = source.text(places.get(0));
        if (needsDefinition && index.usesOf(name).stream().noneMatch(Use::defines)) {
            throw new RenameRefused(written + " is not defined in this file.");
        }

        if (index.document().syntax() instanceof GrammarFileSyntax file && origin.format() == GrammarFormat.ANTLR) {
            AntlrDependants.using(section.name(), written, file.folder()).ifPresent(other -> {
                throw new RenameRefused(other + " uses " + written + " too, and only this file would be changed.");
            });
        }
        Pattern reference = Pattern.compile("[$@](?:<[^>]*>)?\\[?" + Pattern.quote(written) + "(?!\\w)");
        for (Span code : origin.landmarks().code()) {
            if (reference.matcher(source.text(code)).find()) {
                throw new RenameRefused("The action on line " + lineOf(code) + " refers to " + written
                        + " by name, and actions are never changed.");
            }
        }
    }

    private int lineOf(Span span) {
        return index.document().source().position(section.inFile(span).start()).line() + 1;
    }

    /** Given only if the edited text reads as the same grammar. */
    List<Edit> edits(String wanted) {
        Source source = section.block().source();
        String bare = wanted.strip().replaceAll("^[<⟨](.*)[>⟩]$", "$1");
        List<Edit> edits = places.stream()
                .map(span -> new Edit(span, source.text(span).matches("[<⟨].*") ? "<" + bare + ">" : bare))
                .toList();
        Block edited = index.document().syntax().read(source.with(edits), section.name());
        if (edited.definition().orElse(null) instanceof GrammarText after
                && section.block().definition().orElseThrow() instanceof GrammarText before
                && errors(edited) <= errors(section.block())
                && after.origin().isPresent()
                && shape(before).equals(shape(after))) {
            return edits.stream().map(edit -> edit.shifted(section.offset())).toList();
        }
        boolean isTaken = atoms(origin)
                .anyMatch(atom ->
                        atom.label().equalsIgnoreCase(bare) || atom.name().equals(bare));
        throw new RenameRefused(
                isTaken
                        ? "There is a symbol called " + bare + " already, and the two would become one."
                        : "With " + English.clipped(bare) + " in place of " + source.text(places.get(0))
                                + ", the grammar would mean something else. It is no name of that kind here, or another file uses the old one.");
    }

    private static long errors(Block block) {
        return block.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
    }

    /** The rules and the written names, with each symbol as the number of its first appearance. */
    private static List<Integer> shape(GrammarText text) {
        Map<Symbol, Integer> numbers = new HashMap<>();
        Stream<Symbol> ofRules = text.model().rules().stream()
                .flatMap(rule -> Stream.concat(rule.left().stream(), rule.right().stream()));
        Stream<Symbol> ofText = atoms(text.origin().orElseThrow())
                .map(atom -> new Symbol(atom.name(), atom.sort() != Part.Atom.Sort.NONTERMINAL));
        return Stream.concat(ofRules, ofText)
                .map(symbol ->
                        2 * numbers.computeIfAbsent(symbol, unused -> numbers.size()) + (symbol.isTerminal() ? 1 : 0))
                .toList();
    }
}
