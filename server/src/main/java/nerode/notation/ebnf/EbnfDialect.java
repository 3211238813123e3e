package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One way to take the marks on which the dialects of EBNF differ.
 *
 * @param sign what stands between a name and its definition
 * @param escapes whether a backslash in quotes begins an escape
 * @param classes whether square brackets that could be either are a class of characters, and no option
 * @param isBare whether terminals stand without quotes, so that a mark with no other use is one
 * @param isPlain whether brackets too are terminals, unless their contents or a mark after them show otherwise
 * @param hasPrimes whether a name may end in a prime, as {@code E'} does
 * @param isBlock whether it is a block of one of our own files, whose names must suit plain rules too
 */
record EbnfDialect(
        String sign,
        boolean escapes,
        boolean classes,
        boolean isBare,
        boolean isPlain,
        boolean hasPrimes,
        boolean isBlock) {
    private static final Pattern HEAD = Pattern.compile(
            "(?m)^\\h*+(?:\\[\\w{1,5}]\\h*+)?(?:[<⟨][^<>\\n]{1,80}[>⟩]|[\\p{L}_](?:[\\p{L}\\p{N}_'′ ]|-(?![->])){0,80}+)\\s{0,80}+(::=|:=|-->|->|→|=(?![=>])|:(?![:/]))");
    private static final Pattern COMMENT =
            Pattern.compile("\\(\\*(?s:.{0,5000}?)\\*\\)|/\\*(?s:.{0,5000}?)\\*/|(?m:(?:^|\\s)(?://|# ).*+)");
    private static final Pattern QUOTED = Pattern.compile(
            "\"[^\"\\n]{0,80}+\"|(?<![\\p{L}\\p{N}'])'[^'\\n]{0,80}+'|`[^`\\n]{1,80}+`|[“‘][^\\n”’]{1,80}+[”’]");
    private static final Pattern LOOSE_MARK = Pattern.compile("(?<=\\s)(?:[-+*/=<>!,%&^]|:=|[<>=!]=)(?=\\s)");
    private static final Pattern W3C_MARK = Pattern.compile("#x\\p{XDigit}|[\\w)\\]'\"][?*+]");

    /** Those worth trying, the likeliest first. */
    static List<EbnfDialect> candidates(String text, boolean isBnf, boolean isBlock) {
        String code = COMMENT.matcher(text).replaceAll(" ");
        Map<String, Long> signs = HEAD.matcher(code)
                .results()
                .collect(Collectors.groupingBy(head -> head.group(1), LinkedHashMap::new, Collectors.counting()));
        String sign = signs.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("=");
        String bodies = HEAD.matcher(code).replaceAll(" ");
        long quoted = QUOTED.matcher(bodies).results().count();
        String unquoted = QUOTED.matcher(bodies).replaceAll("q");
        boolean hasChevrons = code.matches("(?s)\\s*+[<⟨].*");
        // Without quotes, only ISO's commas and the W3C's character codes speak against bare terminals.
        boolean isBare = quoted == 0
                ? hasChevrons
                        || !(code.contains("#x")
                                || (sign.equals("=") && code.strip().endsWith(";")))
                : hasChevrons && LOOSE_MARK.matcher(unquoted).results().count() > quoted;
        boolean classes = !isBare
                && !isBlock
                && sign.equals("::=")
                && W3C_MARK.matcher(unquoted).find()
                && !unquoted.contains("{");
        boolean escapes = !code.contains("#x");
        boolean hasPrimes =
                HEAD.matcher(code).results().anyMatch(head -> head.group().matches("(?s).*['′].*"));
        List<EbnfDialect> all = new ArrayList<>();
        for (boolean otherBrackets : List.of(false, true)) {
            for (boolean otherQuotes : code.contains("\\") ? List.of(false, true) : List.of(false)) {
                all.add(new EbnfDialect(
                        sign,
                        escapes != otherQuotes,
                        classes != otherBrackets,
                        isBare,
                        isBare && isBnf,
                        isBare || hasPrimes,
                        isBlock));
            }
        }
        return all;
    }
}
