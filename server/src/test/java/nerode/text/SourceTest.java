package nerode.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    @Test
    void everyLineEndingEndsALine() {
        Source source = new Source("a\r\nbb\rc\n");
        assertEquals(4, source.lineCount());
        assertEquals("bb", source.text(source.line(1)));
        assertEquals(new Position(2, 0), source.position(6));
        assertEquals("\r\n", source.lineEnding());
    }

    @Test
    void positionsPastAnEndMeanThatEnd() {
        Source source = new Source("𝟘a\r\nb");
        assertEquals(3, source.offset(new Position(0, 99)));
        assertEquals(6, source.offset(new Position(7, 0)));
    }

    @Property(seed = "1")
    void editToGivesTheChangedTextAndSplitsNoLineEnding(
            @ForAll @Chars({'a', '\r', '\n'}) @StringLength(max = 8) String before,
            @ForAll @Chars({'a', '\r', '\n'}) @StringLength(max = 8) String after) {
        Source source = new Source(before);
        Edit edit = source.editTo(after);
        assertEquals(after, source.with(List.of(edit)).text());
        assertEquals(0, source.position(edit.span().start()).column());
        assertTrue(edit.span().end() == before.length()
                || source.position(edit.span().end()).column() == 0);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void aFileIsReadAndWrittenInItsOwnEncoding(String charset, boolean marked) throws CharacterCodingException {
        String text = "S -> café S | x\r\n";
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
        Encoding encoding = Encoding.of(bytes);
        assertEquals(text, encoding.decode(bytes));
        assertArrayEquals(bytes, encoding.encode(text));
    }
}
