package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueIndexEditor;
import io.github.diskclique.Disk;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.Shared;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Edits against the file that they are made to, and filters against release 1's solver. */
final class ViewBenchmark {
  private static final double DISTANCE = 250;
  private static final int TARGET_EDITS = 50;
  private static final int REPEATS = 5;
  private static final int WARM_UP_APPLIES = 200;
  private static final int SOLVED_WINDOWS = 1000;

  private final Report report;
  private final Workload workload = Workload.real("Belgium", "belgium", DISTANCE);
  private final DataSet data = workload.data;
  private final List<String> radios =
      Reading.of(
              Shared.file("data/opencellid_206_belgium.csv.gz"),
              "--x 7 --y 8 --crs wgs84",
              ExtraColumns.NONE.withText("--keep", "1"))
          .points()
          .stream()
          .map(point -> point.texts().get(0))
          .toList();

  private ViewBenchmark(Report report) {
    this.report = report;
  }

  /** Measures "edits" or "filters", or given neither, both. */
  static void run(Report report, List<String> only) throws Exception {
    if (Shared.isPresent()) {
      ViewBenchmark benchmark = new ViewBenchmark(report);
      if (!only.contains("filters")) {
        benchmark.edits();
      }
      if (!only.contains("edits")) {
        benchmark.filters();
      }
    }
  }

  private void edits() throws Exception {
    CliqueIndex index = workload.open();
    double build = medianSeconds(workload::build);
    for (int i = 0; i < WARM_UP_APPLIES; i++) {
      edited(index, TARGET_EDITS);
    }
    report.section("Views: Belgium, 250 m, with 50 edits");
    double apply = medianSeconds(() -> edited(index, TARGET_EDITS));
    report.note("build %.0f ms; the edits and apply %.2f ms", 1e3 * build, 1e3 * apply);
    report.atMost("apply, of the build", 100 * apply / build, 1, "%");

    CliqueIndex view = edited(index, TARGET_EDITS);
    Timings[] times =
        QueryBenchmark.compare(
            workload, index::cliqueNumber, view::cliqueNumber, members(index), members(view));
    slowerBy("cliqueNumber", times[1], times[0]);
    slowerBy("maximumClique", times[3], times[2]);
    checkAgreement(view::cliqueNumber, view.toBuilder().build()::cliqueNumber);

    for (int count : new int[] {TARGET_EDITS, 500, 5000}) {
      double seconds = medianSeconds(() -> edited(index, count));
      Timings cold =
          new Timings().add(workload.windows(Workload.WINDOWS), edited(index, count)::cliqueNumber);
      report.note(
          "%,5d edits: apply %.1f ms; first 20,000 windows p50 %.1f µs, p99 %.0f µs; a rebuild pays after %,.0f",
          count,
          1e3 * seconds,
          cold.median() / 1e3,
          cold.percentile(99) / 1e3,
          1e9 * (build - seconds) / (cold.mean() - times[0].mean()));
    }
  }

  /** Removes, adds and moves in turn. Each is at a random point, so most are where it is dense. */
  private CliqueIndex edited(CliqueIndex index, int count) {
    SplittableRandom random = new SplittableRandom(13);
    CliqueIndexEditor editor = index.edit();
    int[] points = random.ints(0, data.size()).distinct().limit(count).toArray();
    for (int i = 0; i < count; i++) {
      String id = data.ids().apply(points[i]);
      double x = data.xs()[points[i]] + random.nextDouble(-DISTANCE, DISTANCE) / workload.xUnit;
      double y = data.ys()[points[i]] + random.nextDouble(-DISTANCE, DISTANCE) / workload.yUnit;
      switch (i % 3) {
        case 0 -> editor.remove(id);
        case 1 -> editor.add("beside " + id, x, y);
        default -> editor.add(id, x, y);
      }
    }
    return editor.apply();
  }

  private void filters() throws Exception {
    CliqueIndexBuilder builder = CliqueIndex.builder(data.space()).distance(DISTANCE).threads(2);
    for (int i = 0; i < data.size(); i++) {
      builder.add(
          Disk.at(data.ids().apply(i), data.xs()[i], data.ys()[i])
              .withAttribute("radio", radios.get(i)));
    }
    CliqueIndex index = builder.build().withThreads(1);
    for (String radio : List.of("GSM", "UMTS", "LTE")) {
      Supplier<CliqueIndex> filtered =
          () -> index.filter(member -> radio.equals(member.attributes().get("radio")));
      CliqueIndex view = filtered.get();
      report.section(
          "Views: Belgium, 250 m, filtered to " + radio + ", against release 1's solver");
      report.note(
          "%,d points; filter %.0f ms",
          view.pointCount(), 1e3 * medianSeconds(() -> Timings.keep(filtered.get())));

      Release.Finder solver = Releases.ONE.solver(pointsOf(radio), "AUTO", 1);
      Timings.Call solving = (a, b, c, d) -> solver.weight(new Release.Window(a, b, c, d));
      Timings.run(workload.warmUpWindows(), members(view));
      checkAgreement(view::cliqueNumber, solving);
      double[] windows = workload.windows(SOLVED_WINDOWS);
      Timings ours = new Timings().add(windows, members(view));
      Timings cold = new Timings().add(windows, members(filtered.get()));
      Timings theirs = new Timings().add(windows, solving);
      for (int percent : new int[] {50, 99}) {
        double fast = ours.percentile(percent) / 1e3;
        double slow = theirs.percentile(percent) / 1e3;
        String what =
            String.format(Locale.ROOT, "p%d, %,.1f µs against %,.0f", percent, fast, slow);
        report.atLeast(what, slow / fast, 10, "times");
      }
      report.note(
          "a new view's first 1,000 windows: p50 %.1f µs, p99 %.0f µs",
          cold.median() / 1e3, cold.percentile(99) / 1e3);
    }
  }

  private Release.Points pointsOf(String radio) {
    int[] kept = IntStream.range(0, data.size()).filter(i -> radios.get(i).equals(radio)).toArray();
    return new Release.Points(
        true,
        Arrays.stream(kept).mapToDouble(i -> data.xs()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> data.ys()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> DISTANCE / 2).toArray(),
        new double[0]);
  }

  private void checkAgreement(Timings.Call some, Timings.Call other) {
    double[] w = workload.windows(SOLVED_WINDOWS);
    int differing = 0;
    for (int at = 0; at < w.length; at += 4) {
      long weight = some.on(w[at], w[at + 1], w[at + 2], w[at + 3]);
      differing += weight == other.on(w[at], w[at + 1], w[at + 2], w[at + 3]) ? 0 : 1;
    }
    report.atMost("of 1,000 windows, weights that differ", differing, 0, "");
  }

  private void slowerBy(String call, Timings view, Timings file) {
    for (int percent : new int[] {50, 99}) {
      double slow = view.percentile(percent) / 1e3;
      double fast = file.percentile(percent) / 1e3;
      String what =
          String.format(Locale.ROOT, "%s p%d, %,.1f µs against %,.1f", call, percent, slow, fast);
      report.atMost(what, slow / fast, percent == 50 ? 3 : 10, "times");
    }
  }

  private static Timings.Call members(CliqueIndex index) {
    return (minX, minY, maxX, maxY) -> Timings.keep(index.maximumClique(minX, minY, maxX, maxY));
  }

  private static double medianSeconds(Timings.Task task) throws Exception {
    double[] seconds = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      seconds[i] = Timings.seconds(task);
    }
    return Timings.median(seconds);
  }
}
