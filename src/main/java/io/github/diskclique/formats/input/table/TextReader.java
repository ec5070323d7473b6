package io.github.diskclique.formats.input.table;

import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text in the encoding that its byte order mark shows, or else that the user named. Failing
 * both, it is UTF-16 where the first bytes look so, and otherwise UTF-8, in which a byte that fits
 * no sequence is read as Windows-1252. It never waits for more bytes while it has characters to
 * give, so it suits a pipe.
 */
final class TextReader extends Reader {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private static final int JUDGED_BYTES = 10_000;

  /** How other encodings come out: long runs beyond ASCII, and rare signs within words. */
  private static final Pattern GARBLED =
      Pattern.compile(
          "\\x{FFFD}|[^\\x00-\\x7F\\xA0]{4}|#\\p{L}|[^\\x00-\\x7F\\xA0]#|\\p{L}[¡¿]\\p{L}"
              .replace("#", "[ƒ†‡ˆ˜¢£¤¥¦¨¬¯³¶¸¹¼¾÷]"));

  private final InputStream in;
  private final @Nullable Charset named;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private int strayBytes;
  private @Nullable String garbled;

  /** Bytes that do not fit the encoding that was named, or the wide one in which the text began. */
  static final class EncodingException extends IOException {
    private static final long serialVersionUID = 1L;

    EncodingException(String message) {
      super(message);
    }
  }

  TextReader(InputStream in, @Nullable Charset named) {
    this.in = in;
    this.named = named;
  }

  /** Returns a warning if the text so far was read as Windows-1252, and is unlikely to be that. */
  Optional<String> caveat() {
    return Optional.ofNullable(garbled).map(TextReader::caveat);
  }

  /** Returns the same warning for a value that {@link #decode} read as Windows-1252. */
  static Optional<String> caveatFor(String value) {
    return Optional.of(value).filter(text -> GARBLED.matcher(text).find()).map(TextReader::caveat);
  }

  private static String caveat(String example) {
    return "the text is not UTF-8, and as Windows-1252 it has "
        + quote(example)
        + "; name its encoding, as in --encoding gbk or --encoding windows-1251";
  }

  /** Decodes one value that is UTF-8 or else Windows-1252. */
  static String decode(ByteBuffer value) {
    try {
      return UTF_8.newDecoder().decode(value.duplicate()).toString();
    } catch (CharacterCodingException notUtf8) {
      return WINDOWS_1252.decode(value).toString();
    }
  }

  /** Returns the first characters, or all if there are fewer. */
  static String head(Reader text, int length) throws IOException {
    CharBuffer head = CharBuffer.allocate(length);
    while (head.hasRemaining()) {
      if (text.read(head) < 0) {
        break;
      }
    }
    return head.flip().toString();
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void decodeMore() throws IOException {
    boolean first = decoder == null;
    if (decoder == null) {
      while (bytes.remaining() < Integer.BYTES && !ended) {
        fill();
      }
      decoder = charset().newDecoder();
    }
    chars.clear();
    IntList strays = new IntArrayList();
    while (decoder.decode(bytes, chars, ended).isError() && chars.hasRemaining()) {
      if (named != null || !decoder.charset().equals(UTF_8)) {
        throw new EncodingException(
            decoder.charset().equals(named)
                ? "the text is not all in " + named + ", which --encoding names"
                : "the " + decoder.charset() + " text is damaged or truncated");
      }
      if (strayBytes < JUDGED_BYTES) {
        strayBytes++;
        strays.add(chars.position());
      }
      chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
    }
    chars.flip();
    strays.forEach(this::judge);
    if (!chars.hasRemaining() && !ended) {
      fill();
    } else if (first && chars.hasRemaining() && chars.get(0) == BYTE_ORDER_MARK) {
      chars.get();
    }
  }

  private void judge(int stray) {
    CharSequence around =
        chars.subSequence(Math.max(stray - 1, 0), Math.min(stray + 4, chars.limit()));
    if (garbled == null && GARBLED.matcher(around).find()) {
      garbled = around.toString().strip();
    }
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private Charset charset() {
    int head = bytes.remaining() < Integer.BYTES ? -1 : bytes.getInt(0);
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    if (head >>> 16 == 0xFFFE || head >>> 16 == 0xFEFF) {
      return head >>> 16 == 0xFFFE ? UTF_16LE : UTF_16BE;
    }
    if (named != null && !named.equals(UTF_16) && head >>> 8 != 0xEFBBBF) {
      return named;
    }
    // A wide encoding gives ASCII zero bytes.
    return (head & 0x00FF00FF) == 0 ? UTF_16LE : (head & 0xFF00FF00) == 0 ? UTF_16BE : UTF_8;
  }
}
