package io.github.diskclique.spark;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Wkb;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.parts.PartPoint;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Turns selected rows into checked points. Not thread-safe. */
final class RowDecoder {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
  private static final int MAX_NUMBER_LENGTH = 400;
  private static final String[] NO_TEXTS = {};

  private final Layout layout;
  private final Space space;
  private final UnaryOperator<Coordinate> conversion;
  private final Set<String> keptColumns;

  RowDecoder(Layout layout) {
    this.layout = layout;
    this.space = layout.reference().space();
    this.conversion = layout.reference().conversion();
    this.keptColumns = Set.copyOf(layout.keptColumns());
  }

  Points.Entry decode(Row row) {
    String id = id(row, "/");
    try {
      if (row.getBoolean(layout.corrupt())) {
        throw new InvalidInputException("its line does not fit the header");
      }
      if (id.isEmpty()) {
        throw new InvalidInputException("an id is required");
      }
      Coordinate at = conversion.apply(position(row));
      PartPoint point =
          new PartPoint(
              Limits.checkId(id),
              Limits.checkX(space, at.x),
              Limits.checkY(space, at.y),
              weight(row),
              texts(row));
      Limits.checkAttributes(point.attributes(layout.keptColumns()), keptColumns);
      String key = layout.idCells() == 1 ? id : id(row, "\0");
      return new Points.Entry(point, "", true, key, "");
    } catch (InvalidInputException e) {
      return Points.Entry.bad(
          (id.isEmpty() ? "a row with no id" : "the row with id " + Messages.quote(id))
              + ": "
              + e.getMessage());
    }
  }

  private String id(Row row, String joint) {
    String id = text(row.get(layout.firstId()));
    for (int cell = layout.firstId() + 1; cell < layout.firstKept(); cell++) {
      id += joint + text(row.get(cell));
    }
    return id;
  }

  private Coordinate position(Row row) {
    if (layout.positionCells() == 2) {
      return new Coordinate(number("x", row.get(0)), number("y", row.get(1)));
    }
    Object cell = present("the geometry", row.get(0));
    Geometry geometry =
        cell instanceof byte[] wkb ? Wkb.read(wkb) : Geometries.parse(cell.toString());
    if (geometry.isEmpty()) {
      throw new InvalidInputException("the geometry is empty");
    }
    if (geometry.getDimension() > 0 || geometry.getNumPoints() > 1) {
      throw new InvalidInputException("a " + geometry.getGeometryType() + " is not one point");
    }
    return geometry.getCoordinate();
  }

  private long weight(Row row) {
    Object cell = present("the weight", row.get(layout.weight()));
    long weight =
        cell instanceof Long whole ? whole : wholeNumber(decimal("the weight", text(cell)));
    Limits.checkRoom(0, 0, weight);
    return weight;
  }

  private String[] texts(Row row) {
    if (keptColumns.isEmpty()) {
      return NO_TEXTS;
    }
    String[] texts = new String[keptColumns.size()];
    Arrays.setAll(texts, i -> text(row.get(layout.firstKept() + i)));
    return texts;
  }

  private static long wholeNumber(String decimal) {
    BigDecimal value = new BigDecimal(decimal);
    if (value.stripTrailingZeros().scale() > 0) {
      throw new InvalidInputException("the weight " + decimal + " is not a whole number");
    }
    return value
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .max(BigDecimal.valueOf(Long.MIN_VALUE))
        .longValue();
  }

  private static double number(String name, @Nullable Object cell) {
    if (cell instanceof Double exact) {
      return exact;
    }
    // A float goes by its text, as it was typed: 0.1f is not 0.1.
    return cell instanceof Float single
        ? Literal.ofFloat(single).value()
        : Double.parseDouble(decimal(name, present(name, cell).toString()));
  }

  private static String decimal(String name, String text) {
    String trimmed = text.strip();
    if (trimmed.length() > MAX_NUMBER_LENGTH || !DECIMAL.matcher(trimmed).matches()) {
      throw new InvalidInputException(name + " is not a number: " + Messages.quote(text));
    }
    return trimmed;
  }

  private static Object present(String name, @Nullable Object cell) {
    if (cell == null) {
      throw new InvalidInputException(name + " is missing");
    }
    return cell;
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Float single) {
      return Literal.ofFloat(single).text();
    }
    return cell instanceof Double exact ? AsTyped.text(exact) : Cells.shown(cell);
  }

  /**
   * The cells of a selected row: its position, id and kept columns, then its weight, and last
   * whether its line was corrupt.
   *
   * @param positionCells 2 for x and y, or 1 for a geometry
   */
  record Layout(
      SpatialReference reference, int positionCells, int idCells, List<String> keptColumns)
      implements Serializable {

    int firstId() {
      return positionCells;
    }

    int firstKept() {
      return firstId() + idCells;
    }

    int weight() {
      return firstKept() + keptColumns.size();
    }

    int corrupt() {
      return weight() + 1;
    }
  }
}
