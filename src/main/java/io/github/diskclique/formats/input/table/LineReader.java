package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.InputLimits;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text, which end in LF, CRLF or CR. It never waits for a character after the end of
 * the line that it returns, so it suits a pipe.
 */
final class LineReader {
  private static final int BUFFER_CHARS = 1 << 15;

  /**
   * A line without its end.
   *
   * @param breakBefore how the line above ended
   * @param isEnded whether a line break follows, as it does not where a file was cut short
   */
  record Line(long number, String breakBefore, String text, boolean isEnded) {}

  private final Reader text;
  private final Deque<Line> unread = new ArrayDeque<>();
  private char[] buffer;
  private int position;
  private int limit;
  private long number;
  private boolean afterReturn;

  /** Reads {@code start}, and then the rest. */
  LineReader(String start, Reader rest) {
    this.text = rest;
    this.buffer = start.toCharArray();
    this.limit = buffer.length;
  }

  @Nullable Line next() throws IOException {
    if (!unread.isEmpty()) {
      return unread.pop();
    }
    String breakBefore = afterReturn ? "\r" : "\n";
    if (afterReturn && hasMore() && buffer[position] == '\n') {
      position++;
      breakBefore = "\r\n";
    }
    StringBuilder begun = null;
    while (hasMore()) {
      int start = position;
      int end = start;
      while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
        end++;
      }
      String part = new String(buffer, start, end - start);
      if (end < limit) {
        afterReturn = buffer[end] == '\r';
        position = end + 1;
        return new Line(
            ++number, breakBefore, begun == null ? part : begun.append(part).toString(), true);
      }
      position = end;
      begun = begun == null ? new StringBuilder(part) : begun.append(part);
      InputLimits.checkFieldLength(begun.length());
    }
    return begun == null ? null : new Line(++number, breakBefore, begun.toString(), false);
  }

  /** Puts lines back, to be read again in their order. */
  void unread(List<Line> lines) {
    for (int at = lines.size() - 1; at >= 0; at--) {
      unread.push(lines.get(at));
    }
  }

  private boolean hasMore() throws IOException {
    if (position == limit) {
      buffer = buffer.length < BUFFER_CHARS ? new char[BUFFER_CHARS] : buffer;
      position = 0;
      limit = Math.max(text.read(buffer), 0);
    }
    return position < limit;
  }
}
