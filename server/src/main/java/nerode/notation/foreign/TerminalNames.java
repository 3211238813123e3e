package nerode.notation.foreign;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives each token of a yacc or ANTLR grammar one name: the way in which its rules first write it, without quotes. */
public final class TerminalNames {
    private final Set<String> identifiers;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> aliases = new HashMap<>();

    /** @param identifiers those of all tokens, which no literal may take */
    public TerminalNames(Set<String> identifiers) {
        this.identifiers = identifiers;
    }

    /** @param key the same for all spellings of one token */
    public String of(String key, String spelling) {
        String name = names.computeIfAbsent(key, unused -> {
            String bare = bare(spelling);
            boolean isFree =
                    bare.equals(spelling) || (!identifiers.contains(bare) && !taken.contains(bare) && !bare.isBlank());
            String chosen = isFree ? bare : spelling;
            taken.add(chosen);
            return chosen;
        });
        aliases.put(spelling, name);
        aliases.putIfAbsent(bare(spelling), name);
        return name;
    }

    private static String bare(String spelling) {
        boolean isQuoted = spelling.length() > 1 && (spelling.startsWith("'") || spelling.startsWith("\""));
        return isQuoted ? Escapes.visible(Escapes.decoded(spelling.substring(1, spelling.length() - 1))) : spelling;
    }

    /** If the token has been named. */
    public Optional<String> known(String key) {
        return Optional.ofNullable(names.get(key));
    }

    public Map<String, String> aliases() {
        Map<String, String> others = new HashMap<>(aliases);
        others.keySet().removeAll(taken);
        return others;
    }
}
