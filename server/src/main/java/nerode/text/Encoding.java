package nerode.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * How a file's bytes hold its text, so that it can be written back alike.
 *
 * @param marked whether the file begins with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
    /** What to say of a file whose encoding {@link #isGuess is a guess}, after its name. */
    public static final String GUESS_WARNING =
            " is not UTF-8, and is read as Windows-1252. If its letters come out wrong, save it as UTF-8.";

    private static final String MARK = "\uFEFF";
    private static final char REPLACEMENT = '\uFFFD';
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    /** UTF-32 comes first, since its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> UNICODE = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /** By the mark; else UTF-16 where every other byte tends to be zero; else UTF-8 if that mostly fits, or Windows-1252. */
    public static Encoding of(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length
                    && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
                return new Encoding(charset, true);
            }
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (4L * Math.abs(zeros[0] - zeros[1]) > bytes.length) {
            return new Encoding(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
        }
        // UTF-8 with a stray byte is damaged, not Windows-1252: read as that, every ε in it would become two letters.
        String text = new String(bytes, StandardCharsets.UTF_8);
        long damaged = text.chars().filter(c -> c == REPLACEMENT).count();
        long sound = text.chars().filter(c -> c > 0x7F).count() - damaged;
        boolean utf8 = sound >= damaged || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        return new Encoding(utf8 ? StandardCharsets.UTF_8 : WINDOWS_1252, false);
    }

    /** Why {@link #decode} refuses these bytes, as a clause. */
    public String damageIn(byte[] bytes) {
        CharBuffer before = CharBuffer.allocate(bytes.length);
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), before, true);
        int line = new Source(before.flip().toString()).lineCount();
        return "line " + line + " has bytes that are not " + (isGuess() ? "text in a known encoding" : charset.name());
    }

    /** Whether nothing in the file speaks for it: any other code page would fit the bytes as well. */
    public boolean isGuess() {
        return charset.equals(WINDOWS_1252);
    }

    public String decode(byte[] bytes) throws CharacterCodingException {
        int first = marked ? MARK.getBytes(charset).length : 0;
        return charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes).position(first))
                .toString();
    }

    public byte[] encode(String text) throws CharacterCodingException {
        ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(marked ? MARK + text : text));
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }
}
