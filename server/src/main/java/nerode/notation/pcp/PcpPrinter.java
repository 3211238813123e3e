package nerode.notation.pcp;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.line.Characters;
import nerode.notation.line.Quoting;

/** Prints pairs as {@code top / bottom}, with the slashes in line. */
public final class PcpPrinter {
    private PcpPrinter() {}

    /** @param quoted symbols to quote though they could stand bare */
    public static List<String> lines(List<Dominoes.Pair> pairs, Set<String> quoted) {
        List<String> tops = pairs.stream().map(pair -> word(pair.top(), quoted)).toList();
        int width = tops.stream().mapToInt(Characters::width).max().orElse(0);
        return IntStream.range(0, pairs.size())
                .mapToObj(i -> tops.get(i) + " ".repeat(width - Characters.width(tops.get(i))) + " / "
                        + word(pairs.get(i).bottom(), quoted))
                .toList();
    }

    /** Each character is read as a symbol, so a longer one is quoted. */
    private static String word(List<String> symbols, Set<String> quoted) {
        return symbols.isEmpty()
                ? "ε"
                : symbols.stream()
                        .map(symbol -> symbol.matches("[A-Za-z0-9#*$_<>□]") && !quoted.contains(symbol)
                                ? symbol
                                : Quoting.quoted(symbol))
                        .collect(Collectors.joining());
    }
}
