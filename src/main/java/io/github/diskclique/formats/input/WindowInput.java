package io.github.diskclique.formats.input;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.formats.input.table.DelimitedTable;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Table;
import io.github.diskclique.formats.input.value.DecimalMark;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The windows of a delimited file with the columns minx, miny, maxx and maxy. Each is handed over
 * as soon as its line has arrived, so another program can hold a dialogue through a pipe.
 */
public final class WindowInput implements AutoCloseable {
  private static final List<String> BOUNDS = List.of("minx", "miny", "maxx", "maxy");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?inf(inity)?");

  /**
   * One row of the file.
   *
   * @param number 1 for the first window
   * @param cells the row's text, one for each of {@link #columns}
   */
  public record Window(
      long number, double minX, double minY, double maxX, double maxY, List<String> cells) {}

  private final String input;
  private final Origin origin;
  private final Table table;
  private final ColumnNames header;
  private final List<NumberColumn> bounds = new ArrayList<>();

  private WindowInput(String input, InputStream bytes) throws IOException {
    this.input = input;
    this.origin = Origin.of(input);
    this.table = fromHeader(bytes);
    this.header = new ColumnNames(requireNonNull(table.next()).texts());
    for (String name : BOUNDS) {
      List<Integer> columns = columnsFor(name, header.names());
      if (columns.size() > 1) {
        throw new IOException("several columns are named " + name);
      }
      bounds.add(
          new NumberColumn(
              columns.get(0),
              header.label(columns.get(0)),
              NumberColumn.Kind.PLAIN,
              List.of(),
              settledBy -> origin.read(() -> search(settledBy)),
              () -> bounds.stream().anyMatch(NumberColumn::hasDecimalCommas)));
    }
  }

  /** Opens a file, or standard input for {@code -}, and reads as far as its header. */
  public static WindowInput open(String input, InputStream standardInput) {
    Origin origin = Origin.of(input);
    InputStream bytes =
        input.equals(Origin.STANDARD_INPUT)
            ? standardInput
            : origin.read(() -> Files.newInputStream(Path.of(input)));
    try {
      return origin.read(() -> new WindowInput(input, bytes));
    } catch (RuntimeException e) {
      origin.close(bytes);
      throw e;
    }
  }

  /** Returns the names of all the file's columns. */
  public List<String> columns() {
    return header.names();
  }

  /**
   * Hands each window over. An {@link IllegalArgumentException} from the sink, as for a minimum
   * above its maximum, becomes an error that names the line.
   */
  public void forEach(Consumer<Window> sink) {
    long number = 0;
    for (Row row; (row = origin.next(table::next)) != null; ) {
      try {
        sink.accept(window(++number, row));
      } catch (IllegalArgumentException e) {
        throw origin.at("line " + row.number()).refusal(e);
      }
    }
  }

  @Override
  public void close() {
    origin.close(table);
  }

  private Window window(long number, Row row) {
    table.checkWidth(row, header.width());
    List<String> cells = IntStream.range(0, header.width()).mapToObj(row::text).toList();
    return new Window(number, bound(0, row), bound(1, row), bound(2, row), bound(3, row), cells);
  }

  private double bound(int which, Row row) {
    String text = bounds.get(which).text(row);
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return bounds.get(which).read(row);
  }

  /** Searches the whole file; a pipe has only the rows so far to go by. */
  private Optional<DecimalMark> search(Function<Row, Optional<DecimalMark>> settledBy)
      throws IOException {
    if (input.equals(Origin.STANDARD_INPUT) || !Files.isRegularFile(Path.of(input))) {
      return Optional.empty();
    }
    try (InputStream bytes = Files.newInputStream(Path.of(input))) {
      return NumberColumn.firstSettled(fromHeader(bytes)::next, settledBy);
    }
  }

  private static Table fromHeader(InputStream bytes) throws IOException {
    return DelimitedTable.fromHeader(
            bytes,
            row -> BOUNDS.stream().noneMatch(name -> columnsFor(name, row.texts()).isEmpty()))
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
