package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text whose encoding nobody declared: UTF-16 or UTF-32 where the first bytes show it, and
 * otherwise UTF-8, in which a byte that fits no sequence is read as Windows-1252. It never waits
 * for more bytes while it has characters to give, so it suits a pipe.
 */
final class TextReader extends Reader {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;

  /** Bytes that do not fit the wide encoding in which the text began. */
  static final class EncodingException extends IOException {
    private static final long serialVersionUID = 1L;

    EncodingException(Charset charset) {
      super("the " + charset + " text is damaged or truncated");
    }
  }

  TextReader(InputStream in) {
    this.in = in;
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
    while (decoder.decode(bytes, chars, ended).isError() && chars.hasRemaining()) {
      if (!decoder.charset().equals(UTF_8)) {
        throw new EncodingException(decoder.charset());
      }
      chars.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
    }
    chars.flip();
    if (!chars.hasRemaining() && !ended) {
      fill();
    } else if (first && chars.hasRemaining() && chars.get(0) == BYTE_ORDER_MARK) {
      chars.get();
    }
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  /** Goes by a byte order mark, or else by the zero bytes that a wide encoding gives ASCII. */
  private Charset charset() {
    if (bytes.remaining() < Integer.BYTES) {
      return UTF_8;
    }
    int head = bytes.getInt(0);
    if (head == 0xFFFE0000 || head == 0x0000FEFF) {
      return Charset.forName("UTF-32");
    }
    if (head >>> 16 == 0xFFFE || (head & 0x00FF00FF) == 0) {
      return UTF_16LE;
    }
    return head >>> 16 == 0xFEFF || (head & 0xFF00FF00) == 0 ? UTF_16BE : UTF_8;
  }
}
