package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Place;
import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.benchmark.Timings.Effort;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;

/** One question's times on some sources, which were asked in turn at the same places, and F. */
record Cell(List<Timings> sides, double f) {
  /** For a figure that has a target of its own. */
  static final Effort THOROUGH = new Effort(100, 100_000, 3, 60);

  /** For one that must only be no slower, which the same places on both sides show soon. */
  static final Effort BRIEF = new Effort(100, 100_000, 0.6, 6);

  /** For ours alone, where the revision is too slow to answer enough. */
  static final Effort ALONE = new Effort(100, 100_000, 0.6, 30);

  private static final int POINTS_A_WARM_UP = 500_000;
  private static final long SEED = 2025;

  /** Warms up at other places than are measured, and from another seed each time. */
  private static final SplittableRandom WARM_UP_SEEDS = new SplittableRandom(1);

  static Cell measure(Workload workload, List<Source> sources, Question question, Effort effort)
      throws Exception {
    return measure(workload, id -> true, sources, question, effort);
  }

  static Cell measure(
      Workload workload,
      Predicate<String> shown,
      List<Source> sources,
      Question question,
      Effort effort)
      throws Exception {
    List<Function<Place, Call>> sides = asking(sources, question);
    Timings.warmUp(effort.seconds() / 4, workload.places(WARM_UP_SEEDS.nextLong(), shown), sides);
    double before = Math.min(workload.f(), workload.f());
    List<Timings> times =
        Timings.inTurn(effort, workload.places(SEED + question.name().hashCode(), shown), sides);
    return new Cell(times, (before + workload.f()) / 2);
  }

  /** Brings new sources into memory: the first query to enter a tile maps it, and checks it. */
  static void warmUp(Workload workload, List<Source> sources) throws Exception {
    List<Function<Place, Call>> sides = asking(sources, Question.CLIQUE);
    for (int round = 0; round <= workload.data.size() / POINTS_A_WARM_UP; round++) {
      Timings.warmUp(0.7, workload.places(WARM_UP_SEEDS.nextLong()), sides);
    }
  }

  static List<Function<Place, Call>> asking(List<Source> sources, Question question) {
    return sources.stream()
        .<Function<Place, Call>>map(source -> place -> source.ask(question, place))
        .toList();
  }

  static String nameOf(Question question) {
    return question.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  Timings ours() {
    return sides.get(0);
  }

  /** Tells whether there were enough places for a p99. */
  boolean isFull() {
    return ours().count() >= BRIEF.least();
  }

  /** Returns "p50 / p99", in F. */
  String inF() {
    return Report.number(ours().median() / f) + " / " + Report.number(ours().percentile(99) / f);
  }

  /** Returns how many times as long the second side took as the first, at a percentile. */
  double gain(int percent) {
    return sides.get(1).percentile(percent) / ours().percentile(percent);
  }
}
