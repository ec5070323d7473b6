package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;
import static java.util.stream.Collectors.joining;

import io.github.diskclique.formats.input.value.Cells;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where the rows of a table have their position. */
sealed interface Position {
  /** The format's own geometry. */
  record Own() implements Position {}

  /** Two columns of numbers. */
  record Pair(int x, int y) implements Position {}

  /** A column of WKT or GeoJSON. */
  record Text(int column) implements Position {}

  /**
   * Returns what the flags name, or else the only candidate.
   *
   * @throws IllegalArgumentException if there is none, or a choice
   */
  static Position choose(DataRows rows, InputRequest.PositionColumns named) throws IOException {
    if (named.x() != null && named.y() != null) {
      Pair pair = new Pair(rows.find("--x", named.x()), rows.find("--y", named.y()));
      if (pair.x == pair.y) {
        throw new BadInputException("--x and --y name the same column");
      }
      return pair;
    }
    if (named.geometry() != null) {
      return new Text(rows.find("--geometry", named.geometry()));
    }
    List<Position> candidates = candidates(rows);
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    ColumnNames header = rows.header();
    if (candidates.isEmpty()) {
      throw new BadInputException(
          "found no coordinate columns: add --x COL --y COL, or --geometry COL for WKT or GeoJSON; "
              + header);
    }
    String choices =
        candidates.stream()
            .limit(8)
            .map(candidate -> flags(candidate, header))
            .collect(joining(", or "));
    throw new BadInputException(
        "several columns could hold the position: add " + choices + "; " + header);
  }

  /** Returns the places where a position seems to be. */
  static List<Position> candidates(DataRows rows) {
    if (rows.schema().hasGeometry()) {
      return List.of(new Own());
    }
    List<Pair> pairs = pairs(rows.header().names());
    List<Position> filled = new ArrayList<>();
    pairs.stream()
        .filter(pair -> rows.sampleOf(pair.x).anyMatch(Cells::isNumeric))
        .forEach(filled::add);
    for (int column = 0; column < rows.header().width(); column++) {
      if (rows.sampleOf(column).limit(10).anyMatch(Geometries::isPoints)) {
        filled.add(new Text(column));
      }
    }
    return filled.isEmpty() ? List.copyOf(pairs) : filled;
  }

  /** Returns the pairs of columns that are named like coordinates. */
  static List<Pair> pairs(List<String> names) {
    Map<AxisName, List<Integer>> columns = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      Optional<AxisName> axis = AxisName.of(names.get(column));
      if (axis.isPresent()) {
        columns.computeIfAbsent(axis.get(), name -> new ArrayList<>()).add(column);
      }
    }
    List<Pair> pairs = new ArrayList<>();
    columns.forEach(
        (axis, xs) -> {
          List<Integer> ys =
              axis.isX() ? columns.getOrDefault(axis.partner(), List.of()) : List.of();
          for (int i = 0; !ys.isEmpty() && i < Math.max(xs.size(), ys.size()); i++) {
            pairs.add(new Pair(xs.get(i % xs.size()), ys.get(i % ys.size())));
          }
        });
    return pairs;
  }

  private static String flags(Position position, ColumnNames header) {
    return position instanceof Pair pair
        ? "--x " + argument(header.label(pair.x)) + " --y " + argument(header.label(pair.y))
        : "--geometry " + argument(header.label(((Text) position).column));
  }

  private static String argument(String label) {
    return label.matches("[\\w./-]+") ? label : quote(label);
  }
}
