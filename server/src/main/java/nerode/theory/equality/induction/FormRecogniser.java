package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.support.TupleInterner;

/**
 * Whether a form derives a short text, which may itself hold nonterminals. It works from the top down, and remembers
 * for each symbol and each suffix of a text which prefixes of it the symbol derives. Texts share their suffixes, so most
 * questions are answered from memory. A set of lengths is the bits of a long.
 */
final class FormRecogniser {
    static final int LONGEST = Long.SIZE - 2;

    /** Set in every answer that is remembered. No length needs this bit. */
    private static final long KNOWN = Long.MIN_VALUE;

    private static final int PAGE = 16;
    private static final long[] NO_PAGE = new long[PAGE];
    private static final long[][] NO_PAGES = {};

    /** A text, and for each of its places the text that begins there. */
    static final class Text {
        private final int number;
        private final int head;
        private final Text[] from;
        /** By symbol, in pages that are made when first needed. */
        private long[][] answers = NO_PAGES;

        private Text(int number, int head, Text... tails) {
            this.number = number;
            this.head = head;
            from = new Text[tails.length + 1];
            from[0] = this;
            System.arraycopy(tails, 0, from, 1, tails.length);
        }

        int length() {
            return from.length - 1;
        }
    }

    private static final int NO_HEAD = -1;

    private final OpenGrammar grammar;
    private final Budget budget;
    private final RuleDepth ruleDepth = new RuleDepth();
    private final TupleInterner textNumbers = TupleInterner.forSearch();
    private final List<Text> texts = new ArrayList<>();
    private long entries;

    FormRecogniser(OpenGrammar grammar, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        texts.add(new Text(textNumbers.intern(), NO_HEAD));
    }

    /** For a form of at most {@link #LONGEST} symbols. */
    Text text(Sentential form) {
        budget.spend(form.length());
        Text text = texts.get(0);
        for (int position = form.length() - 1; position >= 0; position--) {
            int number = textNumbers.intern(form.symbol(position), text.number);
            if (number == texts.size()) {
                texts.add(new Text(number, form.symbol(position), text.from));
            }
            text = texts.get(number);
        }
        return text;
    }

    /** Whether one of the forms derives the other. Never true where it does not; false for one that is too long. */
    boolean derives(List<Sentential> forms, Sentential derived) {
        return forms.contains(derived) || (derived.length() <= LONGEST && derives(forms, text(derived)));
    }

    boolean derives(List<Sentential> forms, Text text) {
        for (Sentential form : forms) {
            if (derives(form, text)) {
                return true;
            }
        }
        return false;
    }

    boolean derives(Sentential form, Text text) {
        budget.spend();
        return (prefixes(form, text) >>> text.length()) != 0;
    }

    /** The places that are reached from these by passing over a word of the symbol, away from the given end. */
    long step(long places, int symbol, Text text, End end) {
        if (end == End.FRONT) {
            return forwards(places, symbol, text);
        }
        long before = 0;
        for (int place = Long.SIZE - 1 - Long.numberOfLeadingZeros(places); place >= 0; place--) {
            before |= (prefixes(symbol, text.from[place]) << place & places) == 0 ? 0 : 1L << place;
        }
        return before;
    }

    private long prefixes(Sentential form, Text text) {
        long places = 1;
        for (int position = 0; position < form.length() && places != 0; position++) {
            places = forwards(places, form.symbol(position), text);
        }
        return places;
    }

    private long forwards(long places, int symbol, Text text) {
        long after = 0;
        for (long rest = places; rest != 0; rest &= rest - 1) {
            int place = Long.numberOfTrailingZeros(rest);
            after |= prefixes(symbol, text.from[place]) << place;
        }
        return after;
    }

    private long prefixes(int symbol, Text text) {
        if (grammar.isTerminal(symbol)) {
            return text.head == symbol ? 2 : 0;
        }
        long answer = symbol / PAGE < text.answers.length ? text.answers[symbol / PAGE][symbol % PAGE] : 0;
        if (answer == 0) {
            if (text.head == NO_HEAD || !grammar.corners(symbol, End.FRONT).get(text.head)) {
                return grammar.isNullable(symbol) ? 1 : 0;
            }
            ruleDepth.enter();
            answer(symbol, text);
            ruleDepth.leave();
            answer = text.answers[symbol / PAGE][symbol % PAGE];
        }
        return answer & ~KNOWN;
    }

    /** Nonterminals that begin with each other start from no answer, and are asked again until none changes. */
    private void answer(int symbol, Text text) {
        int[] group = grammar.group(symbol, End.FRONT);
        if (group.length == 0) {
            remember(symbol, text, byRules(symbol, text));
        }
        for (int member : group) {
            remember(member, text, 0);
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int member : group) {
                changed |= remember(member, text, byRules(member, text));
            }
        }
    }

    private long byRules(int symbol, Text text) {
        long found = text.head == symbol ? 2 : 0;
        List<Sentential> rules = grammar.rules(symbol);
        budget.spend(1L + rules.size() / 2);
        for (int rule = 0; rule < rules.size(); rule++) {
            found |= prefixes(rules.get(rule), text);
        }
        return found;
    }

    /** Whether the answer is new. */
    private boolean remember(int symbol, Text text, long answer) {
        int page = symbol / PAGE;
        int pages = text.answers.length;
        if (page >= pages) {
            entries += page + 1 - pages;
            text.answers = Arrays.copyOf(text.answers, page + 1);
            Arrays.fill(text.answers, pages, page + 1, NO_PAGE);
        }
        if (text.answers[page] == NO_PAGE) {
            entries += 2L * PAGE + 4;
            Limit.ENTRIES.check(entries);
            text.answers[page] = new long[PAGE];
        }
        long before = text.answers[page][symbol % PAGE];
        text.answers[page][symbol % PAGE] = answer | KNOWN;
        return before != (answer | KNOWN);
    }
}
