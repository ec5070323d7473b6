package io.github.diskclique.formats.input;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.crs.Length;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.internal.geometry.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/** Turns the rows of one layer into points. */
final class LayerPoints {
  private final InputRequest request;
  private final OpenLayer layer;
  private final Consumer<String> warnings;
  private final PositionReader positions;
  private final PointFields fields;
  private final TextColumns.Binding texts;
  private final FilterAudit filter;
  private final Plausibility plausibility;
  private final SkippedRows skipped = new SkippedRows();

  LayerPoints(InputRequest request, OpenLayer layer, TextColumns text, Consumer<String> warnings)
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
    fields = new PointFields(rows, request, numbers);
    filter = new FilterAudit(rows.resolve(names -> RowFilter.parse(request.where(), names)));
    if (text.wantsAll()) {
      rows.findLateColumns();
    }
    texts = rows.resolve(text::bind);
    plausibility = new Plausibility(positions.system());
  }

  Space space() {
    return positions.system().space();
  }

  /** Returns the columns, system and unit in use. */
  String description() {
    int titles = layer.rows().titleRows();
    return positions.toString()
        + fields
        + "; "
        + positions.system()
        + ", in "
        + Length.unitOf(space())
        + (titles == 0 ? "" : "; " + Text.count(titles, "title row") + " passed over");
  }

  /**
   * Hands over the points of each row that has some, and returns the number of data rows so far.
   *
   * @param rowsBefore the data rows of earlier files, after which default ids go on
   * @param placeOffset what to add to a row's number, so that it tells its file too
   */
  long read(long rowsBefore, long placeOffset, Consumer<List<InputPoint>> sink) {
    long dataRows = rowsBefore;
    boolean any = false;
    for (Row row; (row = layer.next()) != null; ) {
      List<InputPoint> points = pointsOf(row, ++dataRows, placeOffset + row.number());
      if (!points.isEmpty()) {
        any = true;
        points.forEach(plausibility::add);
        sink.accept(points);
      }
    }
    layer.rows().caveats().forEach(warnings);
    skipped.report(layer.rows().schema().rowNoun(), warnings);
    plausibility.report(warnings);
    filter.report(warnings);
    if (!any && !filter.refusedAll()) {
      warnings.accept("there are no points");
    }
    return dataRows;
  }

  private List<InputPoint> pointsOf(Row row, long dataRowNumber, long place) {
    try {
      // Cells that have slid could fail --where, and the row would vanish unseen.
      layer.rows().checkWidth(row);
      if (!filter.test(row::cell)) {
        return List.of();
      }
      List<Coordinate> places = positions.read(row);
      if (places.isEmpty()) {
        return skip(row, "no position");
      }
      plausibility.checkNotTotal(row, places.get(0));
      long weight = fields.weight(row);
      if (weight == 0) {
        return skip(row, "weight 0");
      }
      String id = Limits.checkId(fields.id(row, dataRowNumber));
      double z = fields.z(row);
      double radius = fields.radius(row);
      String plane = fields.plane(row);
      List<String> kept = texts.read(row);
      List<InputPoint> points = new ArrayList<>(places.size());
      for (Coordinate at : places) {
        points.add(new InputPoint(id, at.x, at.y, weight, z, radius, plane, kept, place));
      }
      return points;
    } catch (NumberColumn.AmbiguousException e) {
      throw layer.at(row.number()).refusal(e);
    } catch (IllegalArgumentException e) {
      if (request.skipInvalid()) {
        skipped.addInvalid(row, e);
        return List.of();
      }
      Origin at = layer.at(row.number());
      throw e instanceof LimitExceededException
          ? at.refusal(e)
          : at.error(e.getMessage() + "; --skip-invalid skips such rows");
    }
  }

  private List<InputPoint> skip(Row row, String lack) {
    if (request.strict()) {
      throw layer.at(row.number()).error("the row has " + lack + ", which --strict refuses");
    }
    skipped.add(row, "with " + lack);
    return List.of();
  }

  /** Finds an id in a second pass, so that the first need not keep any. */
  Optional<String> firstId(Predicate<String> test) {
    return layer
        .origin()
        .read(
            () -> {
              try (DataRows rows = layer.rows().reopen()) {
                for (Row row; (row = rows.next()) != null; ) {
                  String id = fields.id(row, 0);
                  if (test.test(id)) {
                    return Optional.of(id);
                  }
                }
                return Optional.empty();
              }
            });
  }
}
