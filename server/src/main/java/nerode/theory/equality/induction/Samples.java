package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import nerode.theory.Budget;
import nerode.theory.equality.induction.FormRecogniser.Text;
import nerode.theory.support.IntList;

/** Seeded short words of forms, with which a claim is tested before any work goes into proving it. */
final class Samples {
    /** So many that a set of them is the bits of a long. */
    static final int MOST = 40;

    private static final long SEED = 1966;
    private static final int WORDS_OF_SYMBOL = 40;
    private static final int TRIES_FOR_SYMBOL = 50;
    private static final int EXPANSIONS = 6;
    /** Prime to every base, so that all combinations come up, and the first few vary every nonterminal. */
    private static final int STRIDE = 13;
    /** By the number of nonterminals in a form, how many of the words of each are tried in every combination. */
    private static final int[] BASES = {1, WORDS_OF_SYMBOL, 5, 3};

    /** The samples of one form, which are made as they are asked for: a false claim mostly fails on the first. */
    private static final class Drawn {
        final List<Text> texts = new ArrayList<>();
        int tries;
    }

    private final OpenGrammar grammar;
    private final FormRecogniser recogniser;
    private final int most;
    private final Budget budget;
    private final Random random = new Random(SEED);
    private final Map<Integer, List<Sentential>> ofSymbols = new HashMap<>();
    private final Map<Sentential, Drawn> ofForms = new HashMap<>();

    Samples(OpenGrammar grammar, FormRecogniser recogniser, int most, Budget budget) {
        this.grammar = grammar;
        this.recogniser = recogniser;
        this.most = most;
        this.budget = budget;
    }

    /** Whether the goal's form has samples, and the goal holds for the first so many. */
    boolean bearOut(Goal goal, int count) {
        Drawn drawn = ofForms.computeIfAbsent(goal.form(), unseen -> new Drawn());
        for (int index = 0; index < count && (index < drawn.texts.size() || draw(goal.form(), drawn)); index++) {
            if (!recogniser.derives(goal.within(), drawn.texts.get(index))) {
                return false;
            }
        }
        return !drawn.texts.isEmpty();
    }

    /** The first so many; none if the form's words are all too long. */
    List<Text> of(Sentential form, int count) {
        Drawn drawn = ofForms.computeIfAbsent(form, unseen -> new Drawn());
        for (boolean more = true; more && drawn.texts.size() < count; ) {
            more = draw(form, drawn);
        }
        return List.copyOf(drawn.texts.subList(0, Math.min(count, drawn.texts.size())));
    }

    /** Which of the form's first samples the other derives. */
    long derivedBy(Sentential form, Sentential other, int count) {
        List<Text> texts = of(form, count);
        long derived = 0;
        for (int index = 0; index < texts.size(); index++) {
            derived |= recogniser.derives(other, texts.get(index)) ? 1L << index : 0;
        }
        return derived;
    }

    private boolean draw(Sentential form, Drawn drawn) {
        while (drawn.tries < most && grammar.norm(form) <= FormRecogniser.LONGEST) {
            Sentential word = word(form, drawn.tries++);
            if (word.length() <= FormRecogniser.LONGEST) {
                Text text = recogniser.text(word);
                if (!drawn.texts.contains(text)) {
                    return drawn.texts.add(text);
                }
            }
        }
        return false;
    }

    /** The first turns take every choice among the shortest words. Then one nonterminal in turn takes a longer one. */
    private Sentential word(Sentential form, int turn) {
        budget.spend(form.length());
        int nonterminals = 0;
        for (int symbol : form.symbols()) {
            nonterminals += grammar.isTerminal(symbol) ? 0 : 1;
        }
        int base = nonterminals < BASES.length ? BASES[nonterminals] : 2;
        boolean counts = turn < Math.min(Math.pow(base, nonterminals), nonterminals == 1 ? MOST : 27);
        IntList word = new IntList();
        int digits = nonterminals == 1 ? turn : turn * STRIDE;
        int seen = 0;
        for (int symbol : form.symbols()) {
            if (grammar.isTerminal(symbol)) {
                word.add(symbol);
                continue;
            }
            List<Sentential> words = ofSymbols.computeIfAbsent(symbol, this::words);
            int index = counts ? digits % base : random.nextInt(seen++ == turn % nonterminals ? words.size() : 4);
            digits /= base;
            for (int terminal : words.get(index % words.size()).symbols()) {
                word.add(terminal);
            }
        }
        return new Sentential(word.toArray());
    }

    /** Shortest first. Each rule gets its turn at the root, however long its words. */
    private List<Sentential> words(int nonterminal) {
        Set<Sentential> words = new TreeSet<>(List.of(derive(new Sentential(nonterminal), 0, 0)));
        List<Sentential> rules = grammar.rules(nonterminal).stream()
                .filter(rule -> grammar.norm(rule) <= FormRecogniser.LONGEST)
                .toList();
        for (int turn = 0; turn < rules.size() || (turn < TRIES_FOR_SYMBOL && words.size() < WORDS_OF_SYMBOL); turn++) {
            int round = turn / rules.size();
            int slack = round == 0 ? 0 : 1 + random.nextInt(turn % 7 == 6 ? 20 : 3 + turn / 8);
            words.add(derive(rules.get(turn % rules.size()), slack, EXPANSIONS * (1 + slack)));
        }
        return List.copyOf(words);
    }

    /** A word that is longer than the shortest by no more than the slack. Nonterminals are expanded in a random order. */
    private Sentential derive(Sentential start, int slack, int freeExpansions) {
        Sentential form = start;
        long spare = slack;
        IntList open = new IntList();
        for (int expansions = 0; ; expansions++) {
            budget.spend(2L + form.length() / 2);
            open.clear();
            for (int position = 0; position < form.length(); position++) {
                if (!grammar.isTerminal(form.symbol(position))) {
                    open.add(position);
                }
            }
            if (open.isEmpty()) {
                return form;
            }
            int position = open.get(random.nextInt(open.size()));
            int symbol = form.symbol(position);
            Sentential rule = expansions < freeExpansions
                    ? choose(symbol, spare, open.size() == 1)
                    : grammar.shortestRule(symbol);
            spare -= grammar.norm(rule) - grammar.norm(symbol);
            form = form.replaced(position, position + 1, rule);
        }
    }

    /** The last nonterminal of a form prefers a longer rule, or the slack would seldom be used. */
    private Sentential choose(int symbol, long spare, boolean isLast) {
        List<Sentential> rules = grammar.rules(symbol);
        Sentential chosen = grammar.shortestRule(symbol);
        for (int tries = 0; tries < (isLast ? 4 : 1) && chosen.equals(grammar.shortestRule(symbol)); tries++) {
            Sentential rule = rules.get(random.nextInt(rules.size()));
            chosen = grammar.norm(rule) - grammar.norm(symbol) <= spare ? rule : chosen;
        }
        return chosen;
    }
}
