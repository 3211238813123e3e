package nerode.notation.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import nerode.notation.line.Quoting;
import nerode.theory.grammar.FreshNames;
import nerode.theory.support.FreshName;

/** New nonterminals that look like the user's own, clash with nothing, and cannot be misread beside a terminal. */
public final class GrammarNames implements FreshNames {
    private static final Map<String, String> MARK_NAMES = markNames(
            "+ plus",
            "- minus",
            "* star",
            "/ slash",
            "( open",
            ") close",
            "[ lbracket",
            "] rbracket",
            "{ lbrace",
            "} rbrace",
            ", comma",
            "; semicolon",
            ". dot",
            ": colon",
            "= equals",
            "< less",
            "> greater",
            "| bar",
            "& and",
            "! not",
            "? query",
            "^ caret",
            "% percent",
            "# hash",
            "$ dollar");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();
    private final Map<String, String> stems = new HashMap<>();
    private final boolean letters;
    private final boolean angled;
    private final boolean hasDigits;

    /** @param letters whether the grammar is written in letter style */
    public GrammarNames(Grammar grammar, boolean letters) {
        taken.addAll(grammar.nonterminals());
        taken.addAll(grammar.terminals());
        this.letters = letters;
        this.angled = grammar.start().startsWith("<");
        this.hasDigits = grammar.terminals().stream().anyMatch(name -> Character.isDigit(name.codePointAt(0)));
    }

    private static Map<String, String> markNames(String... pairs) {
        Map<String, String> names = new HashMap<>();
        List.of(pairs).forEach(pair -> names.put(pair.substring(0, 1), pair.substring(2)));
        return names;
    }

    @Override
    public String start(String oldStart) {
        if (oldStart.startsWith("[")) {
            return taken.add("S") ? "S" : partOf(oldStart);
        }
        // Beside a terminal 0, S0 could be read as two symbols.
        if (!angled && !(letters && hasDigits) && taken.add(oldStart + "0")) {
            return oldStart + "0";
        }
        return primed(oldStart);
    }

    /** {@code A'}, or with as many more primes as it takes. */
    @Override
    public String primed(String name) {
        if (name.startsWith("[")) {
            return partOf(name);
        }
        return numbered("'" + name, count -> suffixed(name, "'".repeat(count)));
    }

    @Override
    public String forTerminal(String terminal) {
        String word = Quoting.isWord(terminal) ? terminal : MARK_NAMES.getOrDefault(terminal, "");
        if (angled) {
            String name = "<" + word + ">";
            return !word.isEmpty() && taken.add(name) ? name : numbered("<T>", count -> "<T" + count + ">");
        }
        if (!letters) {
            return !word.isEmpty() && taken.add("T_" + word) ? "T_" + word : numbered("T_", count -> "T_" + count);
        }
        String capital =
                terminal.substring(0, terminal.offsetByCodePoints(0, 1)).toUpperCase(Locale.ROOT);
        if (capital.matches("[A-Z]") && taken.add(capital)) {
            return capital;
        }
        String stem = stem("TCDUV");
        return numbered(stem, count -> stem + count);
    }

    @Override
    public String partOf(String nonterminal) {
        if (nonterminal.startsWith("<")) {
            return numbered(nonterminal, count -> suffixed(nonterminal, " " + count));
        }
        if (letters || nonterminal.startsWith("[")) {
            String stem = stem("XYZWP");
            return numbered(stem, count -> stem + count);
        }
        String joint = Character.isLetter(nonterminal.codePointBefore(nonterminal.length())) ? "" : "_";
        return numbered(nonterminal, count -> nonterminal + joint + count);
    }

    /** The textbook's term and factor, then further letters; spelt out where the user's own names are. */
    @Override
    public String layer(String nonterminal) {
        String bare = angled ? nonterminal.replaceAll("[<>]", "") : nonterminal;
        boolean spelt = !letters && bare.matches("[A-Za-z][A-Za-z_ -]+");
        List<String> choices = spelt
                ? List.of("term", "factor", "primary", "atom", "operand")
                : List.of("T", "F", "P", "A", "B", "C", "D", "G", "H");
        return choices.stream()
                .map(name -> spelt && Character.isUpperCase(bare.charAt(0))
                        ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)
                        : name)
                .map(name -> angled ? "<" + name + ">" : name)
                .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase) || (!spelt && !taken.contains(name)))
                .findFirst()
                .filter(taken::add)
                .orElseGet(() -> partOf(nonterminal));
    }

    /** A capital that is no name by itself, so that with digits after it there is one reading. */
    private String stem(String choices) {
        return stems.computeIfAbsent(choices, unused -> {
            for (char capital : (choices + "RQONMLKJIHGFE").toCharArray()) {
                if (taken.add(String.valueOf(capital))) {
                    return String.valueOf(capital);
                }
            }
            return choices.charAt(0) + "_";
        });
    }

    private static String suffixed(String name, String suffix) {
        return name.startsWith("<") ? name.substring(0, name.length() - 1) + suffix + ">" : name + suffix;
    }

    private String numbered(String series, IntFunction<String> member) {
        return FreshName.first(() -> member.apply(counters.merge(series, 1, Integer::sum)), taken::add);
    }
}
