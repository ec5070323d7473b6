package io.github.diskclique.benchmark;

import static io.github.diskclique.benchmark.Release.Question.AT;
import static io.github.diskclique.benchmark.Release.Question.CIRCLE;
import static io.github.diskclique.benchmark.Release.Question.CLIQUE;
import static io.github.diskclique.benchmark.Release.Question.CONTAINING;
import static io.github.diskclique.benchmark.Release.Question.IDS;
import static io.github.diskclique.benchmark.Release.Question.POLYGON;
import static io.github.diskclique.benchmark.Release.Question.TOP_10;
import static io.github.diskclique.benchmark.Release.Question.WINDOW;

import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.testing.Shared;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A data set, the kinds of source that are made of it, and its file's targets. Whatever has no
 * target here must be no slower than the revision.
 */
final class Case {
  static final Case NYC_1_KM =
      real("NYC, 1 km", "nyc", 1000).bytes(2000).inF(WINDOW, 5, 100, 400).inF(CLIQUE, 8, 400);
  static final Case BELGIUM_1_KM =
      real("Belgium, 1 km", "belgium", 1000)
          .also(Kind.FILTER, Kind.EDITS, Kind.PARTS, Kind.SOLVER)
          .bytes(400)
          .inF(WINDOW, 6, 150, 600)
          .inF(CLIQUE, 8, 600)
          .faster(IDS, 1.5, 1)
          .faster(CIRCLE, 2, 10)
          .faster(POLYGON, 4, 10)
          .faster(CONTAINING, 2, 10)
          .faster(AT, 2, 10)
          .faster(TOP_10, 2, 10);
  static final Case UBER_100_M =
      real("Uber, 100 m", "uber", 100).bytes(150).inF(WINDOW, 6, 150, 400).inF(CLIQUE, 8, 600);
  static final Case UBER_250_M =
      real("Uber, 250 m", "uber", 250)
          .bytes(150)
          .inF(WINDOW, 4, 500, 1500)
          .inF(CLIQUE, 8, 2000)
          .faster(IDS, 4, 2)
          .faster(CIRCLE, 2, 10)
          .faster(POLYGON, 4, 40)
          .faster(CONTAINING, 20, 10)
          .faster(AT, 20, 10)
          .faster(TOP_10, 20, 20);
  static final List<Case> DENSE = List.of(NYC_1_KM, BELGIUM_1_KM, UBER_100_M, UBER_250_M);

  static final Case NYC_250_M = real("NYC, 250 m", "nyc", 250).inF(WINDOW, 2, 10).inF(CLIQUE, 3);
  static final Case BELGIUM_250_M =
      real("Belgium, 250 m", "belgium", 250)
          .also(Kind.FILTER, Kind.EDITS, Kind.PARTS, Kind.SOLVER)
          .inF(WINDOW, 2, 20)
          .inF(CLIQUE, 3);
  static final Case MILLION =
      new Case("1 million uniform", false, () -> Workload.uniform(1_000_000))
          .bytes(160)
          .inF(WINDOW, 2, 10)
          .inF(CLIQUE, 3);
  static final List<Case> SPARSE =
      List.of(
          real("Intel Lab, 10 m", "motes", 10).inF(WINDOW, 1.5, 4),
          NYC_250_M,
          BELGIUM_250_M,
          MILLION,
          real("Uber, 50 m", "uber", 50).inF(WINDOW, 3, 40));

  static final Case RANGES =
      towers("Belgium, own ranges", "belgium-ranges", 2000)
          .bytes(120)
          .faster(WINDOW, 2, 5)
          .faster(POLYGON, 3, 5)
          .faster(CONTAINING, 4, 100)
          .faster(AT, 3, 100)
          .faster(TOP_10, 3, 5);
  static final List<Case> RADII =
      List.of(
          towers("NYC, three radii", "nyc-powers", 200).bytes(80),
          towers("Belgium, three radii", "belgium-radios", 500)
              .also(Kind.FILTER, Kind.EDITS, Kind.SOLVER)
              .bytes(80)
              .faster(WINDOW, 1, 3)
              .faster(CIRCLE, 1, 4)
              .faster(POLYGON, 1, 15)
              .faster(CONTAINING, 1, 2)
              .faster(TOP_10, 2, 3),
          RANGES);

  static final List<Case> WIDE =
      List.of(
          real("Earthquakes, 2,000 km", "quakes", 2_000_000)
              .faster(WINDOW, 2, 10)
              .faster(CIRCLE, 20, 100));

  static final Case GEONAMES = real("GeoNames, 500 km", "geonames", 500_000);

  final String name;
  final List<Kind> kinds = new ArrayList<>(List.of(Kind.FILE));

  /** The most that p50, p99 and p99.9 may be, in F, as far as they have targets. */
  final Map<Question, double[]> inF = new EnumMap<>(Question.class);

  /** How many times faster than the revision's p50 and p99 must be. */
  final Map<Question, double[]> faster = new EnumMap<>(Question.class);

  /** The most bytes a point, or 0 for no target. */
  int bytes;

  private final boolean real;
  private final Supplier<Workload> reader;
  private Workload workload;

  private Case(String name, boolean real, Supplier<Workload> reader) {
    this.name = name;
    this.real = real;
    this.reader = reader;
  }

  /** Returns those of some cases whose data is at hand. */
  static List<Case> present(List<Case> cases) {
    return cases.stream().filter(set -> !set.real || Shared.isPresent()).toList();
  }

  Workload workload() {
    if (workload == null) {
      workload = reader.get();
    }
    return workload;
  }

  private static Case real(String name, String set, double distance) {
    return new Case(name, true, () -> Workload.real(name, set, distance));
  }

  private static Case towers(String name, String set, double distance) {
    return new Case(name, true, () -> Workload.towers(name, set, distance));
  }

  private Case also(Kind... others) {
    kinds.addAll(List.of(others));
    return this;
  }

  private Case bytes(int most) {
    bytes = most;
    return this;
  }

  private Case inF(Question question, double... most) {
    inF.put(question, most);
    return this;
  }

  private Case faster(Question question, double p50, double p99) {
    faster.put(question, new double[] {p50, p99});
    return this;
  }
}
