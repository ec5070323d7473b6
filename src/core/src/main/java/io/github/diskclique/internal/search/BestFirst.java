package io.github.diskclique.internal.search;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The one search. It lists a scope's cliques best first, each a maximum clique of what the earlier
 * ones left. Every clique belongs to a {@link Cell} of the queue. The cell with the highest bound
 * takes its next step, until a clique in hand is as heavy. Taking a clique only lowers others, so
 * the queue serves a whole list.
 *
 * <p>In a long question, cells are solved whole, in batches that share one floor. A batch depends
 * on the queue alone, so the answer is the same at any number of threads. Not thread-safe.
 */
public final class BestFirst {
  private static final int MAX_BATCH = 256;

  // With so many sites in the queue, each cell that is read is solved and dropped. A list would
  // have to read it again, so it keeps more.
  private static final int MAX_HELD = 1 << 16;
  private static final int MAX_HELD_IN_A_LIST = 1 << 21;

  /** Starting threads costs a tenth of this, so a question that is any shorter has none. */
  private static final long NANOS_BEFORE_THREADS = 2_000_000;

  /** Of equal weights, the newest goes first. */
  private record Ranked<T>(T item, long weight, long serial) implements Comparable<Ranked<T>> {
    @Override
    public int compareTo(Ranked<T> other) {
      return weight != other.weight
          ? Long.compare(other.weight, weight)
          : Long.compare(other.serial, serial);
    }
  }

  private final Scope scope;
  private final Queue<Ranked<Cell>> cells = new PriorityQueue<>();
  private final Queue<Ranked<SiteClique>> cliques = new PriorityQueue<>();

  /** The weight of the best clique in hand, or else the one to beat. */
  private long floor;

  private long serial;
  private long held;
  private int solved;
  private long startNanos;

  BestFirst(Scope scope, long floor) {
    this.scope = scope;
    this.floor = floor;
  }

  /** Searches the cliques over a floor that have a hub in a rectangle. */
  public static BestFirst byHubs(Scope scope, Box hubs, long floor) {
    BestFirst search = new BestFirst(scope, floor);
    if (!hubs.isEmpty()) {
      search.add(HubCell.of(hubs));
    }
    return search;
  }

  /** Searches the cliques over a floor in some candidates' rectangle. */
  public static BestFirst among(Scope scope, Candidates candidates, long floor) {
    BestFirst search = new BestFirst(scope, floor);
    search.add(
        new HubCell(candidates.hubs(), Long.MAX_VALUE, HubCell.Step.COUNT, null, candidates, 0));
    return search;
  }

  /** Searches all cliques of sites with a third axis, by their first sites. */
  static BestFirst byFirsts(Scope scope) {
    BestFirst search = new BestFirst(scope, 0);
    scope.bounds().addFirsts(scope, search);
    return search;
  }

  /** Searches all cliques tile by tile. */
  public static BestFirst byTiles(Scope scope, LocalSearch.Kind kind) {
    BestFirst search = new BestFirst(scope, 0);
    TileCell.allOf(scope, kind).forEach(search::add);
    return search;
  }

  /**
   * Returns the best clique of the sites not yet taken, which is empty when none is left. If it is
   * stopped, it can be asked again.
   */
  public SiteClique best() {
    while (isOpen()) {
      Cell cell = remove();
      if (cell instanceof Cell.Solvable whole && whole.runsAlone(isFull())) {
        solveInBatch(whole);
      } else {
        step(cell);
      }
    }
    return cliques.isEmpty() ? SiteClique.EMPTY : cliques.element().item;
  }

  /** Leaves a clique's sites out of all later cliques. What it leaves of another is one still. */
  public void take(SiteClique clique) {
    scope.take(clique);
    while (!cliques.isEmpty() && scope.isAnyTaken(cliques.element().item.sites())) {
      offer(scope.whatIsLeftOf(cliques.remove().item.sites()));
    }
    floor = cliques.isEmpty() ? 0 : cliques.element().weight;
  }

  /** Queues a cell. */
  public void add(Cell cell) {
    if (cell.bound() > 0) {
      held += cell.held();
      cells.add(new Ranked<>(cell, cell.bound(), serial++));
    }
  }

  void accept(Cell.Solved result) {
    offer(result.best());
    add(result.cell());
  }

  void offer(SiteClique clique) {
    if (clique.weight() > 0) {
      cliques.add(new Ranked<>(clique, clique.weight(), serial++));
      floor = Math.max(floor, clique.weight());
    }
  }

  /** Returns the weight that a cell must sink to for another to go first, or for none to. */
  public long rival() {
    return cells.isEmpty() ? floor : Math.max(floor, cells.element().weight);
  }

  private void step(Cell cell) {
    try {
      cell.step(scope, floor, this);
    } catch (RuntimeException stopped) {
      add(cell);
      throw stopped;
    }
  }

  private Cell remove() {
    Cell cell = cells.remove().item;
    held -= cell.held();
    return cell;
  }

  private boolean isFull() {
    return held > (scope.round() == 0 ? MAX_HELD : MAX_HELD_IN_A_LIST);
  }

  /** A batch may hold cells that its own results make needless, so it grows with what is done. */
  private void solveInBatch(Cell.Solvable first) {
    startNanos = solved == 0 ? System.nanoTime() : startNanos;
    boolean isLong = System.nanoTime() - startNanos > NANOS_BEFORE_THREADS;
    List<Cell.Solvable> batch = new ArrayList<>(List.of(first));
    try {
      while (batch.size() < Math.min(MAX_BATCH, 1 + solved / 2) && isOpen()) {
        Cell cell = remove();
        if (cell instanceof Cell.Solvable whole && whole.runsAlone(true)) {
          batch.add(whole);
        } else {
          step(cell);
        }
      }
      // A list would soon search again whatever it had only shown to be under the leader.
      long toBeat = scope.round() == 0 ? floor : floor / 3 * 2;
      Workers.run(
          isLong ? scope.settings().threads() : 1,
          batch.size(),
          i -> batch.get(i).solve(scope, toBeat),
          (i, result) -> accept(result));
    } catch (RuntimeException stopped) {
      batch.forEach(this::add);
      throw stopped;
    }
    solved += batch.size();
    if (isLong && scope.round() == 0) {
      long left = cells.stream().filter(cell -> cell.weight > floor).count();
      scope.settings().progress().accept((double) solved / (double) (solved + left));
    }
  }

  private boolean isOpen() {
    return !cells.isEmpty() && cells.element().weight > floor;
  }
}
