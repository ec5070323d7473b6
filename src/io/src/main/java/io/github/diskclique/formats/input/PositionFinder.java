package io.github.diskclique.formats.input;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.InputRequest.PositionColumns;
import io.github.diskclique.formats.input.LayerChoice.Fit;
import io.github.diskclique.formats.input.Position.Axis;
import io.github.diskclique.formats.input.Position.Columns;
import io.github.diskclique.formats.input.Position.Heed;
import io.github.diskclique.formats.input.table.Schema;
import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the position among a layer's columns: what the flags name, or else the only candidate. */
final class PositionFinder {
  private static final int LISTED_CANDIDATES = 8;
  private static final int VALUES_LOOKED_AT = 10;

  /** A JSON record has a few positions at most. More are records themselves, under their keys. */
  private static final int MAX_POSITIONS_IN_RECORD = 4;

  private final Preview preview;
  private final PositionColumns flags;

  PositionFinder(Preview preview) {
    this.preview = preview;
    this.flags = preview.rows().position();
  }

  /**
   * Returns the position.
   *
   * @throws InvalidInputException if there is none, or a choice
   */
  Position choose(Set<Doubt> allowed) throws IOException {
    if (flags.x() != null && flags.y() != null) {
      Columns named = new Columns(named("--x", flags.x()), named("--y", flags.y()));
      if (!Collections.disjoint(named.x().parts(), named.y().parts())) {
        throw new InvalidInputException("--x and --y name the same column");
      }
      return new AngleParts(preview).besideNamed(named, allowed);
    }
    if (flags.geometry() != null && !preview.isOwnGeometry(flags.geometry())) {
      return new Position.Cell(preview.find("--geometry", flags.geometry()));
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
          "found no coordinate columns: add --x COL --y COL, or --geometry COL for WKT or GeoJSON; "
              + names);
    }
    String choices =
        candidates.stream()
            .limit(LISTED_CANDIDATES)
            .map(candidate -> candidate.flags(names))
            .collect(joining(", or "));
    throw new InvalidInputException(
        "several columns could hold the position: add " + choices + "; " + names);
  }

  /** Returns how surely the layer holds points. */
  Fit fit(boolean centroids) {
    if (preview.sample().isEmpty()) {
      return Fit.NONE;
    }
    if (flags.isGiven()) {
      ColumnNames names = preview.names();
      return flags.leading(names).stream().allMatch(names::knows) ? Fit.PLAIN : Fit.NONE;
    }
    if (preview.schema().hasGeometry()) {
      return IntStream.rangeClosed(0, centroids ? 2 : 0).anyMatch(preview::hasGeometryOfDimension)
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
        && !NamedPair.plainlyIn(preview.valuesOf(0).toList()).isEmpty();
  }

  /** Reads {@code COL}, {@code COL,SIDE} or {@code DEG,MIN[,SEC][,SIDE]}. */
  private Axis named(String flag, String list) throws IOException {
    List<Integer> columns = preview.resolve(names -> names.findAll(flag, list));
    int count = columns.size();
    if (count > 4 || columns.stream().distinct().count() < count) {
      throw new InvalidInputException(flag + " takes COL, COL,SIDE or DEG,MIN,SEC[,SIDE]");
    }
    int last = columns.get(count - 1);
    return count == 1 || (count < 4 && preview.isMostly(last, Cells::isNumeric))
        ? new Axis(columns, Axis.NO_SIDE, Heed.NOT)
        : new Axis(columns.subList(0, count - 1), last, Heed.STRICTLY);
  }

  private List<Position> plainCandidates() {
    if (preview.schema().hasGeometry()) {
      return List.of(new Position.Own());
    }
    return candidates(NamedPair.plainlyIn(preview.names().names()), Geometries::isPoints);
  }

  private List<Position> looseCandidates() {
    return candidates(NamedPair.looselyIn(preview.names().names()), Cells::isPosition);
  }

  /** Those that the first rows fill come before those that only have the names. */
  private List<Position> candidates(List<NamedPair> pairs, Predicate<String> isPosition) {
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
  private boolean isSecondHand(NamedPair pair) {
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
}
