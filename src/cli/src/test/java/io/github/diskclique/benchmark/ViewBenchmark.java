package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.benchmark.Timings.Effort;
import io.github.diskclique.testing.Shared;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What it costs to make a view of Belgium at 250 m, and to ask it while it is new. */
final class ViewBenchmark {
  private static final int FEW_EDITS = 50;
  private static final String TABLE = "View";

  private final Report report;
  private final Workload workload = Case.BELGIUM_250_M.workload();
  private final List<Source> files;

  private ViewBenchmark(Report report) throws Exception {
    this.report = report;
    this.files = Side.each(side -> Kind.FILE.open(side, workload));
  }

  static void run(Report report) throws Exception {
    if (Shared.isPresent()) {
      ViewBenchmark benchmark = new ViewBenchmark(report);
      Cell.warmUp(benchmark.workload, benchmark.files);
      benchmark.edits();
      benchmark.filters();
    }
  }

  private void edits() throws Exception {
    double build = Timings.ofTasks(List.of(Side.OURS.building(workload))).get(0).median();
    for (int count : new int[] {FEW_EDITS, 500, 5000}) {
      String name = Report.number(count) + " edits";
      if (report.begin(workload.name + ": a new view: " + name)) {
        Edits edits = Edits.of(workload, count);
        double apply = making(name, edits::applyTo);
        double slow = firstWindows(name, edits::applyTo, Question.WINDOW, 20_000).mean();
        double fast =
            Cell.measure(workload, files.subList(0, 1), Question.WINDOW, Cell.BRIEF).ours().mean();
        String windows = slow > fast ? Report.number((build - apply) / (slow - fast)) : "no";
        report.cell(TABLE, name, "A rebuild pays after", windows + " windows");
        if (count == FEW_EDITS) {
          report.atMost("making it", 100 * apply / build, 1, "% of the build");
          againstFile(edits.applyTo(files.get(0)));
        }
      }
    }
  }

  private void againstFile(Source view) throws Exception {
    for (Question question : List.of(Question.WINDOW, Question.CLIQUE)) {
      Cell cell = Cell.measure(workload, List.of(files.get(0), view), question, Cell.THOROUGH);
      report.atMost(Cell.nameOf(question) + " p50", cell.gain(50), 3, "times the file's");
      report.atMost(Cell.nameOf(question) + " p99", cell.gain(99), 10, "times the file's");
    }
    report.agree(
        Timings.inTurn(
            Effort.exactly(1000),
            workload.places(0),
            Cell.asking(List.of(view, view.rebuilt()), Question.WINDOW)));
  }

  private void filters() throws Exception {
    for (String radio : List.of("GSM", "UMTS", "LTE")) {
      String name = "Filter to " + radio;
      if (report.begin(workload.name + ": a new view: " + name)) {
        Set<String> ids = Kind.cellsOf(radio);
        making(name, file -> file.only(ids));
        firstWindows(name, file -> file.only(ids), Question.CLIQUE, 1000);
      }
    }
  }

  private double making(String name, UnaryOperator<Source> view) throws Exception {
    List<Call> calls = files.stream().<Call>map(file -> () -> view.apply(file).size()).toList();
    double nanos = report.task(Timings.ofTasks(calls), 1);
    report.cell(TABLE, name, "Making it", Report.time(nanos));
    return nanos;
  }

  /** The code is warmed on other views. */
  private Timings firstWindows(
      String name, UnaryOperator<Source> view, Question question, int count) throws Exception {
    Timings.warmUp(
        0.5, workload.places(1), Cell.asking(files.stream().map(view).toList(), question));
    List<Timings> sides =
        Timings.inTurn(
            Effort.exactly(count),
            workload.places(2),
            Cell.asking(files.stream().map(view).toList(), question));
    report.note("its first %,d windows: %s", sides.get(0).count(), Report.times(sides.get(0)));
    report.agree(sides);
    report.faster(sides, 50, 1);
    report.faster(sides, 99, 1);
    report.cell(TABLE, name, "Its first windows: p50 / p99", Report.times(sides.get(0)));
    return sides.get(0);
  }
}
