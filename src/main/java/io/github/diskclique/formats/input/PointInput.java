package io.github.diskclique.formats.input;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.Length;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.internal.geometry.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/**
 * The points of a file, read once and in order. Its space and columns are settled on opening.
 *
 * <p>Bad input gives an {@link InputException}, and input past a limit a {@link
 * LimitExceededException}. Not safe for several threads.
 */
public final class PointInput implements AutoCloseable {
  private final InputRequest request;
  private final OpenLayer layer;
  private final Consumer<String> warnings;
  private final PositionReader positions;
  private final Attributes attributes;
  private final Plausibility plausibility;
  private final SkippedRows skipped = new SkippedRows();
  private boolean consumed;
  private long wantedRows;

  private PointInput(InputRequest request, OpenLayer layer, Consumer<String> warnings)
      throws IOException {
    this.request = request;
    this.layer = layer;
    this.warnings = layer.origin().warnings(warnings);
    DataRows rows = layer.rows();
    if (rows.header().width() == 0 && rows.schema().naming() == Schema.Naming.IN_ROWS) {
      throw new IOException("the file is empty");
    }
    NumberColumns numbers = new NumberColumns(rows, layer.origin());
    positions = new PositionReader(rows, request, numbers, this.warnings);
    attributes = new Attributes(rows, request, numbers);
    plausibility = new Plausibility(positions.system());
  }

  /** Opens an input. Each warning is one line, and most come after the last point. */
  public static PointInput open(
      InputRequest request, InputStream standardInput, Consumer<String> warnings) {
    OpenLayer layer =
        OpenLayer.open(
            request.input(),
            request.layer(),
            request.position(),
            new OpenLayer.Content("points", rows -> holdsPoints(rows, request)),
            standardInput);
    try {
      return layer.origin().read(() -> new PointInput(request, layer, warnings));
    } catch (RuntimeException e) {
      layer.close();
      throw e;
    }
  }

  /** Returns the space of the points. */
  public Space space() {
    return positions.system().space();
  }

  /** Returns one line that names the file, and the columns, system and unit in use. */
  public String description() {
    int titles = layer.rows().titleRows();
    return Text.printable(
        layer.origin().name()
            + ": "
            + positions
            + attributes
            + "; "
            + positions.system()
            + ", in "
            + Length.unitOf(space())
            + (titles == 0 ? "" : "; " + Text.count(titles, "title row") + " passed over"));
  }

  /** Names the row of a point, as in "sites.csv, line 7". */
  public String place(long row) {
    return Text.printable(layer.at(row).name());
  }

  /**
   * Hands each point over, and returns how many there were. An {@link IllegalArgumentException}
   * from the sink becomes an error that names the row.
   */
  public long forEach(Consumer<InputPoint> sink) {
    if (consumed) {
      throw new IllegalStateException("the points have been read already");
    }
    consumed = true;

    RepeatedIds ids = new RepeatedIds();
    long dataRows = 0;

    long count = 0;
    for (Row row; (row = layer.next()) != null; ) {
      dataRows++;

      List<InputPoint> points = pointsOf(row, dataRows);
      if (request.id() != null && !points.isEmpty()) {
        ids.add(points.get(0).id());
      }
      for (InputPoint point : points) {
        plausibility.add(point);
        handOver(point, sink);
        count++;
      }
    }
    layer.rows().caveats().forEach(warnings);
    skipped.report(layer.rows().schema().rowNoun(), warnings);
    plausibility.report(warnings);
    ids.report(this::firstId, warnings);
    if (count == 0) {
      warnings.accept(
          wantedRows == 0 && dataRows > 0
              ? "no row matches --where, so there are no points"
              : "there are no points");
    }
    return count;
  }

  @Override
  public void close() {
    layer.close();
  }

  /** Finds an id in a second pass, so that the first need not keep any. */
  private String firstId(Predicate<String> test) {
    return layer
        .origin()
        .read(
            () -> {
              try (DataRows rows = layer.rows().reopen()) {
                for (Row row; (row = rows.next()) != null; ) {
                  String id = attributes.id(row, 0);
                  if (test.test(id)) {
                    return id;
                  }
                }
                throw new IOException("the file changed while it was being read");
              }
            });
  }

  private void handOver(InputPoint point, Consumer<InputPoint> sink) {
    try {
      sink.accept(point);
    } catch (IllegalArgumentException e) {
      throw layer.at(point.row()).refusal(e);
    }
  }

  private List<InputPoint> pointsOf(Row row, long dataRowNumber) {
    try {
      // Cells that have slid could fail --where, and the row would vanish unseen.
      layer.rows().checkWidth(row);
      if (!attributes.isWanted(row)) {
        return List.of();
      }
      wantedRows++;
      List<Coordinate> places = positions.read(row);
      if (places.isEmpty()) {
        return skip(row, "no position");
      }
      plausibility.checkNotTotal(row, places.get(0));
      long weight = attributes.weight(row);
      if (weight == 0) {
        return skip(row, "weight 0");
      }
      String id = Limits.checkId(attributes.id(row, dataRowNumber));
      double z = attributes.z(row);
      double radius = attributes.radius(row);
      String plane = attributes.plane(row);
      List<InputPoint> points = new ArrayList<>(places.size());
      for (Coordinate place : places) {
        points.add(new InputPoint(id, place.x, place.y, weight, z, radius, plane, row.number()));
      }
      return points;
    } catch (NumberColumn.AmbiguousException e) {
      throw layer.at(row.number()).refusal(e);
    } catch (IllegalArgumentException e) {
      if (request.skipInvalid()) {
        skipped.addInvalid(row, e);
        return List.of();
      }
      Origin place = layer.at(row.number());
      throw e instanceof LimitExceededException
          ? place.refusal(e)
          : place.error(e.getMessage() + "; --skip-invalid skips such rows");
    }
  }

  private List<InputPoint> skip(Row row, String lack) {
    if (request.strict()) {
      throw layer.at(row.number()).error("the row has " + lack + ", which --strict refuses");
    }
    skipped.add(row, "with " + lack);
    return List.of();
  }

  private static boolean holdsPoints(DataRows rows, InputRequest request) {
    List<String> named = request.position().names();
    if (!named.isEmpty()) {
      return !rows.sample().isEmpty()
          && named.stream()
              .allMatch(
                  column ->
                      rows.header().has(column)
                          || (Header.isNumber(column)
                              && Integer.parseInt(column) <= rows.header().width()));
    }
    return rows.schema().hasGeometry()
        ? rows.hasGeometryOfDimension(0)
        : !rows.sample().isEmpty() && !Position.candidates(rows).isEmpty();
  }
}
