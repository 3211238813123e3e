package nerode.ide.language;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Derivations;
import nerode.ide.writing.Expectation;
import nerode.ide.writing.LanguageSizes;
import nerode.ide.writing.Spelling;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Origin;
import nerode.notation.grammar.Caution;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarNames;
import nerode.notation.grammar.SymbolStyle;
import nerode.notation.line.Empties;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.LimitReached;
import nerode.theory.Names;
import nerode.theory.ambiguity.Ambiguity;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Contexts;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.FirstDerivedWords;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.PumpingDerivation;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.FirstFollow;
import nerode.theory.parsing.LrClass;
import nerode.theory.parsing.LrClasses;
import nerode.theory.parsing.OrderedParser;
import nerode.theory.parsing.Parse;
import nerode.theory.parsing.TableRuns;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.Nfa;
import nerode.theory.support.Lazy;

/** A context-free grammar with what has been worked out about it. */
public final class ContextFreeLanguage implements Language {
    private final Grammar model;
    private final Facts facts;
    private final Lazy<FirstFollow> firstAndFollow;
    private final Lazy<LrClasses> lrClasses;
    private final Spelling spelling;
    private final Derivations forms;
    private final Rank rank;
    private final Lazy<AutomatonLanguage> automaton = new Lazy<>(this::toAutomaton);
    private final Lazy<ShortestWords> shortest;
    private final Lazy<Contexts> contexts;
    private final Lazy<EarleyParser> parser;
    private final Lazy<AmbiguityReport> ambiguity;
    private final Optional<GeneratedParser> generated;

    public ContextFreeLanguage(Grammar model, SymbolStyle style, String epsilon, Optional<Origin> origin) {
        Cfg cfg = model.toCfg();
        this.model = model;
        this.facts = new Facts(cfg);
        this.spelling = new Spelling(cfg.terminals(), epsilon);
        this.firstAndFollow = new Lazy<>(budget -> new FirstFollow(facts, budget));
        this.lrClasses = new Lazy<>(budget -> new LrClasses(facts, budget));
        this.rank = Arrays.stream(LinearGrammars.Side.values())
                        .anyMatch(side ->
                                LinearGrammars.firstOffendingRule(cfg, side).isEmpty())
                ? Rank.REGULAR
                : Rank.CONTEXT_FREE;
        this.forms = new Derivations(cfg, style, origin);
        this.generated =
                origin.flatMap(from -> from.yacc().map(directives -> new GeneratedParser(facts, from, directives)));
        this.shortest = Lazy.bounded(budget -> new ShortestWords(facts, budget));
        this.contexts = Lazy.bounded(budget -> new Contexts(shortest.get(budget), budget));
        this.parser = Lazy.bounded(budget -> new EarleyParser(shortest.get(budget), budget));
        this.ambiguity = new Lazy<>(this::decideAmbiguity);
    }

    private AmbiguityReport decideAmbiguity(Budget budget) {
        return generated
                .map(yacc -> yacc.ambiguity(budget))
                .or(() -> origin().map(origin -> LoweredAmbiguity.decide(facts, origin, budget)))
                .orElseGet(() -> Ambiguity.decide(facts, budget));
    }

    /** If its rules were lowered from those of yacc, ANTLR, EBNF or ABNF. */
    public Optional<Origin> origin() {
        return forms.origin();
    }

    /** If it is a yacc file's. */
    public Optional<GeneratedParser> generatedParser() {
        return generated;
    }

    Grammar model() {
        return model;
    }

    /** For a grammar that nobody has written down. */
    public static ContextFreeLanguage of(Grammar model, String epsilon) {
        return new ContextFreeLanguage(
                model,
                new SymbolStyle(model, Optional.empty(), epsilon, Empties.STANDARD, Caution.AS_WRITTEN),
                epsilon,
                Optional.empty());
    }

    /** Names that are not yet this grammar's, in its style. */
    public GrammarNames freshNames() {
        return new GrammarNames(model, forms.style().runsLettersTogether());
    }

    /** The rules of a grammar that is made from this one, a line for each nonterminal, in this one's style. */
    public String listingOf(Cfg other) {
        Derivations shown = new Derivations(other, forms.style());
        return IntStream.range(0, other.nonterminals().size())
                .mapToObj(left -> shown.symbol(left) + " → "
                        + (other.rulesOf(left).length == 0
                                ? "∅"
                                : Arrays.stream(other.rulesOf(left))
                                        .mapToObj(rule ->
                                                shown.form(other.rule(rule).right(), Detail.WHOLE))
                                        .collect(Collectors.joining(" | "))))
                .collect(Collectors.joining("\n"));
    }

    public FirstFollow firstAndFollow(Budget budget) {
        return firstAndFollow.get(budget);
    }

    public LrClasses lrClasses(Budget budget) {
        return lrClasses.get(budget);
    }

    public static String nameOf(LrClass method) {
        return method.name().replaceFirst("[0-9]", "($0)");
    }

    /** A terminal, or the end marker, which comes after them all. */
    public String lookahead(int terminal) {
        return terminal < alphabet().size()
                ? alphabet().name(terminal)
                : alphabet().contains("$") ? "⊣" : "$";
    }

    public String lookaheads(int[] terminals) {
        return "{" + Detail.WHOLE.joined(terminals.length, i -> lookahead(terminals[i]), ", ") + "}";
    }

    /** With ε if the nonterminal is nullable, as books have it. */
    public String firstSet(int nonterminal, Budget budget) {
        Stream<String> terminals =
                Arrays.stream(firstAndFollow(budget).first(nonterminal)).mapToObj(this::lookahead);
        return Stream.concat(terminals, facts.isNullable(nonterminal) ? Stream.of(spelling.epsilon()) : Stream.empty())
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** Such as "before a" or "at the end". */
    public String before(OptionalInt lookahead) {
        return lookahead.isPresent()
                ? "before " + spelling.symbol(alphabet().name(lookahead.getAsInt()))
                : "at the end";
    }

    /** Searches for ambiguity again, whatever is known. */
    public void searchAgain(Budget budget) {
        generated.ifPresent(yacc -> yacc.searchAgain(budget));
        ambiguity.replace(budget);
    }

    public Cfg cfg() {
        return facts.grammar();
    }

    @Override
    public Rank rank() {
        return rank;
    }

    @Override
    public Cfg grammar(Budget budget) {
        return cfg();
    }

    @Override
    public AutomatonLanguage automaton(Budget budget) {
        return automaton.get(budget);
    }

    /** A state for each nonterminal, under its name, and numbered ones for the rest. */
    private AutomatonLanguage toAutomaton(Budget budget) {
        Nfa nfa = LinearGrammars.toMachine(cfg(), budget).orElseThrow().machine();
        Set<String> names = new LinkedHashSet<>(cfg().nonterminals().all());
        for (int number = 0; names.size() < nfa.stateCount(); number++) {
            names.add("q" + number);
        }
        return new AutomatonLanguage(nfa, new Names(names), spelling);
    }

    public Facts facts() {
        return facts;
    }

    public Derivations forms() {
        return forms;
    }

    public ShortestWords shortest(Budget budget) {
        return shortest.get(budget);
    }

    public Contexts contexts(Budget budget) {
        return contexts.get(budget);
    }

    /** Searches, unless that has been done. */
    public AmbiguityReport ambiguity(Budget budget) {
        return ambiguity.get(budget);
    }

    public Optional<AmbiguityReport> knownAmbiguity() {
        return ambiguity.known();
    }

    @Override
    public Alphabet alphabet() {
        return cfg().terminals();
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }

    public List<List<String>> firstWords(int count, Budget budget) {
        return FirstDerivedWords.of(facts, cfg().start(), count, budget).stream()
                .map(alphabet()::names)
                .toList();
    }

    /** For a yacc file, a word that its parser accepts has that parser's tree. */
    public Parse parse(List<String> word, Budget budget) {
        int[] symbols = alphabet().word(word);
        return generated
                .flatMap(yacc -> yacc.run(symbols, budget).tree())
                .<Parse>map(Parse.Accepted::new)
                .orElseGet(() -> preferring(parser.get(budget).parse(symbols, budget), symbols));
    }

    /** Of several trees, the one that ANTLR builds comes first. */
    private Parse preferring(Parse parse, int[] word) {
        Optional<Origin> antlr = origin().filter(origin -> origin.format() == GrammarFormat.ANTLR);
        return antlr.isPresent() && parse instanceof Parse.Accepted accepted
                ? accepted.ledBy(budget -> OrderedParser.firstTree(
                                facts,
                                word,
                                FirstDifference.order(antlr.get().notes()),
                                budget.atMost(Limit.ENTRIES.most()))
                        .orElseThrow())
                : parse;
    }

    @Override
    public Outcome run(List<String> word, Budget budget) {
        Parse parse = parse(word, budget);
        if (parse instanceof Parse.Rejected rejected) {
            return Outcome.of(
                    Answer.REJECT,
                    () -> new Expectation(rejected.prefixLength(), rejected.expected(), rejected.couldEnd())
                            .against(word, spelling));
        }
        Optional<TableRuns.Run> failed = generated
                .map(yacc -> yacc.run(alphabet().word(word), budget))
                .filter(run -> run.tree().isEmpty());
        if (failed.isPresent()) {
            int read = failed.get().read();
            String next = read < word.size() ? spelling.symbol(word.get(read)) : "the end";
            return Outcome.of(
                    Answer.REJECT,
                    () -> "the grammar has this word, but the parser does not: " + spelling.after(word.subList(0, read))
                            + ", "
                            + (failed.get().isForbidden()
                                    ? "%nonassoc forbids " + next
                                    : "it cannot go on with " + next
                                            + ", since a conflict on the way is decided against this word"));
        }
        return Outcome.of(Answer.ACCEPT, () -> {
            try {
                return forms.inBrief(((Parse.Accepted) parse).tree(budget.untilCancelled()));
            } catch (LimitReached stop) {
                return "its derivation is past " + stop.limit();
            }
        });
    }

    @Override
    public void trace(List<String> word, Outcome outcome, Detail detail, Prose prose, Budget budget) {
        if (outcome.answer() == Answer.ACCEPT && parse(word, budget) instanceof Parse.Accepted accepted) {
            ParseTree tree = accepted.tree(budget);
            String leftmost = forms.leftmost(tree, detail);
            if (detail == Detail.GLANCE) {
                prose.listing(leftmost);
                return;
            }
            String rightmost = forms.rightmost(tree, detail);
            prose.listing(leftmost).listing(forms.tree(tree, detail));
            if (!rightmost.equals(leftmost)) {
                prose.say("That derivation is leftmost. The rightmost:").listing(rightmost);
            }
            accepted.secondTree(budget)
                    .ifPresent(second -> prose.say("It is {}. Another leftmost derivation:", Prose.strong("ambiguous"))
                            .listing(forms.leftmost(second, detail))
                            .listing(forms.tree(second, detail)));
            PumpingDerivation.of(tree, budget)
                    .filter(split -> origin().isEmpty())
                    .ifPresent(split -> {
                        List<String> parts = Stream.of(split.u(), split.v(), split.w(), split.x(), split.y())
                                .map(part -> spelling.word(alphabet().names(part), detail))
                                .toList();
                        prose.say(
                                "Pumping: u = {}, v = {}, w = {}, x = {}, y = {}. In the tree {} stands below itself, so every uvⁱwxⁱy is accepted.",
                                parts.get(0),
                                parts.get(1),
                                parts.get(2),
                                parts.get(3),
                                parts.get(4),
                                forms.symbol(split.nonterminal()));
                    });
        }
        if (detail == Detail.WHOLE && Cyk.fits(word) && origin().isEmpty()) {
            Cyk.write(this, word, prose, budget);
        }
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        LanguageSizes.describe(
                facts.isFinite(),
                () -> firstWords(LanguageSizes.WORDS_SHOWN + 1, budget).stream()
                        .map(spelling::word)
                        .toList(),
                prose);
    }
}
