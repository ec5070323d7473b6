package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Place;
import io.github.diskclique.benchmark.Release.Question;
import io.github.diskclique.benchmark.Release.Source;
import io.github.diskclique.benchmark.Timings.Effort;
import io.github.diskclique.testing.DataSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Has the revision confirm our answers on the dense sets. Nothing here is timed. */
final class AnswerCheck {
  private static final int QUESTIONS = Options.count(3000);
  private static final int LISTS = Options.count(300);

  private final Side revision = Side.ALL.get(1);
  private final Workload workload;
  private final Source file;
  private final Map<String, Integer> pointsById = new HashMap<>();

  private AnswerCheck(Workload workload) throws IOException {
    this.workload = workload;
    this.file = revision.open(workload);
    for (int point = 0; point < workload.data.size(); point++) {
      pointsById.put(workload.data.ids().apply(point), point);
    }
  }

  static void run(Report report) throws Exception {
    if (Side.ALL.size() == 1) {
      report.note("There is no revision to confirm the answers: pass --against REVISION.");
      return;
    }
    for (Case set : Case.present(List.of(Case.NYC_1_KM, Case.BELGIUM_1_KM, Case.UBER_250_M))) {
      for (Question question : Question.values()) {
        if (report.begin(set.name + ": answers: " + Cell.nameOf(question))) {
          List<Timings> answers =
              Timings.inTurn(
                  Effort.exactly(QUESTIONS),
                  set.workload().places(question.name().hashCode()),
                  Cell.asking(Side.each(side -> side.open(set.workload())), question));
          String what = "of " + answers.get(0).count() + " weights, those that differ";
          report.atMost(what, (double) answers.get(0).differences(answers.get(1)), 0, "");
        }
      }
      if (report.begin(set.name + ": answers: whole lists")) {
        AnswerCheck check = new AnswerCheck(set.workload());
        Source ours = Side.OURS.open(set.workload());
        Supplier<Place> places = set.workload().places(-1);
        int wrong = 0;
        for (int i = 0; i < LISTS; i++) {
          Place place = places.get();
          wrong += check.confirms(ours.list(place.window()), place) ? 0 : 1;
        }
        report.atMost("of " + LISTS + " lists, those that are wrong", wrong, 0, "");
      }
    }
  }

  /** Each clique must be one, of new points in the window, and a maximum of what was left. */
  private boolean confirms(List<List<String>> cliques, Place place) throws Exception {
    Set<String> taken = new HashSet<>();
    Source left = file;
    for (List<String> clique : cliques) {
      if (!clique.stream().allMatch(taken::add)
          || weight(left, place) != clique.size()
          || weight(solverOf(clique), place) != clique.size()) {
        return false;
      }
      left = file.without(taken);
    }
    return cliques.size() == Release.LISTED || weight(left, place) == 0;
  }

  private Source solverOf(List<String> ids) {
    DataSet data = workload.data;
    DataSet members =
        new DataSet(
            data.space(),
            ids.stream().mapToDouble(id -> data.xs()[pointsById.get(id)]).toArray(),
            ids.stream().mapToDouble(id -> data.ys()[pointsById.get(id)]).toArray(),
            ids::get);
    return revision.release().solver(Workload.pointsOf(members, workload.distance), "AUTO");
  }

  private static long weight(Source source, Place place) throws Exception {
    return source.ask(Question.WINDOW, place).run();
  }
}
