package io.github.diskclique.formats.input.table;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.formats.input.value.InputLimits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one row of delimited text into cells, a line at a time. Quotation marks work as in RFC 4180
 * where they enclose a whole cell, and are text anywhere else.
 */
final class CellSplitter {
  private static final char QUOTE = '"';
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** How a row stands at the end of a line. */
  enum State {
    COMPLETE,
    /** A quoted cell goes on in the next line. */
    OPEN,
    /** Text follows the mark that closes a cell of several lines. */
    BROKEN
  }

  private final Delimiter delimiter;
  private final List<String> cells = new ArrayList<>();
  private @Nullable StringBuilder openCell;

  CellSplitter(Delimiter delimiter) {
    this.delimiter = delimiter;
  }

  /** Returns the cells of a line by itself, in which a quotation mark left open is text. */
  static List<String> cellsOf(String line, Delimiter delimiter) {
    CellSplitter splitter = new CellSplitter(delimiter);
    splitter.split(line, 0, false);
    return splitter.cells;
  }

  List<String> cells() {
    return cells;
  }

  /** Starts a new row. */
  State start(String line) {
    cells.clear();
    return split(line, 0, true);
  }

  /** Goes on with a row that is {@link State#OPEN}. */
  State resume(String lineBreak, String line) {
    StringBuilder cell = requireNonNull(openCell).append(lineBreak);
    int close = closingQuote(line, 0);
    cell.append(line, 0, close < 0 ? line.length() : close);
    if (close < 0) {
      return State.OPEN;
    }
    int end = cellEndAfter(line, close);
    if (end < 0) {
      return State.BROKEN;
    }
    addQuoted(cell.toString());
    return split(line, end + 1, true);
  }

  private State split(String line, int from, boolean mayStayOpen) {
    for (int start = from; start <= line.length(); ) {
      int quote = openingQuote(line, start);
      int close = quote < 0 ? -1 : closingQuote(line, quote + 1);
      boolean isQuoted = quote >= 0 && !isDitto(line, quote, close);
      if (isQuoted && close < 0 && mayStayOpen) {
        openCell = new StringBuilder().append(line, quote + 1, line.length());
        return State.OPEN;
      }
      int end = isQuoted && close >= 0 ? cellEndAfter(line, close) : -1;
      if (end >= 0) {
        addQuoted(line.substring(quote + 1, close));
      } else {
        end = delimiter.nextIn(line, start);
        if (end > start || delimiter != Delimiter.SPACES) {
          add(line.substring(start, end));
        }
      }
      start = end + 1;
    }
    return State.COMPLETE;
  }

  /** Returns where the cell's opening mark is, or -1. Between tabs, a space before it is text. */
  private int openingQuote(String line, int start) {
    for (int at = start; at < line.length(); at++) {
      char character = line.charAt(at);
      if (character != BYTE_ORDER_MARK && (delimiter == Delimiter.TAB || !isPadding(character))) {
        return character == QUOTE ? at : -1;
      }
    }
    return -1;
  }

  /** Tab-separated files are often written with no quoting, so a mark alone is a ditto mark. */
  private boolean isDitto(String line, int quote, int close) {
    return delimiter == Delimiter.TAB
        && line.startsWith("\t", quote + 1)
        && (close < 0 || line.charAt(close - 1) == '\t');
  }

  /** Returns where the first mark that is not doubled is, or -1. */
  private static int closingQuote(String line, int from) {
    int at = line.indexOf(QUOTE, from);
    while (at >= 0 && at + 1 < line.length() && line.charAt(at + 1) == QUOTE) {
      at = line.indexOf(QUOTE, at + 2);
    }
    return at;
  }

  /** Returns where the cell ends, or -1 if text follows its closing mark. */
  private int cellEndAfter(String line, int close) {
    int at = close + 1;
    while (at < line.length() && isPadding(line.charAt(at))) {
      at++;
    }
    return at == line.length() || delimiter.is(line.charAt(at)) ? at : -1;
  }

  private boolean isPadding(char character) {
    return character <= ' ' && !delimiter.is(character);
  }

  private void addQuoted(String text) {
    add(text.replace("\"\"", "\""));
  }

  private void add(String cell) {
    cells.add(cell);
    InputLimits.checkColumns(cells.size());
  }
}
