package nerode.notation.foreign;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Landmarks;
import nerode.notation.extended.Lexicon;
import nerode.notation.extended.Origin;
import nerode.notation.extended.Part;
import nerode.notation.extended.RuleNote;
import nerode.notation.extended.YaccDirectives;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarText;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.text.English;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Limit;
import nerode.theory.support.FreshName;

/**
 * Turns written rules into plain ones that have the same parse trees. A repetition recurses to the right, so a leftmost
 * derivation makes its choices in the order of the text, and the plain grammar is LL(1) just if the written one is.
 */
public final class Lowering {
    /** What an atom stands for: a row of places, each with the symbols that may stand there. */
    @FunctionalInterface
    public interface Meaning {
        List<List<Symbol>> of(Part.Atom atom);
    }

    /** The place of an exclusion, whose rules can be made only once all the others are. */
    public record Postponed(String helper, List<Symbol> kept, Part.Exclusion part, RuleNote note) {}

    private final GrammarFormat format;
    private final List<String> written;
    private final Meaning meaning;
    private final Function<Part, String> labels;
    private final Set<String> taken;
    private final Map<String, Integer> counters = new HashMap<>();
    private final Map<String, Integer> ranks = new HashMap<>();
    private final Map<String, Origin.Helper> helpers = new LinkedHashMap<>();
    private final Map<Production, RuleNote> rules = new LinkedHashMap<>();
    private final Map<List<Symbol>, Symbol> sets = new HashMap<>();
    private final List<Postponed> postponed = new ArrayList<>();
    private long symbols;

    /**
     * @param reserved names that no helper may take, besides the written ones
     * @param labels a part as messages show it
     */
    public Lowering(
            GrammarFormat format,
            Collection<String> written,
            Collection<String> reserved,
            Meaning meaning,
            Function<Part, String> labels) {
        this.format = format;
        this.written = List.copyOf(written);
        this.meaning = meaning;
        this.labels = labels;
        this.taken = new HashSet<>(written);
        taken.addAll(reserved);
    }

    public static List<List<Symbol>> just(Symbol symbol) {
        return List.of(List.of(symbol));
    }

    public void define(ExtendedRule rule) {
        defineAs(rule.name(), rule);
    }

    /** A further rule of one nonterminal adds alternatives after those that it has. */
    public void defineAs(String left, ExtendedRule rule) {
        addAlternatives(rule.name(), left, rule.body());
    }

    private void addAlternatives(String owner, String left, Part body) {
        for (Part alternative : alternativesOf(body)) {
            add(left, row(owner, alternative), note(owner, alternative, ranks.merge(left, 1, Integer::sum) - 1));
        }
    }

    private static List<Part> alternativesOf(Part body) {
        return body instanceof Part.Choice ? body.parts() : List.of(body);
    }

    public RuleNote note(String owner, Part alternative, int rank) {
        return new RuleNote(
                owner, alternative.span(), label(alternative), RuleNote.Role.ALTERNATIVE, rank, trustIn(alternative));
    }

    private String label(Part part) {
        return part instanceof Part.Sequence && part.parts().isEmpty() ? "ε" : English.clipped(labels.apply(part));
    }

    /** Judged by the atoms that stand in its own plain rule. */
    private RuleNote.Trust trustIn(Part part) {
        if (part instanceof Part.Atom atom) {
            return switch (atom.sort()) {
                case PROSE -> RuleNote.Trust.PASSED_OVER;
                case CODE ->
                    format == GrammarFormat.YACC
                            ? RuleNote.Trust.EXACT
                            : format == GrammarFormat.ANTLR ? RuleNote.Trust.GUARDED : RuleNote.Trust.PASSED_OVER;
                case NONTERMINAL, TOKEN, LITERAL -> RuleNote.Trust.EXACT;
            };
        }
        boolean isInline = part instanceof Part.Sequence
                || (part instanceof Part.Choice && part.parts().size() == 1)
                || (part instanceof Part.Repetition repetition && repetition.least() > 0);
        return part.parts().stream()
                .filter(inner -> isInline)
                .map(this::trustIn)
                .max(Comparator.naturalOrder())
                .orElse(RuleNote.Trust.EXACT);
    }

    /** A rule that is written twice is two ways to a word, so its second copy goes through a helper. */
    public void add(String left, List<Symbol> right, RuleNote note) {
        symbols += right.size();
        Limit.RULES.check(Math.max(rules.size(), symbols / 8));
        if (rules.putIfAbsent(Production.of(left, right), note) != null) {
            String again = helper(new Origin.Helper(note.owner(), note.text(), note.span(), false));
            rules.put(Production.of(again, right), note);
            rules.put(
                    Production.of(left, List.of(Symbol.nonterminal(again))), note.as(RuleNote.Role.LINK, note.rank()));
        }
    }

    public String helper(Origin.Helper helper) {
        String stem = helper.owner().replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '_') + "_";
        String name = FreshName.first(() -> stem + counters.merge(stem, 1, Integer::sum), taken::add);
        helpers.put(name, helper);
        return name;
    }

    private String helperFor(String owner, Part part) {
        return helper(new Origin.Helper(owner, label(part), part.span(), false));
    }

    /** A helper that is shown as the nonterminal, which may itself be one. */
    public String copyOf(String nonterminal, Span span) {
        return helper(helpers.getOrDefault(nonterminal, new Origin.Helper(nonterminal, nonterminal, span, true)));
    }

    /** The symbols that take the place of a part. */
    public List<Symbol> row(String owner, Part part) {
        if (part instanceof Part.Atom atom) {
            return row(owner, atom);
        }
        if (part instanceof Part.Repetition repetition) {
            return repeated(owner, repetition);
        }
        if (part instanceof Part.Sequence
                || (part instanceof Part.Choice && part.parts().size() == 1)) {
            List<Symbol> row = new ArrayList<>();
            for (Part inner : part.parts()) {
                row.addAll(row(owner, inner));
                Limit.WORD_LENGTH.check(row.size());
            }
            return row;
        }
        String helper = helperFor(owner, part);
        if (part instanceof Part.Exclusion exclusion) {
            postponed.add(
                    new Postponed(helper, row(owner, exclusion.kept()), exclusion, note(owner, exclusion.kept(), 0)));
        } else {
            addAlternatives(owner, helper, part);
        }
        return List.of(Symbol.nonterminal(helper));
    }

    private List<Symbol> row(String owner, Part.Atom atom) {
        if (atom.sort() == Part.Atom.Sort.PROSE) {
            return List.of(Symbol.terminal(atom.name()));
        }
        if (atom.sort() != Part.Atom.Sort.CODE) {
            return meaning.of(atom).stream().map(set -> oneOf(owner, atom, set)).toList();
        }
        if (format != GrammarFormat.YACC) {
            return List.of();
        }
        String action = helperFor(owner, atom);
        add(action, List.of(), note(owner, atom, 0).as(RuleNote.Role.ACTION, 0));
        return List.of(Symbol.nonterminal(action));
    }

    private Symbol oneOf(String owner, Part.Atom atom, List<Symbol> set) {
        if (set.size() == 1) {
            return set.get(0);
        }
        return sets.computeIfAbsent(set, unused -> {
            String helper = helperFor(owner, atom);
            RuleNote note = note(owner, atom, 0);
            set.forEach(member -> add(helper, List.of(member), note));
            return Symbol.nonterminal(helper);
        });
    }

    private List<Symbol> repeated(String owner, Part.Repetition repetition) {
        boolean isBounded = repetition.most() != Part.Repetition.UNBOUNDED;
        Limit.WORD_LENGTH.check(isBounded ? repetition.most() : repetition.least());
        boolean isCopied = repetition.least() > 0 || (isBounded && repetition.most() > 1);
        List<Part> bodies = isCopied ? List.of(repetition.body()) : alternativesOf(repetition.body());
        List<List<Symbol>> rows = bodies.stream().map(body -> row(owner, body)).toList();
        Limit.WORD_LENGTH.check(
                isCopied ? (long) repetition.least() * rows.get(0).size() : 0);

        List<Symbol> rest = List.of();
        for (int round = isBounded ? repetition.most() - repetition.least() : 1; round > 0; round--) {
            String helper = helperFor(owner, repetition);
            List<Symbol> self = List.of(Symbol.nonterminal(helper));
            for (int rank = 0; rank < rows.size(); rank++) {
                RuleNote note = note(owner, bodies.get(rank), rank);
                note = rows.size() > 1
                        ? note
                        : new RuleNote(
                                owner, repetition.span(), label(repetition), RuleNote.Role.ENTER, 0, note.trust());
                add(helper, joined(rows.get(rank), isBounded ? rest : self), guarded(note, repetition));
            }
            RuleNote leave = new RuleNote(
                    owner,
                    repetition.span(),
                    label(repetition),
                    RuleNote.Role.LEAVE,
                    repetition.isGreedy() ? rows.size() : -1,
                    RuleNote.Trust.EXACT);
            add(helper, List.of(), guarded(leave, repetition));
            rest = self;
        }
        List<Symbol> row = new ArrayList<>();
        IntStream.range(0, repetition.least()).forEach(copy -> row.addAll(rows.get(0)));
        return joined(row, rest);
    }

    private static RuleNote guarded(RuleNote note, Part.Repetition repetition) {
        return repetition.isGreedy() || note.trust() != RuleNote.Trust.EXACT
                ? note
                : note.trusted(RuleNote.Trust.GUARDED);
    }

    public static List<Symbol> joined(List<Symbol> first, List<Symbol> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Inner ones first. */
    public List<Postponed> postponed() {
        return postponed;
    }

    /** The plain rules so far, in order. */
    public Map<Production, RuleNote> rules() {
        return Collections.unmodifiableMap(rules);
    }

    /**
     * What a reader knows besides the plain rules.
     *
     * @param tokens terminals of the alphabet that need stand in no rule
     */
    public record Setting(
            String start,
            List<ExtendedRule> rules,
            List<String> unreached,
            Collection<String> tokens,
            Lexicon lexicon,
            List<String> remarks,
            Optional<YaccDirectives> yacc) {}

    public GrammarText finish(Source source, Setting setting, Landmarks landmarks) {
        Set<String> terminals = new LinkedHashSet<>();
        rules.keySet()
                .forEach(rule -> rule.right().stream()
                        .filter(Symbol::isTerminal)
                        .forEach(symbol -> terminals.add(symbol.name())));
        terminals.addAll(setting.tokens());
        Grammar grammar = new Grammar(
                setting.start(),
                Stream.concat(written.stream(), helpers.keySet().stream()).toList(),
                List.copyOf(terminals),
                List.copyOf(rules.keySet()));
        return GrammarText.lowered(
                source,
                grammar,
                new Origin(
                        format,
                        setting.rules(),
                        written,
                        helpers,
                        List.copyOf(rules.values()),
                        setting.unreached(),
                        setting.lexicon(),
                        landmarks,
                        setting.remarks(),
                        setting.yacc()));
    }
}
