package nerode.exchange.jflap;

import java.util.List;
import java.util.Map;

/**
 * A JFLAP file in our notation.
 *
 * @param extension the ending for a file with this text, without its dot
 * @param lines where the JFLAP file has each state or variable, counted from 0
 */
public record Imported(String text, String extension, List<Warning> warnings, Map<String, Integer> lines) {
    /** Something that the author probably meant otherwise, at a line of the JFLAP file, counted from 0. */
    public record Warning(int line, String message) {}
}
