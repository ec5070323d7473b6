package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.SiteSource;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/**
 * Puts points in {@linkplain IdOrder the order of their ids}, by merging the runs that are in that
 * order already. A part's points are one such run, so it holds an id for each part, and not for
 * each point.
 */
final class IdMerge {
  private final SiteSource source;
  private final IntUnaryOperator pointAt;

  private IdMerge(SiteSource source, IntUnaryOperator pointAt) {
    this.source = source;
    this.pointAt = pointAt;
  }

  /** Gives each place in a list of points, with its id. Equal ids stay in the list's order. */
  static void forEach(
      SiteSource source, int count, IntUnaryOperator pointAt, ObjIntConsumer<String> action) {
    Queue<Run> runs = new IdMerge(source, pointAt).runs(count);
    for (Run run = runs.poll(); run != null; run = runs.poll()) {
      action.accept(run.id, run.place);
      if (run.advance()) {
        runs.add(run);
      }
    }
  }

  private Queue<Run> runs(int count) {
    Queue<Run> runs =
        new PriorityQueue<>(
            Comparator.comparing((Run run) -> run.id, IdOrder::compare)
                .thenComparingInt(run -> run.place));
    IntFunction<String> ids = source.ids();
    Run run = null;
    String previous = "";
    for (int place = 0; place < count; place++) {
      String id = ids.apply(pointAt.applyAsInt(place));
      if (run == null || IdOrder.compare(id, previous) < 0) {
        run = new Run(place, id);
        runs.add(run);
      }
      run.last = place;
      previous = id;
    }
    return runs;
  }

  private final class Run {
    private final IntFunction<String> ids = source.ids();
    private int place;
    private int last;
    private String id;

    Run(int place, String id) {
      this.place = place;
      this.id = id;
    }

    boolean advance() {
      if (place == last) {
        return false;
      }
      id = ids.apply(pointAt.applyAsInt(++place));
      return true;
    }
  }
}
