package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.util.stream.Collectors.joining;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.crs.CoordinateSystem;
import io.github.diskclique.formats.input.AxisName.Pair;
import io.github.diskclique.formats.input.LayerChoice.Fit;
import io.github.diskclique.formats.input.Position.Axis;
import io.github.diskclique.formats.input.Position.Columns;
import io.github.diskclique.formats.input.Position.SideUse;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the position among a layer's columns: what the options name, or else the only candidate.
 */
final class PositionFinder {
  private static final int LISTED_CANDIDATES = 8;
  private static final int VALUES_LOOKED_AT = 10;

  /** A JSON record has a few positions at most. More are records themselves, under their keys. */
  private static final int MAX_POSITIONS_IN_RECORD = 4;

  private final Preview preview;
  private final InputRequest options;

  PositionFinder(Preview preview) {
    this.preview = preview;
    this.options = preview.rows().request();
  }

  /**
   * Returns the position.
   *
   * @throws InvalidInputException if there is none, or a choice
   */
  Position choose() throws IOException {
    if (options.x != null && options.y != null) {
      Columns named = new Columns(named("PointFile.x", options.x), named("PointFile.y", options.y));
      if (!Collections.disjoint(named.x().parts(), named.y().parts())) {
        throw new InvalidInputException("PointFile.x and PointFile.y name the same column");
      }
      return new AngleParts(preview).besideNamed(named, options.allowed);
    }
    if (options.geometry != null && !preview.isOwnGeometry(options.geometry)) {
      return new Position.Cell(preview.find("PointFile.geometry", options.geometry));
    }
    List<Position> plain = plainCandidates();
    List<Position> candidates = plain.isEmpty() ? looseCandidates() : plain;
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    ColumnNames names = preview.names();
    if (areRecords(candidates) || isTransposed()) {
      throw new InvalidInputException(
          "the positions are spread over the members of a JSON object; save them as an array of records, each with its own");
    }
    if (candidates.isEmpty()) {
      throw new InvalidInputException(
          "found no coordinate columns: add PointFile.x COL PointFile.y COL, or PointFile.geometry COL for WKT or GeoJSON; "
              + names);
    }
    String choices =
        candidates.stream()
            .limit(LISTED_CANDIDATES)
            .map(candidate -> candidate.options(names))
            .collect(joining(", or "));
    throw new InvalidInputException(
        "several columns could hold the position: add " + choices + "; " + names);
  }

  /** Returns the system that the file declares, or else that the position's columns imply. */
  CoordinateSystem impliedSystem(Position position) {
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
      String first = preview.firstGeometry(cell.column()).orElse("");
      declared =
          Geometries.declaredSystem(first)
              .orElse(Geometries.isGeoJson(first) ? Schema.GEOJSON_DEFAULT : declared);
    }
    if (declared == null) {
      throw new InvalidInputException(
          "nothing says what the coordinates mean ("
              + position.describe(names)
              + "): add PointFile.crs wgs84 for longitude and latitude, PointFile.crs EPSG:n for a projected system, or PointFile.crs planar");
    }
    try {
      return CoordinateSystem.parse(declared);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "its coordinate system %s cannot be used (%s); name one with PointFile.crs"
              .formatted(quote(declared), e.getMessage()),
          e);
    }
  }

  /** Returns how surely the layer holds points. */
  Fit fit() {
    if (preview.sample().isEmpty()) {
      return Fit.NONE;
    }
    if (options.namesPosition()) {
      ColumnNames names = preview.names();
      return options.leadingColumns(names).stream().allMatch(names::knows) ? Fit.PLAIN : Fit.NONE;
    }
    if (preview.schema().hasGeometry()) {
      return IntStream.rangeClosed(0, options.centroids ? 2 : 0)
              .anyMatch(preview::hasGeometryOfDimension)
          ? Fit.PLAIN
          : Fit.NONE;
    }
    List<Position> plain = plainCandidates();
    List<Position> candidates = plain.isEmpty() ? looseCandidates() : plain;
    if (candidates.isEmpty() || areRecords(candidates)) {
      return Fit.NONE;
    }
    return plain.isEmpty() ? Fit.LOOSE : Fit.PLAIN;
  }

  /** Returns whether each candidate is one point under its key, so that none is a right choice. */
  private boolean areRecords(List<Position> candidates) {
    long underKeys =
        candidates.stream()
            .filter(
                candidate ->
                    !(candidate instanceof Columns pair)
                        || preview.names().label(pair.x().first()).contains("."))
            .count();
    return preview.schema().naming() == Schema.Naming.GROWING
        && underKeys > (preview.sample().size() == 1 ? 1 : MAX_POSITIONS_IN_RECORD);
  }

  /** By default pandas writes JSON with a member for each column, which passes for a record. */
  private boolean isTransposed() {
    return preview.schema().naming() == Schema.Naming.GROWING
        && preview.names().label(0).equals("id")
        && !Pair.plainlyIn(preview.valuesOf(0).toList()).isEmpty();
  }

  /** Reads {@code COL}, {@code COL,SIDE} or {@code DEG,MIN[,SEC][,SIDE]}. */
  private Axis named(String option, String list) throws IOException {
    List<Integer> columns = preview.resolve(names -> names.findAll(option, list));
    int count = columns.size();
    if (count > 4 || columns.stream().distinct().count() < count) {
      throw new InvalidInputException(option + " takes COL, COL,SIDE or DEG,MIN,SEC[,SIDE]");
    }
    int last = columns.get(count - 1);
    return count == 1 || (count < 4 && preview.isMostly(last, Cells::isNumeric))
        ? new Axis(columns, Axis.NO_SIDE, SideUse.IGNORED)
        : new Axis(columns.subList(0, count - 1), last, SideUse.NAMED);
  }

  private List<Position> plainCandidates() {
    if (preview.schema().hasGeometry()) {
      return List.of(new Position.Own());
    }
    return candidates(Pair.plainlyIn(preview.names().names()), Geometries::isPoints);
  }

  private List<Position> looseCandidates() {
    return candidates(Pair.looselyIn(preview.names().names()), Cells::isPosition);
  }

  /** Those that the first rows fill come before those that only have the names. */
  private List<Position> candidates(List<Pair> pairs, Predicate<String> isPosition) {
    List<Columns> named =
        new AngleParts(preview)
            .assemble(pairs.stream().filter(pair -> !isSecondHand(pair)).toList());
    List<Position> filled =
        Stream.<Position>concat(
                named.stream()
                    .filter(pair -> preview.valuesOf(pair.x().first()).anyMatch(Cells::isNumeric)),
                IntStream.range(0, preview.names().width())
                    .filter(at -> preview.valuesOf(at).limit(VALUES_LOOKED_AT).anyMatch(isPosition))
                    .mapToObj(Position.Cell::new))
            .toList();
    return filled.isEmpty() ? List.copyOf(named) : filled;
  }

  /** The position of a record's parent is not its own, and Overpass's center is its lon and lat. */
  private boolean isSecondHand(Pair pair) {
    ColumnNames names = preview.names();
    String name = names.names().get(pair.x());
    if (!name.equals("center.lon") || !names.has("lon")) {
      return preview.schema().rowNoun().equals(Schema.NESTED_RECORD)
          && name.startsWith(Schema.PARENT_PREFIX);
    }
    int lon = names.likeliest("lon");
    return preview.sample().stream()
        .allMatch(row -> row.cell(pair.x()) == null || row.text(pair.x()).equals(row.text(lon)));
  }

  private static boolean areDegrees(
      List<String> labels, Function<String, Optional<AxisName>> reading) {
    return labels.stream()
        .allMatch(
            label ->
                reading.apply(label).filter(it -> it.kind() == AxisName.Kind.DEGREES).isPresent());
  }

  private static boolean isPair(List<String> labels) {
    return !Pair.looselyIn(labels).isEmpty();
  }
}
