package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.InputRequest.PositionColumns;
import io.github.diskclique.formats.input.table.Doubts;
import io.github.diskclique.formats.input.table.Doubts.Doubt;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of a grid, less its titles and headers. The grid may be several files joined: each is
 * read under its own header, and its cells are moved into the columns of the first.
 */
final class JoinedGrid implements Table {
  private static final Doubt ABOVE_HEADER =
      new Doubt("with a position above the header", "such rows are read as data");
  private static final Doubt DOUBTFUL_TITLE =
      new Doubt(
          "above the data with what may be a position",
          "such rows do not fit the columns, and are passed over as titles");

  private final Table grid;
  private final GridStart start;
  private final List<String> columns;
  private final Schema schema;
  private final Doubts doubts;
  private final Deque<Row> ahead;
  private GridSection section;
  private @Nullable Row lastAsWritten;

  JoinedGrid(Table grid, PositionColumns flags) throws IOException {
    this.grid = grid;
    this.start = GridStart.find(Preview.firstRows(grid, row -> 0), flags);
    this.columns = new ArrayList<>(start.names());
    String noun = grid.schema().rowNoun();
    this.schema =
        new Schema(noun, Schema.Naming.IN_ROWS, Collections.unmodifiableList(columns), false, null);
    this.doubts = new Doubts(noun);
    this.ahead = new ArrayDeque<>(start.data());
    this.section = GridSection.first(start);
    Row header = start.header();
    start.data().stream()
        .filter(row -> header != null && row.number() < header.number())
        .forEach(row -> doubts.add(ABOVE_HEADER, row.number()));
    start.titles().stream()
        .filter(start::mayHoldPosition)
        .forEach(row -> doubts.add(DOUBTFUL_TITLE, row.number()));
  }

  /** Returns the number of rows that were passed over above the first header or the data. */
  int titles() {
    return start.titles().size();
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (Row row; (row = pull()) != null; ) {
      if (section.isPlainlyData(row) || !startsSection(row)) {
        lastAsWritten = row;
        return section.arrange(row);
      }
    }
    return null;
  }

  /** Returns whether the last row begins as a comment does. */
  boolean isLastRowCommented() {
    return lastAsWritten != null
        && lastAsWritten.cell(0) instanceof String text
        && text.startsWith("#");
  }

  /**
   * Checks the last row as it was written, under its own header.
   *
   * @throws BadInputException if its cells have slid, or it is a header that cannot be followed
   */
  void checkLastRow() {
    Row row = lastAsWritten;
    if (row != null) {
      if (!section.isPlainlyData(row) && section.isForeignHeader(row)) {
        throw RowFault.unadvisable(
            "a header that does not match the first begins here; give each part as a file of its own");
      }
      grid.checkWidth(row, section.width());
    }
  }

  @Override
  public List<String> caveats() {
    return Stream.concat(grid.caveats().stream(), doubts.warnings().stream()).toList();
  }

  @Override
  public void close() throws IOException {
    grid.close();
  }

  private @Nullable Row pull() throws IOException {
    return ahead.isEmpty() ? grid.next() : ahead.pop();
  }

  /** If the row is a header, or a title above one, goes on below that header. */
  private boolean startsSection(Row first) throws IOException {
    List<Row> seen = new ArrayList<>();
    for (Row row = first; row != null; row = pull()) {
      Optional<GridSection> next = section.next(row, columns);
      if (next.isPresent()) {
        section = next.get();
        return true;
      }
      seen.add(row);
      // More titles than the first log has are likelier its last row, cut short.
      if (seen.size() > titles() || !mayBeTitle(row)) {
        break;
      }
    }
    for (int at = seen.size() - 1; at > 0; at--) {
      ahead.push(seen.get(at));
    }
    return false;
  }

  /** A row of full width with no position, or half of one, is data that must be reported. */
  private boolean mayBeTitle(Row row) {
    if (start.mayHoldPosition(row)) {
      return false;
    }
    List<Integer> position = section.position();
    return row.width() == section.width()
        ? position.stream()
            .map(row::text)
            .noneMatch(
                text -> Cells.isMissing(text) || Cells.isNumeric(text) || Cells.isPosition(text))
        : !GridStart.hasValues(row, position);
  }
}
