package io.github.diskclique.formats.input.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.internal.work.BadInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** CSV and its relatives. A row's number is the line on which it starts. */
public final class DelimitedTable implements Table {
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int MAX_TITLE_CHARS = 1 << 20;

  private final CharacterSource text;
  private final RowBuilder builder;
  private final Iterator<Row> rows;
  private long unterminatedLine;
  private long shortRows;
  private long firstShortLine;

  /** Reads {@code start}, and then the rest. */
  DelimitedTable(String start, Reader rest, Delimiter delimiter, long linesBefore) {
    this.text = new CharacterSource(start, rest, delimiter);
    this.builder = new RowBuilder(delimiter, linesBefore);
    this.rows =
        CsvReader.builder()
            .fieldSeparator(delimiter.character())
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(
                delimiter != Delimiter.SPACES && delimiter != Delimiter.TAB)
            .allowUnclosedQuote(false)
            .maxBufferSize(InputLimits.MAX_FIELD_LENGTH)
            .build(builder, text)
            .iterator();
  }

  static Table open(Source source) throws IOException {
    return Opener.owning(
        source.openText(),
        text -> {
          String start = TextReader.head(text, SAMPLE_CHARS);
          return new DelimitedTable(start, text, Delimiter.detect(start), 0);
        });
  }

  /**
   * Starts at the first line whose cells pass the test, and never waits for the line after the row
   * that it returns. The result is empty if there is no such line.
   */
  public static Optional<Table> fromHeader(InputStream bytes, Predicate<Row> isHeader)
      throws IOException {
    Reader text = new TextReader(bytes);
    StringBuilder line = new StringBuilder();
    long linesBefore = 0;
    int previous = 0;
    for (int count = 0; count < MAX_TITLE_CHARS && previous >= 0; count++) {
      int character = text.read();
      line.append(character < 0 ? '\n' : (char) character);
      if (character < 0 || character == '\n' || character == '\r') {
        for (Delimiter delimiter : Delimiter.values()) {
          if (delimiter.split(line.toString()).stream().anyMatch(isHeader)) {

            return Optional.of(new DelimitedTable(line.toString(), text, delimiter, linesBefore));
          }
        }
        linesBefore += previous == '\r' && character == '\n' ? 0 : 1;
        line.setLength(0);
      }
      previous = character;
    }
    return Optional.empty();
  }

  @Override
  public Schema schema() {
    return Schema.grid("line");
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      while (rows.hasNext()) {
        Row row = rows.next();
        unterminatedLine = text.endedWithinLine() ? row.number() : 0;
        if (row.filledWidth() > 0) {
          return row;
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (CsvParseException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      if (cause instanceof LimitExceededException limit) {
        throw limit;
      }
      if (String.valueOf(cause.getMessage()).contains("maximum buffer size")) {
        InputLimits.checkFieldLength(Long.MAX_VALUE);
      }
      throw new IOException(
          "line "
              + builder.line
              + ": a quotation mark is not closed, or text follows the closing one",
          e);
    }
  }

  @Override
  public void checkWidth(Row row, int columns) {
    if (row.width() > columns && row.filledWidth() > columns) {
      throw new BadInputException(
          mismatch(row, columns) + " (a cell that holds the delimiter needs quotation marks)");
    }
    if (row.width() < columns) {
      if (row.number() == unterminatedLine && shortRows == 0) {
        throw new BadInputException(
            mismatch(row, columns) + " and the line has no end, so the file looks truncated");
      }
      // Some programs leave out the empty cells that end a row. Between spaces, any may be missing.
      if (builder.delimiter == Delimiter.SPACES) {
        throw new BadInputException(mismatch(row, columns));
      }
      firstShortLine = shortRows++ == 0 ? row.number() : firstShortLine;
    }
  }

  @Override
  public List<String> caveats() {
    return shortRows == 0
        ? List.of()
        : List.of(
            Text.count(shortRows, "row")
                + " with fewer cells than there are columns, first on line "
                + firstShortLine
                + "; the last cells are taken as empty");
  }

  private static String mismatch(Row row, int columns) {
    return "the row has "
        + Text.count(row.width(), "cell")
        + " for "
        + Text.count(columns, "column");
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /**
   * Joins the start to the rest, notes how it ends, and turns tabs into spaces where both delimit.
   */
  private static final class CharacterSource extends FilterReader {
    private final Reader start;
    private final Delimiter delimiter;

    private char last;
    private boolean ended;

    CharacterSource(String start, Reader rest, Delimiter delimiter) {
      super(rest);
      this.start = new StringReader(start);
      this.delimiter = delimiter;
    }

    boolean endedWithinLine() {
      return ended && last != '\n' && last != '\r';
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int fromStart = start.read(buffer, offset, length);
      int count = fromStart >= 0 ? fromStart : super.read(buffer, offset, length);
      ended = count < 0;
      last = count > 0 ? buffer[offset + count - 1] : last;
      for (int at = offset; delimiter == Delimiter.SPACES && at < offset + count; at++) {
        buffer[at] = buffer[at] == '\t' ? ' ' : buffer[at];
      }
      return count;
    }
  }

  private static final class RowBuilder extends CsvCallbackHandler<Row> {
    private final Delimiter delimiter;
    private final long linesBefore;
    private final List<String> cells = new ArrayList<>();
    private long line;
    private long length;

    RowBuilder(Delimiter delimiter, long linesBefore) {
      this.delimiter = delimiter;
      this.linesBefore = linesBefore;
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = linesBefore + startingLine;
      length = 0;
      cells.clear();
    }

    @Override
    protected void addField(char[] buffer, int offset, int count, boolean quoted) {
      if (count > 0 || quoted || delimiter != Delimiter.SPACES) {
        cells.add(new String(buffer, offset, count));
        length += count;
        InputLimits.checkFieldLength(length);
        InputLimits.checkColumns(cells.size());
      }
    }

    @Override
    protected Row buildRecord() {
      return new Row(line, cells.toArray());
    }

    @Override
    protected int getFieldCount() {
      return cells.size();
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int count) {}

    @Override
    protected void setEmpty() {}
  }
}
