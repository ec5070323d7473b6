package io.github.diskclique.formats.input;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.InputRequest.LayerRequest;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Cells;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The data of a grid, less its titles and headers. The grid may be several files joined: each is
 * read under its own header, and its cells are moved into the columns of the first.
 */
final class ConcatenatedTable implements Table {
  /** A # that does not begin one of a spreadsheet's errors, such as #N/A. */
  private static final Pattern COMMENT = Pattern.compile("#(?!N/A$|[A-Z/0]+[!?]$)");

  private final Table grid;
  private final LayerRequest request;
  private final TableHead start;
  private final List<String> columns;
  private final Schema schema;
  private final Deque<Row> ahead;
  private final Optional<Row> doubtfulTitle;
  private TableSection section;
  private @Nullable Row lastAsWritten;

  private @Nullable IntPredicate isUsed;
  private long firstHashed;
  private boolean hasUnhashed;

  ConcatenatedTable(Table grid, LayerRequest request) throws IOException {
    this.request = request;
    this.grid = grid;
    this.start = TableHead.find(Preview.firstRows(grid, row -> 0), request.position());
    this.columns = new ArrayList<>(start.names());
    String noun = grid.schema().rowNoun();
    this.schema =
        new Schema(noun, Schema.Naming.IN_ROWS, Collections.unmodifiableList(columns), false, null);
    this.ahead = new ArrayDeque<>(start.data());
    this.section = TableSection.first(start);
    doubtfulTitle =
        start.titles().stream()
            .filter(row -> !isHashed(row) && start.mayHoldPosition(row))
            .findFirst();
  }

  @Override
  public int titles() {
    return start.titles().size();
  }

  @Override
  public void narrowTo(Set<Integer> used) {
    isUsed = used::contains;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (Row row; (row = pull()) != null; ) {
      if ((section.isPlainlyData(row) || !startsSection(row))
          && !(request.comments() && isHashed(row))) {
        lastAsWritten = row;
        return section.arrange(row);
      }
    }
    return null;
  }

  @Override
  public void checkLastRow() {
    Row row = requireNonNull(lastAsWritten);
    checkHashes(row);
    doubtfulTitle.ifPresent(
        title -> Doubt.TITLES.raise(request.allowed(), schema.rowNoun() + " " + title.number()));
    if (isUsed != null && section.arrange(row).hasUnsavedFormula(isUsed)) {
      throw Doubt.UNSAVED_FORMULA.refusal("a cell in use has one");
    }
    if (!section.isPlainlyData(row) && section.isForeignHeader(row)) {
      throw RowFault.unadvisable(
          "a header that does not match the first begins here; give each part as a file of its own");
    }
    grid.checkWidth(row, section.width());
    if (row.width() != section.width()
        && !TableHead.hasValues(row, section.position())
        && start.isOtherwiseDelimited(row)) {
      throw RowFault.unskippable(
          "the row has another delimiter than the rest; give each part as a file of its own");
    }
  }

  @Override
  public List<String> warnings() {
    List<String> notes = new ArrayList<>(grid.warnings());
    Row header = start.header();
    long above =
        start.data().stream()
            .filter(row -> header != null && row.number() < header.number())
            .count();
    if (above > 0) {
      notes.add(
          "%s with a position above the header, first on %s %s; such rows are read as data"
              .formatted(Text.count(above, "row"), schema.rowNoun(), start.data().get(0).number()));
    }
    return notes;
  }

  @Override
  public void close() throws IOException {
    grid.close();
  }

  /** Where every row begins with #, the sign is part of an id. */
  private void checkHashes(Row row) {
    if (!isHashed(row)) {
      hasUnhashed = true;
    } else if (firstHashed == 0) {
      firstHashed = row.number();
    }
    if (hasUnhashed && firstHashed > 0) {
      Doubt.HASHES.raise(request.allowed(), "the first is line " + firstHashed);
    }
  }

  /** A sheet has no comment lines. */
  private boolean isHashed(Row row) {
    return row.cell(0) instanceof String text
        && text.startsWith("#")
        && schema.rowNoun().equals("line")
        && COMMENT.matcher(text).lookingAt();
  }

  private @Nullable Row pull() throws IOException {
    return ahead.isEmpty() ? grid.next() : ahead.pop();
  }

  /** If the row is a header, or a title above one, goes on below that header. */
  private boolean startsSection(Row first) throws IOException {
    List<Row> seen = new ArrayList<>();
    for (Row row = first; row != null; row = pull()) {
      Optional<TableSection> next = section.next(row, columns);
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
        : !TableHead.hasValues(row, position);
  }
}
