package nerode.ide.hover;

import java.util.Map;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.prose.Prose;
import nerode.notation.Block;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Origin;
import nerode.notation.foreign.Escapes;
import nerode.notation.grammar.Grammar;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.parsing.Ll1Table;
import nerode.theory.parsing.ResolvedTable;

/** What the header's hover says of a grammar in yacc, ANTLR, EBNF or ABNF, which is about its rules as they are written. */
final class OriginSummary {
    private OriginSummary() {}

    static void reading(Block block, Grammar grammar, Origin origin, Prose prose) {
        prose.say(
                "{} {}: {}",
                Prose.strong(origin.format().label() + " grammar"),
                block.name(),
                Prose.plain(English.count(origin.written().size(), "nonterminal")));
        origin.remarks().forEach(remark -> prose.say("{}", Prose.plain(remark)));
        prose.say("Nonterminals: {}. Start: {}.", origin.written(), origin.ownerOf(grammar.start()));
        Map<String, CodePoints> classes = origin.lexicon().classes();
        prose.say(
                "Terminals: {}",
                grammar.terminals().stream()
                        .map(name ->
                                classes.containsKey(name) && classes.get(name).size() > 1
                                        ? classes.get(name).toString()
                                        : Escapes.visible(name))
                        .toList());
        if (classes.values().stream().anyMatch(set -> set.size() > 1)) {
            prose.say("In an example, one character stands for all of its class.");
        }
    }

    static void parsing(ContextFreeLanguage grammar, Origin origin, Prose prose, Budget budget) {
        grammar.generatedParser().ifPresent(parser -> {
            ResolvedTable table = parser.table(budget);
            prose.say(
                    "Conflicts after precedence: {} shift/reduce, {} reduce/reduce.",
                    table.shiftReduceCount(),
                    table.reduceReduceCount());
        });
        if (origin.format() == GrammarFormat.EBNF || origin.format() == GrammarFormat.ABNF) {
            new Ll1Table(grammar.firstAndFollow(budget), budget)
                    .conflicts().stream()
                            .findFirst()
                            .ifPresentOrElse(
                                    conflict -> prose.say(
                                            "Parsing: {}, since the choice at {} is open {}.",
                                            Prose.strong("not LL(1)"),
                                            grammar.forms().rule(conflict.rival()),
                                            Prose.plain(grammar.before(conflict.lookahead()))),
                                    () -> prose.say("Parsing: {}.", Prose.strong("LL(1)")));
        }
    }
}
