package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.InputRequest.Axes;
import io.github.diskclique.formats.input.table.Row;
import io.github.diskclique.formats.input.value.Angles;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.input.value.NumberPair;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads a position from one column, of geometries or else of pairs of numbers. */
final class CellReader implements PositionReader {
  private static final double MAX_LATITUDE = 90;

  private final int column;
  private final String label;
  private final GeometryReader geometries;
  private final boolean holdsGeometries;
  private final boolean holdsAddresses;

  /** The system that the first geometry declares, unless an option overrides it. */
  private final Optional<String> declared;

  private final @Nullable Axes order;

  CellReader(Position.Cell cell, CoordinateSystem system, InputRequest request, Preview preview) {
    Optional<String> first = preview.firstGeometry(cell.column());
    this.column = cell.column();
    this.label = preview.names().label(column);
    this.geometries = new GeometryReader(system, request);
    this.holdsGeometries = first.isPresent();
    this.holdsAddresses = preview.valuesOf(column).anyMatch(NumberPair::followsAddress);
    this.declared =
        request.crs == null ? first.flatMap(Geometries::declaredSystem) : Optional.empty();
    boolean needsOrder =
        !holdsGeometries
            && preview
                .valuesOf(column)
                .flatMap(text -> NumberPair.parse(text).stream())
                .anyMatch(pair -> ownOrder(pair) == null);
    this.order =
        request.axes == null && needsOrder && system.isInDegrees()
            ? orderBeyond90(preview.rows())
            : request.axes;
  }

  @Override
  public List<Integer> columns() {
    return List.of(column);
  }

  @Override
  public List<Coordinate> read(Row row, DecimalMarks marks) {
    String text = row.text(column);
    try {
      if (Cells.isMissing(text)) {
        return List.of();
      }
      if (!holdsGeometries && !Geometries.isGeometry(text)) {
        Optional<NumberPair> pair = NumberPair.parse(text);
        boolean isAddressAlone = holdsAddresses && !NumberPair.followsAddress(text);
        if (pair.isPresent() || isAddressAlone || NumberPair.isEmpty(text)) {
          return pair.map(this::point).stream().toList();
        }
      }
      if (declared.isPresent()
          && !Geometries.declaredSystem(text).orElse(declared.get()).equals(declared.get())) {
        throw new InvalidInputException("the first rows are in " + declared.get());
      }
      return geometries.points(Geometries.parse(text));
    } catch (InvalidInputException e) {
      throw PositionReader.within("column " + label + ": " + quote(text) + ": ", e);
    }
  }

  private Coordinate point(NumberPair pair) {
    Axes axes = order != null ? order : ownOrder(pair);
    if (axes == null) {
      throw RowFault.unskippable(
          "nothing says which number is first: add PointFile.axes xy for longitude or easting first, or PointFile.axes yx for latitude or northing first");
    }
    boolean swap = axes == Axes.YX;
    Coordinate written =
        new Coordinate(
            NumberPair.value(pair.first(), swap ? "NS" : "EW"),
            NumberPair.value(pair.second(), swap ? "EW" : "NS"));
    return geometries.point(written, swap);
  }

  /** Returns the order that a pair shows by its hemispheres, or by being JSON. */
  private static @Nullable Axes ownOrder(NumberPair pair) {
    if (Angles.isIn(pair.first(), "NS") || Angles.isIn(pair.second(), "EW")) {
      return Axes.YX;
    }
    return pair.isJson() || Angles.isIn(pair.first(), "EW") || Angles.isIn(pair.second(), "NS")
        ? Axes.XY
        : null;
  }

  /** Reads the whole column, for values that can be no latitude and are all on one side. */
  private @Nullable Axes orderBeyond90(OpenLayer rows) {
    Set<Axes> shown = EnumSet.noneOf(Axes.class);
    rows.find(
        Set.of(column),
        row -> {
          NumberPair.parse(row.text(column))
              .filter(pair -> isLongitude(pair.first()) != isLongitude(pair.second()))
              .ifPresent(pair -> shown.add(isLongitude(pair.first()) ? Axes.XY : Axes.YX));
          return shown.size() > 1;
        });
    return shown.size() == 1 ? shown.iterator().next() : null;
  }

  /** A code for "unknown", such as 999, is no longitude. */
  private static boolean isLongitude(String part) {
    double size = Angles.isAngle(part) ? Double.NaN : Math.abs(NumberPair.value(part, ""));
    return size > MAX_LATITUDE && size <= 4 * MAX_LATITUDE;
  }
}
