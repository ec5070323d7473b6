package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the positions of rows into the coordinates of a space. */
final class PositionReader {
  private final Position position;
  private final ColumnNames header;
  private final CoordinateSystem system;
  private final Function<Row, List<Coordinate>> reader;

  PositionReader(
      DataRows rows, InputRequest request, NumberColumns numbers, Consumer<String> warnings)
      throws IOException {
    position = Position.choose(rows, request.position());
    header = rows.header();
    system = request.crs() != null ? request.crs() : impliedSystem(rows, position);
    system.warning().ifPresent(warnings);
    if (position instanceof Position.Pair pair) {
      boolean degrees = system.isInDegrees();
      NumberColumn x =
          numbers.at(pair.x(), degrees ? NumberColumn.Kind.LONGITUDE : NumberColumn.Kind.PLAIN);
      NumberColumn y =
          numbers.at(pair.y(), degrees ? NumberColumn.Kind.LATITUDE : NumberColumn.Kind.PLAIN);
      reader = row -> readPair(row, x, y);
      if (axis(header, pair.x()).filter(axis -> !axis.isX()).isPresent()
          && axis(header, pair.y()).filter(AxisName::isX).isPresent()
          && system.space().crs().isPresent()) {
        warnings.accept(
            "--x "
                + header.label(pair.x())
                + " and --y "
                + header.label(pair.y())
                + " look swapped: x is the longitude or easting");
      }
    } else if (position instanceof Position.Text text) {
      Optional<String> declared =
          rows.sampleOf(text.column())
              .filter(Geometries::isGeometry)
              .findFirst()
              .flatMap(Geometries::declaredSystem);
      reader =
          row -> readText(row, text.column(), request.crs() == null ? declared : Optional.empty());
    } else {
      reader = row -> points(row.geometry());
    }
  }

  CoordinateSystem system() {
    return system;
  }

  /**
   * Returns the row's points: none if it has no position, and several for a MultiPoint.
   *
   * @throws IllegalArgumentException if the position is malformed or out of range
   */
  List<Coordinate> read(Row row) {
    return reader.apply(row);
  }

  @Override
  public String toString() {
    if (position instanceof Position.Pair pair) {
      return "x = " + header.label(pair.x()) + ", y = " + header.label(pair.y());
    }
    return position instanceof Position.Text text
        ? "geometry = " + header.label(text.column())
        : "the file's geometry";
  }

  private List<Coordinate> readPair(Row row, NumberColumn x, NumberColumn y) {
    if (x.isMissing(row) && y.isMissing(row)) {
      return List.of();
    }
    Coordinate point = system.toSpace(new Coordinate(x.read(row), y.read(row)));
    NumberColumn checked = x;
    try {
      Limits.checkX(system.space(), point.x);
      checked = y;
      Limits.checkY(system.space(), point.y);
      return List.of(point);
    } catch (IllegalArgumentException e) {
      throw explained(checked.cell(row) + " is out of range: ", e, advice(point));
    }
  }

  private List<Coordinate> readText(Row row, int column, Optional<String> declared) {
    String text = row.text(column);
    try {
      if (declared.isPresent()
          && !Geometries.declaredSystem(text).orElse(declared.get()).equals(declared.get())) {
        throw new BadInputException("the first rows are in " + declared.get());
      }
      return Cells.isMissing(text) ? List.of() : points(Geometries.parse(text));
    } catch (IllegalArgumentException e) {
      throw explained("column " + header.label(column) + ": " + quote(text) + ": ", e, "");
    }
  }

  private List<Coordinate> points(Geometry geometry) {
    if (!geometry.isEmpty() && geometry.getDimension() > 0) {
      throw new BadInputException("a " + geometry.getGeometryType() + " is not a point");
    }
    List<Coordinate> points = new ArrayList<>(1);
    for (Coordinate written : geometry.getCoordinates()) {
      Coordinate point = system.toSpace(written);
      try {
        Limits.checkX(system.space(), point.x);
        Limits.checkY(system.space(), point.y);
      } catch (IllegalArgumentException e) {
        throw explained("", e, advice(point));
      }
      points.add(point);
    }
    return points;
  }

  private String advice(Coordinate refused) {
    if (!system.isInDegrees()) {
      return "";
    }
    if (Math.abs(refused.x) <= 90 && Math.abs(refused.y) <= 180) {
      return " (longitude and latitude look swapped)";
    }
    return Math.min(Math.abs(refused.x), Math.abs(refused.y)) > 360
        ? " (if these are not degrees, name their system with --crs)"
        : "";
  }

  private static IllegalArgumentException explained(
      String before, IllegalArgumentException cause, String after) {
    String message = before + cause.getMessage() + after;
    return cause instanceof LimitExceededException
        ? new LimitExceededException(message)
        : new BadInputException(message, cause);
  }

  /** Returns the system that the file declares, or else that its columns imply. */
  private static CoordinateSystem impliedSystem(DataRows rows, Position position) {
    ColumnNames header = rows.header();
    String declared = rows.schema().crs();
    if (position instanceof Position.Pair pair) {
      if (Stream.of(pair.x(), pair.y())
          .allMatch(
              column ->
                  axis(header, column)
                      .filter(axis -> axis.kind() == AxisName.Kind.DEGREES)
                      .isPresent())) {
        return CoordinateSystem.WGS84;
      }
      if (declared == null
          && Stream.of(pair.x(), pair.y())
              .allMatch(column -> header.label(column).matches("[xXyY]"))) {
        return CoordinateSystem.PLANAR;
      }
    } else if (position instanceof Position.Text text) {
      String first =
          rows.sampleOf(text.column()).filter(Geometries::isGeometry).findFirst().orElse("");
      declared =
          Geometries.declaredSystem(first)
              .orElse(Geometries.isGeoJson(first) ? Schema.GEOJSON_DEFAULT : declared);
    }
    if (declared == null) {
      throw new BadInputException(
          "nothing says what the coordinates mean: add --crs wgs84 for longitude and latitude, --crs EPSG:n for a projected system, or --crs planar");
    }
    try {
      return CoordinateSystem.parse(declared);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "its coordinate system "
              + quote(declared)
              + " cannot be used ("
              + e.getMessage()
              + "); name one with --crs",
          e);
    }
  }

  private static Optional<AxisName> axis(ColumnNames header, int column) {
    return AxisName.of(header.label(column));
  }
}
