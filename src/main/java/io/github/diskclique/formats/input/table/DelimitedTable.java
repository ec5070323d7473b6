package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.table.CellSplitter.State;
import io.github.diskclique.formats.input.table.Doubts.Doubt;
import io.github.diskclique.formats.input.table.LineReader.Line;
import io.github.diskclique.formats.input.value.InputLimits;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * CSV and its relatives. A row's number is the line on which it starts.
 *
 * <p>Survey tools write names such as {@code "Attic} with no escaping. Telling such a mark from one
 * that opens a long cell takes a look at the lines below and a way back, which CSV libraries lack.
 */
public final class DelimitedTable implements Table {
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int MAX_TITLE_CHARS = 1 << 20;

  /** So many lines within one pair of quotation marks are enough to judge them by. */
  private static final int JUDGED_LINES = 100;

  private static final Doubt SHORT_ROW =
      new Doubt("with fewer cells than there are columns", "the last cells are taken as empty");
  private static final Doubt STRAY_QUOTE =
      new Doubt(
          "with a stray quotation mark",
          "it is taken as text, and the lines below it as rows of their own");
  private static final Doubt ROWS_IN_QUOTES =
      new Doubt(
          "with quotation marks around lines of which some look like rows",
          "they are taken as the text of one cell");

  private final TextReader text;
  private final LineReader lines;
  private final Delimiter delimiter;
  private final CellSplitter splitter;
  private final Doubts doubts = new Doubts("line");
  private int previousWidth;
  private long unendedRow;

  DelimitedTable(TextReader text, LineReader lines, Delimiter delimiter) {
    this.text = text;
    this.lines = lines;
    this.delimiter = delimiter;
    this.splitter = new CellSplitter(delimiter);
  }

  static Table open(Source source) throws IOException {
    return Opener.owning(
        source.openText(),
        text -> {
          String start = TextReader.head(text, SAMPLE_CHARS);
          // A line that the sample cuts within quotation marks would vote for the wrong delimiter.
          int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
          boolean isCut = start.length() == SAMPLE_CHARS && start.indexOf('"', lastBreak) > 0;
          Delimiter delimiter =
              Delimiter.detect(isCut && lastBreak > 0 ? start.substring(0, lastBreak + 1) : start);
          return new DelimitedTable(text, new LineReader(start, text), delimiter);
        });
  }

  /**
   * Starts at the first line whose cells pass the test, and never waits for the line after the row
   * that it returns. The result is empty if there is no such line.
   */
  public static Optional<Table> fromHeader(InputStream bytes, Predicate<Row> isHeader)
      throws IOException {
    TextReader text = new TextReader(bytes, null);
    LineReader lines = new LineReader("", text);
    long chars = 0;
    for (Line line; chars < MAX_TITLE_CHARS && (line = lines.next()) != null; ) {
      chars += line.text().length() + 1;
      for (Delimiter delimiter : Delimiter.values()) {
        if (delimiter.split(line.text()).stream().anyMatch(isHeader)) {
          lines.unread(List.of(line));
          return Optional.of(new DelimitedTable(text, lines, delimiter));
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
    for (Line line; (line = lines.next()) != null; ) {
      unendedRow = line.isEnded() ? 0 : line.number();
      List<String> cells =
          splitter.start(line.text()) == State.COMPLETE ? splitter.cells() : followQuote(line);
      Row row = new Row(line.number(), cells.toArray());
      if (row.filledWidth() > 0) {
        previousWidth = row.width();
        return row;
      }
    }
    return null;
  }

  @Override
  public void checkWidth(Row row, int columns) {
    if (row.width() > columns && row.filledWidth() > columns) {
      throw new BadInputException(
          mismatch(row, columns) + " (a cell that holds the delimiter needs quotation marks)");
    }
    if (row.width() < columns) {
      if (row.number() == unendedRow && doubts.count(SHORT_ROW) == 0) {
        throw new BadInputException(
            mismatch(row, columns) + " and the line has no end, so the file looks truncated");
      }
      // Some programs leave out the empty cells that end a row. Between spaces, any may be missing.
      if (delimiter == Delimiter.SPACES) {
        throw new BadInputException(mismatch(row, columns));
      }
      doubts.add(SHORT_ROW, row.number());
    }
  }

  @Override
  public Optional<String> encodingDoubt() {
    return text.caveat();
  }

  @Override
  public List<String> caveats() {
    return doubts.warnings();
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Returns the cells of a row whose first line leaves a quotation mark open. */
  private List<String> followQuote(Line first) throws IOException {
    List<Line> spanned = new ArrayList<>(List.of(first));
    State state = State.OPEN;
    long length = first.text().length();
    Line last = first;
    for (Line line; state == State.OPEN && (line = lines.next()) != null; last = line) {
      length += line.text().length() + 1;
      InputLimits.checkFieldLength(length);
      state = splitter.resume(line.breakBefore(), line.text());
      if (spanned.size() < JUDGED_LINES) {
        spanned.add(line);
        if (spanned.size() == JUDGED_LINES && QuotedSpan.of(spanned, delimiter).isAllRows()) {
          return retreat(spanned);
        }
      }
    }
    QuotedSpan span = QuotedSpan.of(spanned, delimiter);
    boolean mayRetreat = spanned.size() < JUDGED_LINES;
    if (state != State.COMPLETE) {
      if (mayRetreat && first.isEnded() && (previousWidth == 0 || span.width() == previousWidth)) {
        return retreat(spanned);
      }
      throw new IOException(
          "line "
              + first.number()
              + ": a quotation mark is not closed, or text follows the closing one");
    }
    if (span.width() == previousWidth || span.width() == splitter.cells().size()) {
      if (mayRetreat && span.isAllRows()) {
        return retreat(spanned);
      }
      if (span.holdsRows()) {
        doubts.add(ROWS_IN_QUOTES, first.number());
      }
    }
    unendedRow = last.isEnded() ? 0 : first.number();
    return splitter.cells();
  }

  /** Takes the first line as a row by itself, and leaves the others to be read again. */
  private List<String> retreat(List<Line> spanned) {
    Line first = spanned.get(0);
    lines.unread(spanned.subList(1, spanned.size()));
    if (delimiter != Delimiter.TAB || !first.text().endsWith("\t\"")) {
      doubts.add(STRAY_QUOTE, first.number());
    }
    return CellSplitter.cellsOf(first.text(), delimiter);
  }

  private static String mismatch(Row row, int columns) {
    return "the row has "
        + Text.count(row.width(), "cell")
        + " for "
        + Text.count(columns, "column");
  }
}
