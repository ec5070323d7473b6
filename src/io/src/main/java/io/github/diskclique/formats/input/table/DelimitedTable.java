package io.github.diskclique.formats.input.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.InputLimit;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** CSV and its relatives. A row's number is the line on which it starts. */
public final class DelimitedTable implements Table {
  private static final int MAX_TITLE_LINES = 1000;

  /** A noncharacter, which stands in for the quotation mark where that is text. */
  private static final char NO_QUOTE = 0xFFFF;

  private final Reader text;
  private final Delimiter delimiter;
  private final ReadOptions options;
  private final Iterator<Row> rows;
  private long shortRows;
  private long firstShortRow;
  private @Nullable Row header;
  private boolean isAtEnd;
  private boolean spansLines;
  private boolean hasEscapes;
  private boolean quotesBackslash;
  private int previousWidth = Integer.MAX_VALUE;
  private long linesAbove;
  private long line;
  private long unendedRow;

  /** Reads text of which {@code start} is a sample. */
  @SuppressWarnings("removal") // Survey tools write text after a closing mark.
  DelimitedTable(Reader text, String start, Delimiter delimiter, ReadOptions options) {
    this.text = text;
    this.delimiter = delimiter;
    this.options = options;
    // FastCSV takes either spaces before a quoted cell or text after one.
    boolean isPadded = delimiter.padsQuotesIn(start);
    this.rows =
        CsvReader.builder()
            .fieldSeparator(delimiter.character())
            .quoteCharacter(options.quotes() ? '"' : NO_QUOTE)
            .trimWhitespacesAroundQuotes(isPadded)
            .allowExtraCharsAfterClosingQuote(!isPadded)
            .allowUnclosedQuote(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .maxBufferSize(InputLimit.FIELD_LENGTH.max + (1 << 16))
            .build(new RowBuilder(), new Feed(text))
            .iterator();
  }

  /**
   * Starts at the first line whose cells pass the test, and never waits for the line after the row
   * that it returns. The result is empty if there is no such line.
   */
  public static Optional<Table> fromHeader(BufferedReader text, Predicate<Row> isHeader)
      throws IOException {
    String line;
    for (int number = 1; number <= MAX_TITLE_LINES && (line = text.readLine()) != null; number++) {
      for (Delimiter delimiter : Delimiter.values()) {
        for (Row row : delimiter.split(line, ReadOptions.DEFAULT)) {
          if (isHeader.test(row)) {
            DelimitedTable table = new DelimitedTable(text, line, delimiter, ReadOptions.DEFAULT);
            table.header = row;
            table.linesAbove = number;
            return Optional.of(table);
          }
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Schema schema() {
    return Schema.grid("line");
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = header == null ? split() : header;
    header = null;
    if (row != null) {
      if (quotesBackslash) {
        throw new IOException(
            "line "
                + row.number()
                + ": a backslash escapes a quotation mark, where CSV doubles it; have Spark write the file with option(\"escape\", \"\\\"\")");
      }
      if (spansLines && swallowsRows(row)) {
        Doubt.MULTILINE.raise(options.allowed(), "it starts on line " + row.number());
      }
      unendedRow = isAtEnd ? row.number() : 0;
      previousWidth = row.width();
    }
    return row;
  }

  @Override
  public void checkWidth(Row row, int columns) {
    if (row.width() > columns && row.filledWidth() > columns) {
      throw new InvalidInputException(
          mismatch(row, columns) + " (a cell that holds the delimiter needs quotation marks)");
    }
    if (row.width() < columns) {
      if (row.number() == unendedRow && shortRows == 0) {
        throw new InvalidInputException(
            mismatch(row, columns) + " and the line has no end, so the file looks truncated");
      }
      // Some programs leave out the empty cells that end a row. Between spaces, any may be missing.
      if (delimiter == Delimiter.SPACES) {
        throw new InvalidInputException(mismatch(row, columns));
      }
      if (delimiter.cut(String.join(delimiter.text(), row.texts())).size() == columns) {
        throw new InvalidInputException(
            mismatch(row, columns)
                + "; if its quotation marks are text, give PointFile.quote none");
      }
      firstShortRow = shortRows++ == 0 ? row.number() : firstShortRow;
    }
  }

  @Override
  public List<String> warnings() {
    return shortRows == 0
        ? List.of()
        : List.of(
            "%s with fewer cells than there are columns, first on line %s; the last cells are taken as empty"
                .formatted(Text.count(shortRows, "row"), firstShortRow));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Returns the next row that is not blank, whatever it holds. */
  @Nullable Row split() throws IOException {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        if (row.filledWidth() > 0) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof LimitExceededException limit) {
        throw limit;
      }
      if ((e.getMessage() + e.getCause()).contains("buffer size")) {
        InputLimit.FIELD_LENGTH.check(Long.MAX_VALUE);
      }
      throw new IOException(
          "line "
              + line
              + ": a quotation mark is not closed, or text follows the closing one; if such marks are text, give PointFile.quote none",
          e);
    }
  }

  /** Returns whether the row's lines would give more positions if each were a row. */
  private boolean swallowsRows(Row row) {
    List<String> lines = new ArrayList<>();
    for (int column = 0; column < row.width(); column++) {
      String cell = String.valueOf(row.cell(column));
      lines.add(
          hasBreak(cell) && !Geometries.isWholeGeometry(cell)
              ? cell
              : cell.replace(delimiter.character(), '_'));
    }
    long positions =
        String.join(delimiter.text(), lines)
            .lines()
            .map(delimiter::cut)
            .filter(cells -> cells.size() >= Math.min(row.width(), previousWidth))
            .filter(Cells::holdPosition)
            .limit(2)
            .count();
    return positions == 2;
  }

  private static boolean hasBreak(String cell) {
    return cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0;
  }

  private static String mismatch(Row row, int columns) {
    return "the row has "
        + Text.count(row.width(), "cell")
        + " for "
        + Text.count(columns, "column");
  }

  /**
   * Notes the end of the text and any quotation mark that a backslash escapes, and turns tabs into
   * spaces where both part the cells.
   */
  private final class Feed extends FilterReader {
    /** How much of a backslash and a quotation mark has just gone by. */
    private int matched;

    Feed(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      isAtEnd = count < 0;
      for (int at = offset; delimiter == Delimiter.SPACES && at < offset + count; at++) {
        buffer[at] = buffer[at] == '\t' ? ' ' : buffer[at];
      }
      for (int at = offset; at < offset + count; at++) {
        if (matched > 0 || buffer[at] == '\\') {
          watchEscape(buffer[at]);
        }
      }
      return count;
    }

    /** After a backslash, a mark may also end its cell, or be the first of a doubled one. */
    private void watchEscape(char next) {
      hasEscapes |= matched == 2 && next != '"' && next != delimiter.character() && next >= ' ';
      matched = next == '\\' ? 1 : matched == 1 && next == '"' ? 2 : 0;
    }
  }

  private final class RowBuilder extends CsvCallbackHandler<Row> {
    private final List<String> cells = new ArrayList<>();
    private long chars;

    @Override
    protected void beginRecord(long startingLine) {
      line = linesAbove + startingLine;
      cells.clear();
      chars = 0;
      spansLines = false;
      quotesBackslash = false;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean isQuoted) {
      if (length > 0 || isQuoted || delimiter != Delimiter.SPACES) {
        String cell = new String(buffer, offset, length);
        spansLines |= isQuoted && hasBreak(cell);
        quotesBackslash |= isQuoted && hasEscapes && cell.indexOf('\\') >= 0;
        cells.add(isQuoted ? quoted(cell) : bare(cell));
        chars += length + 1;
        InputLimit.FIELD_LENGTH.check(chars - 1);
        InputLimit.COLUMNS.check(cells.size());
      }
    }

    @Override
    protected Row buildRecord() {
      return new Row(line, cells.toArray());
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return cells.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {}

    @Override
    protected void setEmpty() {}

    /** A quoted # begins no comment, and padding keeps it from looking so. */
    private static String quoted(String cell) {
      return cell.startsWith("#") ? " " + cell : cell;
    }

    /** Padding, or the byte order mark of a joined file, hides a cell's marks from the parser. */
    private String bare(String cell) {
      String text = options.quotes() && cell.endsWith("\"") ? Cells.trim(cell) : "";
      return text.length() > 1 && text.startsWith("\"")
          ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
          : cell;
    }
  }
}
