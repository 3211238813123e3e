package nerode.ide.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.check.WrittenWord;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Origin;
import nerode.notation.extended.Part;
import nerode.notation.extended.RuleNote;
import nerode.notation.line.Speller;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;
import nerode.theory.support.IntArrays;

/** Reads a typed word as the format of a lowered grammar has its terminals, and tries it. */
final class LoweredTrials {
    private LoweredTrials() {}

    static Trial of(ContextFreeLanguage grammar, Origin origin, WrittenWord word, Budget budget) {
        return switch (origin.format()) {
            case YACC, ANTLR -> ofTokens(grammar, origin, word, budget);
            case EBNF -> ofText(Widening.by(grammar, characters(word)), word, budget);
            case ABNF -> ofCharacters(Widening.by(grammar, characters(word)), word, budget);
        };
    }

    private static List<String> characters(WrittenWord word) {
        return word.quoted()
                ? word.text().codePoints().mapToObj(Character::toString).toList()
                : List.of();
    }

    /** A token may be written in any of the file's ways, and the end of the input need not be written. */
    private static Trial ofTokens(ContextFreeLanguage grammar, Origin origin, WrittenWord word, Budget budget) {
        Map<String, String> aliases = origin.lexicon().aliases();
        WrittenWord.Split split =
                word.split(new Speller(Stream.concat(grammar.alphabet().all().stream(), aliases.keySet().stream())
                        .toList()));
        if (!(split instanceof WrittenWord.Symbols spelled)) {
            WrittenWord.Foreign foreign = (WrittenWord.Foreign) split;
            return Trial.of(
                    grammar,
                    Stream.concat(
                                    foreign.before().stream().map(name -> aliases.getOrDefault(name, name)),
                                    Stream.of(foreign.rest()))
                            .toList(),
                    budget);
        }
        List<String> symbols = spelled.symbols().stream()
                .map(name -> aliases.getOrDefault(name, name))
                .collect(Collectors.toCollection(ArrayList::new));
        Trial plain = Trial.of(grammar, List.copyOf(symbols), budget);
        Optional<String> end = origin.lexicon()
                .end()
                .filter(grammar.alphabet()::contains)
                .filter(any -> origin.format() == GrammarFormat.ANTLR);
        // ANTLR gives EOF as often as it is asked for, as by a statement's end and then by the file's.
        for (int times = 0;
                times < 2 && end.isPresent() && plain.outcome().answer() == Outcome.Answer.REJECT;
                times++) {
            symbols.add(end.get());
            Trial ended = Trial.of(grammar, List.copyOf(symbols), budget);
            if (ended.outcome().answer() != Outcome.Answer.REJECT) {
                return ended;
            }
        }
        return plain;
    }

    /** A space may be a character of the word, or only part its tokens. */
    private static Trial ofText(ContextFreeLanguage grammar, WrittenWord word, Budget budget) {
        Trial literal = Trial.bySpelling(grammar, word, budget);
        if (literal.outcome().answer() != Outcome.Answer.ACCEPT
                && word.text().contains(" ")
                && grammar.alphabet().contains(" ")) {
            Trial parted =
                    Trial.bySpelling(grammar, new WrittenWord(word.text(), false, word.span(), word.empties()), budget);
            if (parted.outcome().answer() != Outcome.Answer.REJECT) {
                return parted;
            }
        }
        return doubted(grammar, literal, budget);
    }

    private static Trial ofCharacters(ContextFreeLanguage grammar, WrittenWord word, Budget budget) {
        boolean namesToken = grammar.alphabet().all().stream()
                .anyMatch(symbol -> symbol.length() > 2 && word.text().contains(symbol));
        return doubted(
                grammar,
                namesToken ? Trial.bySpelling(grammar, word, budget) : Trial.of(grammar, characters(word), budget),
                budget);
    }

    /** Prose may stand for any text, and an exclusion that was passed over may take any word away. */
    private static Trial doubted(ContextFreeLanguage grammar, Trial trial, Budget budget) {
        List<RuleNote> notes = grammar.origin().orElseThrow().notes();
        IntPredicate isPassedOver = rule -> notes.get(rule).trust() == RuleNote.Trust.PASSED_OVER
                && grammar.facts().isUsefulRule(rule);
        if (IntStream.range(0, notes.size()).noneMatch(isPassedOver)) {
            return trial;
        }
        Set<String> prose = grammar.origin().orElseThrow().rules().stream()
                .flatMap(rule -> rule.body().atoms().stream())
                .filter(atom -> atom.sort() == Part.Atom.Sort.PROSE)
                .map(Part.Atom::name)
                .collect(Collectors.toSet());
        return mayDecide(grammar, trial, isPassedOver, prose, budget)
                ? new Trial(
                        grammar,
                        trial.symbols(),
                        trial.splits(),
                        Outcome.of(
                                Outcome.Answer.UNKNOWN,
                                () -> "that rests on a part of the grammar that was passed over"))
                : trial;
    }

    private static boolean mayDecide(
            ContextFreeLanguage grammar, Trial trial, IntPredicate isPassedOver, Set<String> prose, Budget budget) {
        Alphabet alphabet = grammar.alphabet();
        int[] word = trial.symbols().stream()
                .mapToInt(symbol -> alphabet.contains(symbol) ? alphabet.indexOf(symbol) : -1)
                .toArray();
        try {
            if (trial.outcome().answer() == Outcome.Answer.ACCEPT) {
                ShortestWords exact = new ShortestWords(new Facts(grammar.cfg().disabling(isPassedOver)), budget);
                return trial.symbols().stream().noneMatch(prose::contains)
                        && new EarleyParser(exact, budget).parse(word, budget) instanceof Parse.Rejected;
            }
            // The word is out for certain if prose is due at no place up to the one where it goes wrong.
            EarleyParser parser = new EarleyParser(grammar.shortest(budget), budget);
            for (int length = 0; length <= word.length && !prose.isEmpty(); length++) {
                Parse.Rejected next = (Parse.Rejected)
                        parser.parse(IntArrays.join(Arrays.copyOf(word, length), new int[] {-1}), budget);
                if (next.prefixLength() < length
                        || alphabet.names(next.expected()).stream().anyMatch(prose::contains)) {
                    return next.prefixLength() == length;
                }
            }
            return false;
        } catch (LimitReached stop) {
            return true;
        }
    }
}
