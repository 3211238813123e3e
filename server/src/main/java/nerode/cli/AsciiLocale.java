package nerode.cli;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * In the C locale, as in a container or a cron job, Java turns every byte past ASCII in an argument or a file's name
 * into a question mark, and no option prevents it. Linux still has the true arguments, so the command is run again
 * with them in a UTF-8 locale.
 */
final class AsciiLocale {
    private static final String ESCAPED = "NERODE_ESCAPED_ARGUMENTS";

    private AsciiLocale() {}

    /** The arguments as they were typed, if this is the second run. */
    static String[] restored(String[] arguments) {
        return System.getenv(ESCAPED) == null
                ? arguments
                : Arrays.stream(arguments)
                        .map(each -> URLDecoder.decode(each, StandardCharsets.UTF_8))
                        .toArray(String[]::new);
    }

    /** The exit status of a second run, if one is needed and possible. */
    static Optional<Integer> runAgain(String[] arguments) {
        boolean ascii = Set.of("ANSI_X3.4-1968", "US-ASCII").contains(System.getProperty("sun.jnu.encoding", ""));
        if (!ascii
                || System.getenv(ESCAPED) != null
                || Stream.concat(
                                Stream.of(System.getProperty("user.dir")).filter(AsciiLocale::isDamaged),
                                Arrays.stream(arguments)
                                        .filter(each -> isDamaged(each) || Files.isDirectory(Path.of(each))))
                        .findAny()
                        .isEmpty()) {
            return Optional.empty();
        }
        try {
            Optional<List<String>> command = command(arguments);
            if (command.isEmpty()) {
                return Optional.empty();
            }
            ProcessBuilder again = new ProcessBuilder(command.get()).inheritIO();
            again.environment().putAll(Map.of("LC_ALL", "C.UTF-8", ESCAPED, "1"));
            Process process = again.start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            return Optional.of(process.onExit().join().exitValue());
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    private static boolean isDamaged(String text) {
        return text.chars().anyMatch(c -> c > 0x7F);
    }

    /** Empty if the arguments are not the end of the command line, as when Java read them from a file. */
    private static Optional<List<String>> command(String[] arguments) throws IOException {
        String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8);
        List<String> words =
                new ArrayList<>(List.of(line.replaceFirst("\0\\z", "").split("\0", -1)));
        int first = words.size() - arguments.length;
        for (int i = 0; i < arguments.length; i++) {
            if (first < 1 || !asciiOf(words.get(first + i)).equals(asciiOf(arguments[i]))) {
                return Optional.empty();
            }
            words.set(first + i, URLEncoder.encode(words.get(first + i), StandardCharsets.UTF_8));
        }
        words.set(0, System.getProperty("java.home") + "/bin/java");
        return Optional.of(words);
    }

    private static String asciiOf(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }
}
