package io.github.diskclique.formats.input;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.internal.work.BadInputException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The points of one or more files, read once and in order. The space and the columns of every file
 * are settled on opening.
 *
 * <p>Bad input gives an {@link InputException}, and input past a limit a {@link
 * LimitExceededException}. Not safe for several threads.
 */
public final class PointInput implements AutoCloseable {
  /** A point's place holds its row's number in these low bits, and its file's index above. */
  private static final int ROW_BITS = 40;

  private final InputRequest request;
  private final Consumer<String> warnings;
  private final TextColumns textColumns;
  private final List<OpenLayer> layers = new ArrayList<>();
  private final List<LayerPoints> readers = new ArrayList<>();
  private boolean consumed;
  private long count;

  private PointInput(InputRequest request, Consumer<String> warnings) {
    this.request = request;
    this.warnings = warnings;
    this.textColumns = new TextColumns(request.extras().texts());
  }

  /** Opens the inputs. Each warning is one line, and most come after the last point of a file. */
  public static PointInput open(
      InputRequest request, InputStream standardInput, Consumer<String> warnings) {
    PointInput points = new PointInput(request, warnings);
    try {
      request.inputs().forEach(input -> points.add(input, standardInput));
      return points;
    } catch (RuntimeException e) {
      points.close();
      throw e;
    }
  }

  /** Returns the space of the points. */
  public Space space() {
    return readers.get(0).space();
  }

  /** Returns one line that names the files, and the columns, system and unit in use. */
  public String description() {
    Map<String, List<String>> filesByReading = new LinkedHashMap<>();
    for (int file = 0; file < readers.size(); file++) {
      filesByReading
          .computeIfAbsent(readers.get(file).description(), reading -> new ArrayList<>())
          .add(layers.get(file).origin().name());
    }
    return Text.printable(
        filesByReading.entrySet().stream()
            .map(alike -> nameAll(alike.getValue()) + ": " + alike.getKey())
            .collect(joining(". ")));
  }

  /** Returns the names of all the columns asked for by {@link ExtraColumns#withText}, each once. */
  public List<String> textColumns() {
    return textColumns.names();
  }

  /** Returns those of {@link #textColumns()} that one flag asked for, in its order. */
  public List<String> textColumns(String flag) {
    return textColumns.names(flag);
  }

  /** Names the row of a point, as in "sites.csv, line 7". */
  public String place(long row) {
    return Text.printable(originOf(row).name());
  }

  /**
   * Hands each point over, and returns how many there were. A {@link BadInputException} or {@link
   * LimitExceededException} from the sink becomes an error that names the row.
   */
  public long forEach(Consumer<InputPoint> sink) {
    if (consumed) {
      throw new IllegalStateException("the points have been read already");
    }
    consumed = true;
    RepeatedIds ids = new RepeatedIds();
    long rows = 0;
    for (int file = 0; file < readers.size(); file++) {
      rows =
          readers
              .get(file)
              .read(
                  rows,
                  (long) file << ROW_BITS,
                  points -> {
                    if (request.id() != null) {
                      ids.add(points.get(0).id());
                    }
                    points.forEach(point -> handOver(point, sink));
                  });
    }
    ids.report(this::firstId, allFiles().warnings(warnings));
    return count;
  }

  @Override
  public void close() {
    layers.forEach(OpenLayer::close);
  }

  private void add(String input, InputStream standardInput) {
    OpenLayer layer =
        OpenLayer.open(
            input,
            request.layer(),
            request.position(),
            new OpenLayer.Content("points", rows -> holdsPoints(rows, request)),
            standardInput);
    layers.add(layer);
    LayerPoints reader =
        layer.origin().read(() -> new LayerPoints(request, layer, textColumns, warnings));
    readers.add(reader);
    if (!reader.space().equals(space())) {
      throw layer
          .origin()
          .error(
              "its points are in %s, but those of %s are in %s; convert the files to one system"
                  .formatted(reader.space(), layers.get(0).origin().name(), space()));
    }
  }

  private Origin originOf(long place) {
    return layers.get((int) (place >>> ROW_BITS)).at(place & ((1L << ROW_BITS) - 1));
  }

  private Origin allFiles() {
    return new Origin(nameAll(layers.stream().map(layer -> layer.origin().name()).toList()));
  }

  private static String nameAll(List<String> files) {
    return files.size() <= 2
        ? String.join(" and ", files)
        : files.get(0) + " and " + Text.count(files.size() - 1, "more file");
  }

  private String firstId(Predicate<String> test) {
    return readers.stream()
        .flatMap(reader -> reader.firstId(test).stream())
        .findFirst()
        .orElseThrow(() -> allFiles().error("the file changed while it was being read"));
  }

  private void handOver(InputPoint point, Consumer<InputPoint> sink) {
    try {
      sink.accept(point);
      count++;
    } catch (BadInputException | LimitExceededException e) {
      throw originOf(point.row()).refusal(e);
    }
  }

  private static boolean holdsPoints(DataRows rows, InputRequest request) {
    List<String> named = request.position().names();
    if (!named.isEmpty()) {
      return !rows.sample().isEmpty()
          && named.stream()
              .allMatch(
                  column ->
                      rows.header().has(column)
                          || (ColumnNames.isNumber(column)
                              && Integer.parseInt(column) <= rows.header().width()));
    }
    return rows.schema().hasGeometry()
        ? rows.hasGeometryOfDimension(0)
        : !rows.sample().isEmpty() && !Position.candidates(rows).isEmpty();
  }
}
