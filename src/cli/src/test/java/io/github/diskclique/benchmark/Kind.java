package io.github.diskclique.benchmark;

import static java.util.stream.Collectors.toSet;

import io.github.diskclique.Disk;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The kinds of source that a data set can be asked through. */
enum Kind {
  FILE("file"),
  FILTER("filter to LTE"),
  EDITS("500 edits"),
  PARTS("16 parts"),
  SOLVER("solver");

  private static List<Disk> cells;

  final String label;

  Kind(String label) {
    this.label = label;
  }

  Source open(Side side, Workload workload) throws IOException {
    Source source =
        switch (this) {
          case FILE -> side.open(workload);
          case FILTER -> side.open(workload).only(cellsOf("LTE"));
          case EDITS -> Edits.of(workload, 500).applyTo(side.open(workload));
          case PARTS -> side.openParts(workload, 16);
          case SOLVER -> side.release().solver(workload.points(), "AUTO");
        };
    return source.onOneThread();
  }

  /** Tells which of the set's ids the source holds. */
  Predicate<String> shown(Workload workload) {
    return switch (this) {
      case FILTER -> cellsOf("LTE")::contains;
      case EDITS -> Predicate.not(Set.copyOf(Edits.of(workload, 500).removed())::contains);
      case FILE, PARTS, SOLVER -> id -> true;
    };
  }

  /** Returns the ids of Belgium's cells of one radio type. */
  static Set<String> cellsOf(String radio) {
    if (cells == null) {
      cells =
          Reading.of(
                  Shared.file("data/opencellid_206_belgium.csv.gz"),
                  "--x 7 --y 8 --crs wgs84",
                  request -> request.addText("--keep", "1"))
              .points();
    }
    return cells.stream()
        .filter(cell -> cell.attributes().get("1").equals(radio))
        .map(Disk::id)
        .collect(toSet());
  }
}
