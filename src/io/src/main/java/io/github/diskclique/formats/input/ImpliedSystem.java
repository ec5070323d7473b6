package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.value.Geometries;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The coordinate system that a file declares, or else that its columns imply. */
final class ImpliedSystem {
  private ImpliedSystem() {}

  static CoordinateSystem of(Preview preview, Position position) {
    ColumnNames names = preview.names();
    String declared = preview.schema().crs();
    if (position instanceof Position.Columns pair) {
      List<String> labels = List.of(names.label(pair.x().first()), names.label(pair.y().first()));
      boolean isAngle = pair.x().columns().size() > 1 || pair.y().columns().size() > 1;
      if (isAngle
          || areDegrees(labels, AxisName::of)
          || (declared == null && areDegrees(labels, AxisName::loosely) && isPair(labels))) {
        return CoordinateSystem.WGS84;
      }
      if (declared == null && labels.stream().allMatch(label -> label.matches("[xXyY]"))) {
        return CoordinateSystem.PLANAR;
      }
    } else if (position instanceof Position.Cell cell) {
      String first = firstGeometry(preview, cell).orElse("");
      declared =
          Geometries.declaredSystem(first)
              .orElse(Geometries.isGeoJson(first) ? Schema.GEOJSON_DEFAULT : declared);
    }
    if (declared == null) {
      throw new InvalidInputException(
          "nothing says what the coordinates mean ("
              + position.describe(names)
              + "): add --crs wgs84 for longitude and latitude, --crs EPSG:n for a projected system, or --crs planar");
    }
    try {
      return CoordinateSystem.parse(declared);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "its coordinate system %s cannot be used (%s); name one with --crs"
              .formatted(quote(declared), e.getMessage()),
          e);
    }
  }

  static Optional<String> firstGeometry(Preview preview, Position.Cell cell) {
    return preview.valuesOf(cell.column()).filter(Geometries::isGeometry).findFirst();
  }

  private static boolean areDegrees(
      List<String> labels, Function<String, Optional<AxisName>> reading) {
    return labels.stream()
        .allMatch(
            label ->
                reading.apply(label).filter(it -> it.kind() == AxisName.Kind.DEGREES).isPresent());
  }

  private static boolean isPair(List<String> labels) {
    return !NamedPair.looselyIn(labels).isEmpty();
  }
}
