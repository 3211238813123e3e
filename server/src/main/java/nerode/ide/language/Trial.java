package nerode.ide.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.line.Characters;
import nerode.notation.line.Speller;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/**
 * A typed word, tried on a language. Checks, hovers and {@code run} all answer through this.
 *
 * @param symbols how the word was split; by character where it could not be
 * @param splits whether it could
 */
public record Trial(Language language, List<String> symbols, boolean splits, Outcome outcome) {
    private static final int MOST_SPLITS = 1_000;

    /** In all the splits of one word together. */
    private static final int MOST_SYMBOLS = 2_000_000;

    /** The words of a check, as this language reads its commas. */
    public static List<WrittenWord> wordsOf(Check.Membership check, Language language) {
        return language instanceof CorrespondenceLanguage problem ? problem.wordsOf(check) : check.words();
    }

    public static Trial of(Language language, WrittenWord word, Budget budget) {
        if (language instanceof CorrespondenceLanguage) {
            return bySpelling(language, CorrespondenceLanguage.withoutCommas(word), budget);
        }
        return language instanceof ContextFreeLanguage grammar
                        && grammar.origin().isPresent()
                ? LoweredTrials.of(grammar, grammar.origin().get(), word, budget)
                : bySpelling(language, word, budget);
    }

    static Trial bySpelling(Language language, WrittenWord word, Budget budget) {
        Speller speller = new Speller(language.alphabet().all());
        WrittenWord.Split split = word.split(speller);
        if (split instanceof WrittenWord.Foreign foreign) {
            List<String> symbols = new ArrayList<>(foreign.before());
            symbols.addAll(Characters.split(foreign.rest()));
            boolean letters = language.alphabet().all().stream().allMatch(Characters::isSingle);
            return foreign(
                    language, symbols, letters ? symbols.get(foreign.before().size()) : foreign.rest());
        }
        Trial first = of(language, ((WrittenWord.Symbols) split).symbols(), budget);
        boolean settled = first.outcome.answer() == Answer.ACCEPT || first.outcome.answer() == Answer.OUTPUT;
        if (settled || language.rank() == Language.Rank.TRANSDUCER) {
            return first;
        }
        int most = Math.max(2, Math.min(MOST_SPLITS, MOST_SYMBOLS / (word.text().length() + 1)));
        return first.orAnyOf(word.otherSplits(speller, first.symbols, most), most, budget.renewed());
    }

    /** A word is in the language if some split of it is. */
    private Trial orAnyOf(List<List<String>> others, int most, Budget budget) {
        boolean open = others.size() >= most;
        for (List<String> split : others) {
            Answer answer = language.answerWithin(split, budget);
            if (answer == Answer.ACCEPT) {
                return of(language, split, budget);
            }
            open |= answer == Answer.UNKNOWN;
        }
        if (!open || outcome.answer() == Answer.UNKNOWN) {
            return this;
        }
        return new Trial(
                language,
                symbols,
                true,
                Outcome.of(
                        Answer.UNKNOWN,
                        () -> "it splits into symbols in more ways than could be tried; put spaces between them"));
    }

    /** @param symbols not all of which need be in the alphabet */
    public static Trial of(Language language, List<String> symbols, Budget budget) {
        Optional<String> stranger = symbols.stream()
                .filter(symbol -> !language.alphabet().contains(symbol))
                .findFirst();
        if (stranger.isPresent()) {
            return foreign(language, symbols, stranger.get());
        }
        try {
            return new Trial(language, symbols, true, language.run(symbols, budget.renewed()));
        } catch (LimitReached stop) {
            return new Trial(
                    language, symbols, true, Outcome.of(Answer.UNKNOWN, () -> "the run stopped at " + stop.limit()));
        }
    }

    private static Trial foreign(Language language, List<String> symbols, String stranger) {
        List<String> alphabet = language.alphabet().all();
        return new Trial(
                language,
                symbols,
                false,
                Outcome.of(
                        Answer.REJECT,
                        () -> '"' + English.clipped(stranger) + "\" is not in the alphabet"
                                + (alphabet.isEmpty() ? ", which is empty" : " (" + English.all(alphabet) + ")")));
    }

    /** Such as "is rejected: q1 has no move on b". */
    public String verdict() {
        return "is " + participle() + ": " + outcome.reason().get();
    }

    /** Courses keep looping apart from rejecting, which is to halt. */
    private String participle() {
        return switch (outcome.answer()) {
            case ACCEPT, OUTPUT -> "accepted";
            case REJECT ->
                outcome.tapeRun().filter(run -> !run.outcome().halts()).isPresent() ? "not accepted" : "rejected";
            case UNKNOWN -> "undecided";
        };
    }

    /** Whether there is a run or a derivation to show, or the beginning of one. */
    public boolean hasRun() {
        return splits && (outcome.answer() != Answer.UNKNOWN || language.tracesWhatIsUndecided());
    }

    /** Adds why the answer is what it is, with the run or derivation. */
    public void explain(Detail detail, Prose prose, Budget budget) {
        announce(detail, prose);
        if (hasRun()) {
            language.trace(symbols, outcome, detail, prose, budget.renewed());
        }
    }

    /** The answer and a glance at the run, for a hover that has the same of another block. */
    public void explainIn(String block, Prose prose, Budget budget) {
        String word = language.spelling().word(symbols, Detail.HOVER);
        if (outcome.output().isPresent()) {
            prose.say(
                    "In {}, {} gives {}.",
                    block,
                    word,
                    language.outputSpelling()
                            .orElseThrow()
                            .word(outcome.output().get(), Detail.HOVER));
        } else {
            String reason = outcome.answer() == Answer.ACCEPT
                    ? ""
                    : ": " + outcome.reason().get();
            prose.say("In {}, {} is {}{}.", block, word, Prose.strong(participle()), Prose.plain(reason));
        }
        if (hasRun()) {
            language.trace(symbols, outcome, Detail.GLANCE, prose, budget.renewed());
        }
    }

    /** Adds the answer alone. */
    public void announce(Detail detail, Prose prose) {
        String word = language.spelling().word(symbols, detail);
        if (outcome.output().isPresent()) {
            String output = language.outputSpelling()
                    .orElseThrow()
                    .word(outcome.output().get(), detail);
            prose.say(
                    outcome.answer() == Answer.ACCEPT ? "{} is accepted, and gives {}: {}." : "{} gives {}.",
                    word,
                    output,
                    Prose.plain(outcome.reason().get()));
        } else if (outcome.answer() == Answer.ACCEPT) {
            prose.say("{} is {}.", word, Prose.strong("accepted"));
        } else {
            Prose.Run answer = Prose.strong(participle());
            prose.say(
                    "{} is {}: {}.", word, answer, Prose.plain(outcome.reason().get()));
        }
    }
}
