package io.github.diskclique.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.input.table.DataFile;
import io.github.diskclique.formats.input.table.DelimitedTable;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Notation;
import io.github.diskclique.formats.input.value.ValueReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The windows of a delimited file with the columns minx, miny, maxx and maxy. Each is handed over
 * as soon as its line has arrived, so another program can hold a dialogue through a pipe.
 */
public final class WindowInput implements AutoCloseable {
  private static final List<String> BOUNDS = List.of("minx", "miny", "maxx", "maxy");
  private static final List<String> PERIOD = List.of("from", "before");

  /**
   * One row of the file.
   *
   * @param number 1 for the first window
   * @param cells the row's text, one for each of {@link #columns}
   * @param from the start of its own period, if it has one; likewise its end
   */
  public record Window(
      long number,
      double minX,
      double minY,
      double maxX,
      double maxY,
      @Nullable Instant from,
      @Nullable Instant before,
      List<String> cells) {}

  private final String input;
  private final Location location;
  private final Consumer<String> warnings;
  private final Table table;
  private final ColumnNames header;
  private final List<NumberColumn> bounds = new ArrayList<>();
  private final DecimalMarks marks;
  private final TotalsRow totals = new TotalsRow(BOUNDS.size());
  private List<Integer> period = List.of();
  private @Nullable ValueReader times;

  private WindowInput(String input, BufferedReader text, Consumer<String> warnings)
      throws IOException {
    this.input = input;
    this.location = Location.of(input);
    this.warnings = location.warnings(warnings);
    this.table = fromHeader(text);
    this.header = new ColumnNames(requireNonNull(table.next()).texts());
    for (String name : BOUNDS) {
      int column = column(name);
      bounds.add(new NumberColumn(column, header.label(column), NumberColumn.Kind.PLAIN));
    }
    this.marks = new DecimalMarks(bounds, List.of());
  }

  /** Opens a file, or standard input for {@code -}, and reads as far as its header. */
  public static WindowInput open(
      String input, InputStream standardInput, Consumer<String> warnings) {
    Location location = Location.of(input);
    // A pipe can be read only once, so its encoding cannot be detected.
    BufferedReader text =
        location.read(
            () ->
                isFile(input)
                    ? DataFile.openText(Path.of(input))
                    : utf8(
                        input.equals(Location.STANDARD_INPUT)
                            ? standardInput
                            : Files.newInputStream(Location.path(input))));
    try {
      return location.read(() -> new WindowInput(input, text, warnings));
    } catch (RuntimeException e) {
      location.close(text);
      throw e;
    }
  }

  /** Returns the names of all the file's columns. */
  public List<String> columns() {
    return header.names();
  }

  /**
   * Gives each window its own period, if the file has the columns from and before.
   *
   * @param order that of their dates, unless they show their own
   */
  public void readPeriods(@Nullable DateOrder order) {
    if (PERIOD.stream().noneMatch(name -> columnsFor(name, header.names()).isEmpty())) {
      period = location.read(() -> PERIOD.stream().map(this::column).toList());
      times = new ValueReader("from or before", () -> notationOfPeriods(order), null);
    }
  }

  /**
   * Hands each window over. A {@link InvalidInputException} from the sink, as for a minimum above
   * its maximum, becomes an error that names the line.
   */
  public void forEach(Consumer<Window> sink) {
    long number = 0;
    for (Row row; (row = location.next(table)) != null; ) {
      try {
        double[] box = box(row);
        if (box == null) {
          warnings.accept("line " + row.number() + " is a row of totals, and is left out");
        } else {
          String[] cells = new String[header.width()];
          Arrays.setAll(cells, row::text);
          sink.accept(
              new Window(
                  ++number,
                  box[0],
                  box[1],
                  box[2],
                  box[3],
                  time(row, 0),
                  time(row, 1),
                  List.of(cells)));
        }
      } catch (InvalidInputException e) {
        throw location.at("line " + row.number()).refusal(e);
      }
    }

    table.warnings().forEach(warnings);
  }

  @Override
  public void close() {
    location.close(table);
  }

  /** Returns the row's bounds, or null for a row of totals, which has their sums or none at all. */
  private double @Nullable [] box(Row row) {
    if (lacksBounds(row) && TotalsRow.isLabelled(row)) {
      return null;
    }
    table.checkWidth(row, header.width());
    marks.settleFor(row, this::survey);
    double[] box = new double[bounds.size()];
    Arrays.setAll(box, at -> read(bounds.get(at), row));
    if (totals.areIn(row, box)) {
      return null;
    }
    totals.add(box);
    return box;
  }

  private boolean lacksBounds(Row row) {
    for (NumberColumn bound : bounds) {
      if (!bound.isMissing(row)) {
        return false;
      }
    }
    return true;
  }

  private double read(NumberColumn bound, Row row) {
    double plain = bound.hasMark(row) ? Double.NaN : DecimalMark.parseBound(bound.text(row));
    return Double.isNaN(plain) ? bound.read(row, marks) : plain;
  }

  private int column(String name) {
    List<Integer> columns = columnsFor(name, header.names());
    if (columns.size() > 1) {
      throw new InvalidInputException("several columns are named " + name);
    }
    return columns.get(0);
  }

  /** Returns one end of the row's period. An empty cell leaves it open. */
  private @Nullable Instant time(Row row, int end) {
    String cell = times == null ? "" : row.text(period.get(end));
    return times == null || cell.isEmpty() ? null : times.start(cell);
  }

  private Notation notationOfPeriods(@Nullable DateOrder otherwise) {
    Notation.Survey dates = new Notation.Survey(false);
    survey(
        row -> {
          period.forEach(column -> dates.add(row.text(column)));
          return false;
        });
    boolean isShown = dates.result().orders().size() == 1;
    return isShown || otherwise == null
        ? dates.result()
        : new Notation(Set.of(), Set.of(otherwise));
  }

  /** Searches the whole file; a pipe has only the rows so far to go by. */
  private void survey(Predicate<Row> isLast) {
    if (isFile(input)) {
      location.read(
          () -> {
            try (BufferedReader text = DataFile.openText(Path.of(input))) {
              return fromHeader(text).find(isLast);
            }
          });
    }
  }

  private static boolean isFile(String input) {
    return !input.equals(Location.STANDARD_INPUT) && Files.isRegularFile(Location.path(input));
  }

  private static BufferedReader utf8(InputStream pipe) {
    return new BufferedReader(new InputStreamReader(pipe, UTF_8.newDecoder()));
  }

  private static Table fromHeader(BufferedReader text) throws IOException {
    return DelimitedTable.fromHeader(
            text, row -> BOUNDS.stream().noneMatch(name -> columnsFor(name, row.texts()).isEmpty()))
        .orElseThrow(
            () -> new IOException("found no header with the columns minx, miny, maxx and maxy"));
  }

  /** Matches "minx" to "MinX", "min_x" and "Min X". */
  private static List<Integer> columnsFor(String bound, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).replaceAll("[\\h_-]", "").equalsIgnoreCase(bound))
        .boxed()
        .toList();
  }
}
