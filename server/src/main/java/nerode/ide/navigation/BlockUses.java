package nerode.ide.navigation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.ide.Section;
import nerode.ide.navigation.Name.Sort;
import nerode.ide.navigation.Use.Setting;
import nerode.notation.Block;
import nerode.notation.ByKind;
import nerode.notation.check.Check;
import nerode.notation.expression.ExpressionText;
import nerode.notation.expression.Operand;
import nerode.notation.extended.Origin;
import nerode.notation.extended.Part;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Occurrence;
import nerode.notation.line.Mention;
import nerode.notation.machine.Declaration;
import nerode.notation.machine.MachineText;
import nerode.text.Span;

/** Gathers the names in one block. */
final class BlockUses {
    private final Section section;
    private final int number;
    private final Families families;
    /** A place may be met twice, as a declaration's item and as a mention; the first counts. */
    private final Map<List<Object>, Use> uses = new LinkedHashMap<>();

    private BlockUses(Section section, int number, Families families) {
        this.section = section;
        this.number = number;
        this.families = families;
    }

    /** In order of place. */
    static List<Use> of(Section section, int number, Families families, List<CheckedWord> words) {
        BlockUses found = new BlockUses(section, number, families);
        found.inDefinition();
        for (Check check : section.block().checks()) {
            check.operands().forEach(operand -> found.inOperand(operand, families.of(check, number)));
            if (check instanceof Check.Pumping pumping) {
                pumping.symbols()
                        .forEach(symbol -> found.add(
                                new Name(Sort.SYMBOL, symbol.name(), families.of(check, number)),
                                symbol.span(),
                                Setting.LETTERS));
            }
        }
        for (CheckedWord word : words) {
            word.mentions(section.block().source())
                    .forEach(symbol -> found.add(
                            new Name(word.sort(), symbol.name(), word.family()), symbol.span(), Setting.WORD));
        }
        return found.uses.values().stream()
                .sorted(Comparator.comparingInt(use -> use.span().start()))
                .toList();
    }

    private void inDefinition() {
        Block block = section.block();
        block.writtenName().ifPresent(name -> add(Sort.BLOCK, name, Setting.DEFINITION));
        block.definition()
                .ifPresent(text -> ByKind.visit(
                        text,
                        this::inMachine,
                        this::inGrammar,
                        this::inExpression,
                        let -> {
                            let.declared()
                                    .orElse(List.of())
                                    .forEach(symbol -> add(Sort.SYMBOL, symbol, Setting.DEFINITION));
                            inOperand(let.operand(), families.of(number));
                        },
                        pairs -> pairs.symbols().forEach(symbol -> add(Sort.INNER_SYMBOL, symbol, Setting.LETTERS))));
    }

    private void inExpression(ExpressionText expression) {
        expression.symbols().forEach(symbol -> add(Sort.SYMBOL, symbol, Setting.LETTERS));
        expression.declared().orElse(List.of()).forEach(symbol -> add(Sort.SYMBOL, symbol, Setting.DEFINITION));
    }

    private void inMachine(MachineText machine) {
        machine.homes().values().forEach(home -> add(Sort.STATE, home, Setting.DEFINITION));
        machine.stateMentions().forEach(state -> add(Sort.STATE, state, Setting.STATEMENT));
        Sort stored = machine.model().kind().isPushdown() ? Sort.INNER_SYMBOL : Sort.SYMBOL;
        for (Declaration declaration : machine.declarations()) {
            for (int i = 0; i < declaration.items().size(); i++) {
                Mention item = declaration.items().get(i);
                switch (declaration.role()) {
                    case ALPHABET -> add(Sort.SYMBOL, item, Setting.DEFINITION);
                    case STACK, TAPE, BLANK, BOTTOM -> add(stored, item, Setting.DEFINITION);
                    case OUTPUT -> add(i % 2 == 0 ? Sort.STATE : Sort.OUTPUT, item, Setting.STATEMENT);
                    default -> {}
                }
            }
        }
        machine.symbolMentions().forEach(symbol -> add(Sort.SYMBOL, symbol, Setting.STATEMENT));
        machine.storeMentions().forEach(symbol -> add(stored, symbol, Setting.STATEMENT));
        machine.outputMentions().forEach(symbol -> add(Sort.OUTPUT, symbol, Setting.STATEMENT));
    }

    private void inGrammar(GrammarText grammar) {
        grammar.start().ifPresent(line -> line.items().forEach(item -> add(Sort.NONTERMINAL, item, Setting.STATEMENT)));
        grammar.terminals().forEach(line -> line.items().forEach(item -> add(Sort.SYMBOL, item, Setting.DEFINITION)));
        grammar.nonterminals()
                .forEach(line -> line.items()
                        .forEach(item -> add(
                                grammar.model().terminals().contains(item.name()) ? Sort.SYMBOL : Sort.NONTERMINAL,
                                item,
                                Setting.STATEMENT)));
        grammar.rules()
                .forEach(rule -> rule.leftSide()
                        .forEach(left ->
                                add(left, left.symbol().isTerminal() ? Setting.STATEMENT : Setting.DEFINITION)));
        grammar.origin().map(Origin::landmarks).ifPresent(landmarks -> {
            landmarks.declarations().forEach(atom -> add(atom, Setting.DEFINITION));
            landmarks.mentions().forEach(atom -> add(atom, Setting.STATEMENT));
        });
        grammar.occurrences().forEach(right -> add(right, Setting.STATEMENT));
    }

    private void inOperand(Operand operand, int family) {
        operand.names().forEach(name -> add(families.block(name.name()), name.span(), Setting.STATEMENT));
        operand.parts()
                .flatMap(part -> part instanceof Operand.Inline inline
                        ? inline.expression().symbols().stream()
                        : part instanceof Operand.Described set
                                ? set.text().symbols().stream()
                                : Stream.<Mention>empty())
                .forEach(symbol -> add(
                        new Name(Sort.SYMBOL, symbol.name(), family),
                        symbol.span(),
                        isImplied(symbol) ? Setting.IMPLIED : Setting.LETTERS));
    }

    private void add(Part.Atom atom, Setting setting) {
        add(
                name(atom.sort() == Part.Atom.Sort.NONTERMINAL ? Sort.NONTERMINAL : Sort.SYMBOL, atom.name()),
                atom.span(),
                setting);
    }

    private void add(Occurrence occurrence, Setting setting) {
        add(
                name(occurrence.symbol().isTerminal() ? Sort.SYMBOL : Sort.NONTERMINAL, occurrence.name()),
                occurrence.span(),
                setting);
    }

    private void add(Sort sort, Mention mention, Setting setting) {
        if (!mention.isEpsilon()) {
            add(
                    name(sort, mention.name()),
                    mention.span(),
                    sort.isSymbol() && isImplied(mention) ? Setting.IMPLIED : setting);
        }
    }

    private Name name(Sort sort, String text) {
        return new Name(sort, text, sort == Sort.SYMBOL || sort == Sort.OUTPUT ? families.of(number) : number);
    }

    private boolean isImplied(Mention symbol) {
        String text = section.block().source().text();
        int first = text.codePointAt(symbol.span().start());
        return symbol.quoted()
                ? first == '[' || first == 'Σ'
                : "□␣⊔".indexOf(first) >= 0 && symbol.name().codePointAt(0) != first;
    }

    private void add(Name name, Span span, Setting setting) {
        uses.putIfAbsent(List.of(name, span), new Use(name, section.inFile(span), setting));
    }
}
