package nerode.ide.subject;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.subject.Outcome.Answer;
import nerode.notation.grammar.SymbolStyle;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Names;
import nerode.theory.ambiguity.Ambiguity;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Contexts;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.FirstWords;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.Nfa;

/** A context-free grammar with what has been worked out about it. */
public final class ContextFree implements Language {
    private final Facts facts;
    private final Spelling spelling;
    private final Derivations forms;
    private final Rank rank;
    private final Lazy<Automaton> automaton = new Lazy<>(this::toAutomaton);
    private final Lazy<ShortestWords> shortest;
    private final Lazy<Contexts> contexts;
    private final Lazy<EarleyParser> parser;
    private final Lazy<AmbiguityReport> ambiguity;

    ContextFree(Cfg cfg, SymbolStyle style, Spelling spelling) {
        this.facts = new Facts(cfg);
        this.spelling = spelling;
        this.rank = Arrays.stream(LinearGrammars.Side.values())
                        .anyMatch(side ->
                                LinearGrammars.firstOffendingRule(cfg, side).isEmpty())
                ? Rank.REGULAR
                : Rank.CONTEXT_FREE;
        this.forms = new Derivations(cfg, style);
        this.shortest = Lazy.bounded(budget -> new ShortestWords(facts, budget));
        this.contexts = Lazy.bounded(budget -> new Contexts(shortest.get(budget), budget));
        this.parser = Lazy.bounded(budget -> new EarleyParser(shortest.get(budget), budget));
        this.ambiguity = new Lazy<>(budget -> Ambiguity.decide(facts, budget));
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
    public Automaton automaton(Budget budget) {
        return automaton.get(budget);
    }

    /** A state for each nonterminal, under its name, and numbered ones for the rest. */
    private Automaton toAutomaton(Budget budget) {
        Nfa nfa = LinearGrammars.toMachine(cfg(), budget).orElseThrow().machine();
        Set<String> names = new LinkedHashSet<>(cfg().nonterminals().all());
        for (int number = 0; names.size() < nfa.stateCount(); number++) {
            names.add("q" + number);
        }
        return new Automaton(nfa, new Names(names), spelling);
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
        return FirstWords.of(facts, cfg().start(), count, budget).stream()
                .map(alphabet()::names)
                .toList();
    }

    private Parse parse(List<String> word, Budget budget) {
        return parser.get(budget).parse(alphabet().word(word), budget);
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
        return Outcome.of(Answer.ACCEPT, () -> {
            try {
                return forms.inBrief(((Parse.Accepted) parse).tree(budget.untilCancelled()));
            } catch (LimitReached stop) {
                return "its derivation is past " + stop.limit();
            }
        });
    }

    @Override
    public void trace(List<String> word, Detail detail, Prose prose, Budget budget) {
        if (parse(word, budget) instanceof Parse.Accepted accepted) {
            var tree = accepted.tree(budget);
            prose.listing(forms.leftmost(tree, detail)).listing(forms.tree(tree, detail));
            accepted.secondTree(budget)
                    .ifPresent(second -> prose.say("It is {}. Another leftmost derivation:", Prose.strong("ambiguous"))
                            .listing(forms.leftmost(second, detail))
                            .listing(forms.tree(second, detail)));
        }
    }

    @Override
    public void describe(Prose prose, Budget budget) {
        Size.describe(
                facts.isFinite(),
                () -> firstWords(Size.WORDS_SHOWN + 1, budget).stream()
                        .map(spelling::word)
                        .toList(),
                prose);
    }
}
