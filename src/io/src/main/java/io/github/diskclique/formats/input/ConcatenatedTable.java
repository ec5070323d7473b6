package io.github.diskclique.formats.input;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.AxisName.Pair;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.InputLimit;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The data of a grid, less its titles and headers. The grid may be several files joined: each is
 * read under its own header, and its cells are moved into the columns of the first.
 */
final class ConcatenatedTable implements Table {
  /** A # that does not begin one of a spreadsheet's errors, such as #N/A. */
  private static final Pattern COMMENT = Pattern.compile("#(?!N/A$|[A-Z/0]+[!?]$)");

  private final Table grid;
  private final InputRequest request;
  private final TableHead start;
  private final List<String> columns;
  private final Schema schema;
  private final Deque<Row> ahead;
  private final Optional<Row> doubtfulTitle;
  private Section section;
  private @Nullable Row lastAsWritten;

  private @Nullable IntPredicate isUsed;
  private long firstHashed;
  private boolean hasUnhashed;

  ConcatenatedTable(Table grid, InputRequest request) throws IOException {
    this.request = request;
    this.grid = grid;
    this.start = TableHead.find(Preview.firstRows(grid, row -> 0), request);
    this.columns = new ArrayList<>(start.names());
    String noun = grid.schema().rowNoun();
    this.schema =
        new Schema(noun, Schema.Naming.IN_ROWS, Collections.unmodifiableList(columns), false, null);
    this.ahead = new ArrayDeque<>(start.data());
    this.section = Section.first(start);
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
          && !(request.comments && isHashed(row))) {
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
        title -> Doubt.TITLES.raise(request.allowed, schema.rowNoun() + " " + title.number()));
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
      Doubt.HASHES.raise(request.allowed, "the first is line " + firstHashed);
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
      Optional<Section> next = section.next(row, columns);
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

  /** The rows of a grid under one header, and where their cells belong among the grid's columns. */
  private static final class Section {
    private static final int UNMATCHED = -1;

    private final TableHead start;
    private final int width;
    private final List<Integer> position;

    /** For each cell, its column; null where they are the same. */
    private final int @Nullable [] columnOf;

    private final int gridWidth;
    private final boolean namesStartAsValues;

    private Section(TableHead start, int width, int @Nullable [] columnOf) {
      this.start = start;
      this.width = width;
      this.columnOf = columnOf;
      this.gridWidth = columnOf == null ? width : Arrays.stream(columnOf).max().orElse(0) + 1;
      Row header = start.header();
      this.namesStartAsValues =
          header != null
              && start.position().stream().map(header::cell).anyMatch(Cells::startsAsValue);
      this.position =
          columnOf == null
              ? start.position()
              : start.position().stream().map(column -> indexOf(column, columnOf)).toList();
    }

    static Section first(TableHead start) {
      return new Section(start, start.names().size(), null);
    }

    int width() {
      return width;
    }

    /** Returns the cells that hold the position, as they are written. */
    List<Integer> position() {
      return position;
    }

    Row arrange(Row row) {
      return columnOf == null ? row : row.rearranged(columnOf, gridWidth);
    }

    /** A cheap test that nearly every row of data passes, and no header. */
    boolean isPlainlyData(Row row) {
      if (position.isEmpty() || namesStartAsValues) {
        return false;
      }
      for (int column : position) {
        if (!Cells.startsAsValue(row.cell(column))) {
          return false;
        }
      }
      return true;
    }

    /**
     * Returns the section that the row heads, if it is a header with the first one's position.
     *
     * @param columns the grid's columns, to which any new ones are added
     */
    Optional<Section> next(Row row, List<String> columns) {
      Row header = start.header();
      if (header != null
          && row.text(0).equals(header.text(0))
          && row.texts().equals(header.texts())) {
        return Optional.of(first(start));
      }
      if (header == null || position.isEmpty() || !mayBeHeader(row)) {
        return Optional.empty();
      }
      List<String> names = row.texts();
      int[] matched = matchByName(names, columns);
      for (int column : start.position()) {
        if (indexOf(column, matched) < 0 && !matchByAxis(column, names, matched)) {
          return Optional.empty();
        }
      }
      for (int cell = 0; cell < matched.length; cell++) {
        if (matched[cell] == UNMATCHED) {
          matched[cell] = columns.size();
          columns.add(names.get(cell));
        }
      }
      InputLimit.COLUMNS.check(columns.size());
      return Optional.of(new Section(start, matched.length, matched));
    }

    /** Returns whether a row that heads no section is a header all the same. */
    boolean isForeignHeader(Row row) {
      return mayBeHeader(row) && TableHead.isHeaderAlone(row);
    }

    /** A row with no position is data, even if other cells have ticks such as "x" and "Y". */
    private boolean mayBeHeader(Row row) {
      return (row.width() != width || !position.stream().map(row::text).allMatch(Cells::isMissing))
          && !TableHead.hasValues(row, position);
    }

    /** Matches the nth cell of a name to the nth column of that name. */
    private static int[] matchByName(List<String> names, List<String> columns) {
      Map<String, List<Integer>> free = new HashMap<>();
      for (int column = 0; column < columns.size(); column++) {
        free.computeIfAbsent(ColumnNames.fold(columns.get(column)), name -> new ArrayList<>())
            .add(column);
      }
      return names.stream()
          .map(name -> free.getOrDefault(ColumnNames.fold(name), List.of()))
          .mapToInt(same -> same.isEmpty() ? UNMATCHED : same.remove(0))
          .toArray();
    }

    /** Matches a column such as "lat" to the one cell such as "Latitude", if there is one. */
    private boolean matchByAxis(int column, List<String> names, int[] matched) {
      Optional<AxisName> axis =
          column < start.names().size()
              ? AxisName.loosely(start.names().get(column))
              : Optional.empty();
      List<Pair> pairs = Pair.in(names);
      if (axis.isEmpty() || pairs.size() != 1) {
        return false;
      }
      int cell = axis.get().isX() ? pairs.get(0).x() : pairs.get(0).y();
      boolean matches =
          matched[cell] == UNMATCHED
              && AxisName.loosely(names.get(cell)).filter(axis.get()::isSameAxis).isPresent();
      matched[cell] = matches ? column : matched[cell];
      return matches;
    }

    private static int indexOf(int column, int[] columnOf) {
      return IntStream.range(0, columnOf.length)
          .filter(cell -> columnOf[cell] == column)
          .findFirst()
          .orElse(UNMATCHED);
    }
  }
}
