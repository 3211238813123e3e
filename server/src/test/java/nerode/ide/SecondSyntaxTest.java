package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Outline;
import nerode.ide.picture.Pictures;
import nerode.ide.picture.Question;
import nerode.notation.Block;
import nerode.notation.grammar.Alternative;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Occurrence;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.notation.grammar.WrittenRule;
import nerode.text.Source;
import nerode.text.Span;
import org.junit.jupiter.api.Test;

/** A syntax that shares nothing with Nerode's own gets the features that need only a model with spans. */
class SecondSyntaxTest {
    private static final String TEXT = "(Sum Sum plus Sum) (Sum n)\n(Lost n)";

    private final Document document = Document.read(SecondSyntaxTest::read, "sums.lisp", new Source(TEXT));

    /** A rule is a list in brackets, with its left side first. A nonterminal begins with a capital. */
    private static Block read(Source source, String name) {
        List<WrittenRule> rules = new ArrayList<>();
        Pattern.compile("\\([^)]*\\)").matcher(source.text()).results().forEach(list -> {
            List<Occurrence> all = Pattern.compile("\\w+")
                    .matcher(source.text())
                    .region(list.start(), list.end())
                    .results()
                    .map(word -> new Occurrence(
                            new Symbol(
                                    word.group(),
                                    Character.isLowerCase(word.group().charAt(0))),
                            new Span(word.start(), word.end()),
                            false,
                            false))
                    .toList();
            List<Occurrence> right = all.subList(1, all.size());
            Production production = Production.of(
                    all.get(0).name(), right.stream().map(Occurrence::symbol).toList());
            Span span = new Span(right.get(0).span().start(), list.end() - 1);
            rules.add(new WrittenRule(all.subList(0, 1), List.of(new Alternative(production, right, span))));
        });
        List<Production> productions = rules.stream()
                .map(rule -> rule.alternatives().get(0).production())
                .toList();
        Grammar grammar = new Grammar(
                productions.get(0).head(), names(productions, false), names(productions, true), productions);
        return Block.of(
                source,
                name,
                rules.get(0).left().span(),
                Optional.of(GrammarText.of(source, grammar, rules)),
                List.of());
    }

    private static List<String> names(List<Production> rules, boolean terminals) {
        return rules.stream()
                .flatMap(rule -> Stream.concat(rule.left().stream(), rule.right().stream()))
                .filter(symbol -> symbol.isTerminal() == terminals)
                .map(Symbol::name)
                .distinct()
                .toList();
    }

    @Test
    void diagnosticsPointIntoItsText() {
        assertEquals(
                List.of("ambiguous on Sum plus Sum", "left-recursion on Sum", "unreachable-symbol on Lost"),
                Editor.diagnostics(document).stream()
                        .map(found -> found.problem().code().id() + " on "
                                + document.source().text(found.span()))
                        .sorted()
                        .toList());
    }

    @Test
    void hasHoversNavigationAndAPicture() {
        int use = TEXT.indexOf("Sum)");
        assertTrue(document.hover(use, Editor.budget())
                .orElseThrow()
                .content()
                .plainText()
                .contains("FOLLOW"));
        Index index = new Index(document);
        assertEquals(
                List.of(new Span(1, 4), new Span(20, 23)),
                index.definitionsOf(index.at(use).orElseThrow().name()));
        assertEquals(
                List.of("Sum", "Lost"),
                Outline.of(document).get(0).parts().stream().map(Outline::label).toList());
        Question question = new Question(0, Optional.of("n plus n"), Optional.empty(), OptionalLong.empty());
        assertTrue(Pictures.of(document, question, each -> Optional.of(each.problem()), Editor.budget())
                .orElseThrow()
                .dot()
                .isPresent());
    }

    @Test
    void isNeverOverwrittenWithNerodesOwnSyntax() {
        Editor.diagnostics(document);
        for (int offset = 0; offset <= TEXT.length(); offset++) {
            assertEquals(
                    List.of(),
                    Actions.at(document, Span.at(offset), Editor.budget()).stream()
                            .map(Action::title)
                            .toList());
        }
        assertEquals(List.of(), document.formatting());
    }
}
