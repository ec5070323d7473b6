package io.github.diskclique.spark;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.input.value.Wkb;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.parts.PartPoint;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import scala.jdk.javaapi.CollectionConverters;

/** Turns selected rows into checked points. Not thread-safe. */
final class RowDecoder {
  // The fields of a row. The first three are rows themselves: x and y or a geometry, and texts.
  private static final int POSITION = 0;
  private static final int ID = 1;
  private static final int KEPT = 2;
  private static final int WEIGHT = 3;
  private static final int IS_CORRUPT = 4;

  private final Space space;
  private final UnaryOperator<Coordinate> conversion;
  private final List<String> keptColumns;
  private final Set<String> knownColumns;

  private RowDecoder(SpatialReference reference, List<String> keptColumns) {
    this.space = reference.space();
    this.conversion = reference.conversion();
    this.keptColumns = keptColumns;
    this.knownColumns = Set.copyOf(keptColumns);
  }

  /** Returns what decodes each partition. */
  static FlatMapFunction<Iterator<Row>, Points.Entry> of(
      SpatialReference reference, List<String> kept) {
    return rows ->
        CollectionConverters.asJava(
            CollectionConverters.asScala(rows).map(new RowDecoder(reference, kept)::decode));
  }

  private Points.Entry decode(Row row) {
    String[] idCells = texts(row.getStruct(ID));
    String id = String.join("/", idCells);
    try {
      if (row.getBoolean(IS_CORRUPT)) {
        throw new InvalidInputException("its line does not fit the header");
      }
      if (id.isEmpty()) {
        throw new InvalidInputException("an id is required");
      }
      Coordinate at = conversion.apply(position(row.getStruct(POSITION)));
      PartPoint point =
          new PartPoint(
              Limits.checkId(id),
              Limits.checkX(space, at.x),
              Limits.checkY(space, at.y),
              weight(row.get(WEIGHT)),
              texts(row.getStruct(KEPT)));
      Limits.checkAttributes(point.attributes(keptColumns), knownColumns);
      return new Points.Entry(point, "", true, String.join("\0", idCells), "");
    } catch (InvalidInputException e) {
      return Points.Entry.bad(
          (id.isEmpty() ? "a row with no id" : "the row with id " + Messages.quote(id))
              + ": "
              + e.getMessage());
    }
  }

  private static Coordinate position(Row row) {
    if (row.size() == 2) {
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

  private static long weight(@Nullable Object cell) {
    long weight =
        cell instanceof Long whole ? whole : wholeNumber(text(present("the weight", cell)));
    Limits.checkRoom(0, 0, weight);
    return weight;
  }

  private static String[] texts(Row cells) {
    String[] texts = new String[cells.size()];
    Arrays.setAll(texts, i -> text(cells.get(i)));
    return texts;
  }

  private static long wholeNumber(String decimal) {
    BigDecimal value =
        Double.isNaN(DecimalMark.parsePlain(decimal)) ? null : DecimalMark.exactly(decimal);
    if (value == null) {
      throw notANumber("the weight", decimal);
    }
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
    String text = text(present(name, cell));
    double number = DecimalMark.parsePlain(text);
    if (Double.isNaN(number)) {
      throw notANumber(name, text);
    }
    return number;
  }

  private static InvalidInputException notANumber(String name, String text) {
    return new InvalidInputException(name + " is not a number: " + Messages.quote(text));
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
}
