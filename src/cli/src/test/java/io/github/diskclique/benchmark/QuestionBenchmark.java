package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.benchmark.Timings.Effort;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One data set's build, and every question on each kind of source that is made of it. */
final class QuestionBenchmark {
  private static final double[] PERCENTILES = {50, 99, 99.9};
  private static final double[] NO_SLOWER = {1, 1};
  private static final double MOST_GROWTH = 1.2;

  /** From this distance on, one question can take minutes, so each has a time-out. */
  private static final double WIDE_METRES = 100_000;

  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /**
   * Where a file must gain on these, its other sources must gain half as much as it did, at p99.
   */
  private static final Set<Question> SEARCHES =
      Set.of(Question.CIRCLE, Question.POLYGON, Question.TOP_10);

  private final Report report;
  private final Case set;
  private final List<Side> sides;
  private final Map<Kind, List<Source>> sources = new EnumMap<>(Kind.class);
  private final Map<Question, Cell> onFile = new EnumMap<>(Question.class);

  private QuestionBenchmark(Report report, Case set, List<Side> sides) {
    this.report = report;
    this.set = set;
    this.sides = sides;
  }

  /** Files go first, so that the compiler has seen only what a user of files would show it. */
  static void run(Report report, List<Case> cases, List<Side> sides) throws Exception {
    List<QuestionBenchmark> benchmarks =
        Case.present(cases).stream().map(set -> new QuestionBenchmark(report, set, sides)).toList();
    for (Kind kind : Kind.values()) {
      for (QuestionBenchmark benchmark : benchmarks) {
        if (benchmark.set.kinds.contains(kind)) {
          benchmark.run(kind);
        }
      }
    }
  }

  private void run(Kind kind) throws Exception {
    if (kind == Kind.FILE && report.begin(set.name + ": build")) {
      build();
    }
    for (Question question : Question.values()) {
      if (report.begin(set.name + ": " + kind.label + ": " + Cell.nameOf(question))) {
        ask(kind, question);
      }
    }
  }

  private void build() throws Exception {
    Workload workload = set.workload();
    List<Call> builds = sides.stream().map(side -> side.building(workload)).toList();
    double nanos = report.task(Timings.ofTasks(builds), 1);
    double bytes = (double) Files.size(Side.OURS.file(workload));
    if (set.bytes > 0) {
      report.atMost("size", bytes / workload.data.size(), set.bytes, "bytes a point");
    }
    if (sides.size() > 1) {
      double theirs = (double) Files.size(sides.get(1).file(workload));
      report.atMost("size", bytes / theirs, MOST_GROWTH, "of the revision's");
    }
    report.cell("Files", set.name, "The build", Report.time(nanos));
    report.cell("Files", set.name, "Size", Report.number(bytes / 1e6) + " MB");
    report.cell("Files", set.name, "Bytes a point", Report.number(bytes / workload.data.size()));
  }

  private void ask(Kind kind, Question question) throws Exception {
    String row = kind == Kind.FILE ? set.name : set.name + ", " + kind.label;
    Cell both = measure(kind, question);
    Cell cell =
        both.isFull() || both.sides().size() == 1
            ? both
            : measure(kind, sourcesOf(kind).subList(0, 1), question, Cell.ALONE);
    report.note(
        "%s, or %s F of %s, at %,d places",
        Report.times(cell.ours()), cell.inF(), Report.time(cell.f()), cell.ours().count());
    if (cell.isFull() && cell.ours().stopped() == 0) {
      report.cell("p50 / p99", row, Cell.nameOf(question), Report.times(cell.ours()));
      report.cell("p50 / p99, in F", row, Cell.nameOf(question), cell.inF());
    } else {
      long answered = cell.ours().count() - cell.ours().stopped();
      int wanted = Math.max(cell.ours().count(), Cell.ALONE.least());
      report.atLeast("answered in time", (double) answered, wanted, "places");
    }
    if (kind == Kind.FILE) {
      checkWithoutRevision(question, cell);
    }
    if (both.sides().size() > 1) {
      checkAgainstRevision(row, question, both, gainsWanted(kind, question));
    }
  }

  /** Where the revision was stopped it would have taken longer, so the gain is a lower bound. */
  private void checkAgainstRevision(String row, Question question, Cell cell, double[] targets) {
    Timings theirs = cell.sides().get(1);
    if (!cell.isFull() || theirs.stopped() > 0) {
      report.note(
          "The revision had %d places, and was stopped at %d.", theirs.count(), theirs.stopped());
    }
    report.agree(cell.sides());
    report.faster(cell.sides(), 50, targets[0]);
    report.faster(cell.sides(), 99, targets[1]);
    String gains = Report.number(cell.gain(50)) + " / " + Report.number(cell.gain(99));
    report.cell(
        "Times faster than the revision",
        row,
        Cell.nameOf(question),
        cell.isFull() ? gains : gains + ", of " + theirs.count());
  }

  private void checkWithoutRevision(Question question, Cell cell) throws Exception {
    double[] most = set.inF.getOrDefault(question, new double[0]);
    for (int i = 0; i < most.length; i++) {
      double nanos = cell.ours().percentile(PERCENTILES[i]);
      report.atMost(List.of("p50", "p99", "p99.9").get(i), nanos / cell.f(), most[i], "F");
    }
    if (question == Question.WINDOW) {
      report.cell("Files", set.name, "F", Report.time(cell.f()));
      if (cell.ours().count() >= 10_000) {
        report.cell("Files", set.name, "window, p99.9", Report.time(cell.ours().percentile(99.9)));
      }
    }
    if ((set == Case.NYC_250_M || set == Case.BELGIUM_250_M)
        && (question == Question.CIRCLE || question == Question.TOP_10)) {
      double times = cell.ours().median() / measure(Kind.FILE, Question.CLIQUE).ours().median();
      report.atMost("p50", times, question == Question.CIRCLE ? 50 : 200, "times a clique's");
    }
  }

  private double[] gainsWanted(Kind kind, Question question) throws Exception {
    if (kind == Kind.FILE) {
      return set.faster.getOrDefault(question, NO_SLOWER);
    }
    return followsFile(question)
        ? new double[] {1, measure(Kind.FILE, question).gain(99) / 2}
        : NO_SLOWER;
  }

  private boolean followsFile(Question question) {
    return Case.DENSE.contains(set) && SEARCHES.contains(question);
  }

  private Cell measure(Kind kind, Question question) throws Exception {
    if (kind == Kind.FILE && onFile.containsKey(question)) {
      return onFile.get(question);
    }
    boolean hasTarget =
        kind == Kind.FILE
            ? set.faster.containsKey(question) || set.inF.containsKey(question)
            : followsFile(question);
    List<Source> able = sourcesOf(kind);
    if (kind == Kind.SOLVER && question == Question.AT && !canEdit(able.get(able.size() - 1))) {
      report.note("The revision cannot add a point to a solver.");
      able = able.subList(0, 1);
    }
    Effort least = able.size() == 1 ? Cell.ALONE : Cell.BRIEF;
    Cell cell = measure(kind, able, question, hasTarget ? Cell.THOROUGH : least);
    if (kind == Kind.FILE) {
      onFile.put(question, cell);
    }
    return cell;
  }

  private Cell measure(Kind kind, List<Source> asked, Question question, Effort effort)
      throws Exception {
    return Cell.measure(set.workload(), kind.shown(set.workload()), asked, question, effort);
  }

  private boolean canEdit(Source source) throws Exception {
    try {
      source.ask(Question.AT, set.workload().places(0).get()).run();
      return true;
    } catch (NoSuchMethodError absent) {
      return false;
    }
  }

  private List<Source> sourcesOf(Kind kind) throws Exception {
    if (!sources.containsKey(kind)) {
      List<Source> opened = new ArrayList<>();
      for (Side side : sides) {
        Source source = kind.open(side, set.workload());
        opened.add(set.workload().distance < WIDE_METRES ? source : source.within(PATIENCE));
      }
      Cell.warmUp(set.workload(), opened);
      sources.put(kind, opened);
    }
    return sources.get(kind);
  }
}
