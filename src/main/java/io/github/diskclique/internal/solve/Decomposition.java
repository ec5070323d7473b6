package io.github.diskclique.internal.solve;

import io.github.diskclique.internal.search.Deadline;
import io.github.diskclique.internal.search.Incumbent;
import io.github.diskclique.internal.search.Workers;
import io.github.diskclique.internal.solve.BallTree.Node;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solves a whole set as many small problems. Each cell of a {@link BallTree} owns the cliques whose
 * first site lies in it, and needs only the sites around it. Threads take the cells in order of
 * promise, each starting from the best weight so far. Used once.
 *
 * <p>Of equal cliques, the seed wins, and then the earliest cell. Which of its cliques a cell finds
 * depends on the floor that it happened to start from, so the winner is searched again from a fixed
 * one.
 */
public final class Decomposition {
  private static final int SEED = -1;
  private static final int SEEDED_CELLS = 32;

  private record Cell(Node node, long bound) {}

  /** A cell to search, by its place in the order, and the weight to beat there. */
  private record Task(int cell, long floor) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Result(Task task, long weight, int[] sites) {}

  private final Balls balls;
  private final LocalSearch search;
  private final int threads;
  private final Deadline deadline;
  private final List<Cell> cells = new ArrayList<>();

  // Guarded by this.
  private int nextCell;
  private Result best = new Result(new Task(SEED, 0), 0, new int[0]);

  public Decomposition(Balls balls, LocalSearch search, int threads, Deadline deadline) {
    this.balls = balls;
    this.search = search;
    this.threads = threads;
    this.deadline = deadline;
  }

  /** Returns the sites of a maximum clique. */
  public int[] maximumClique() {
    deadline.check();
    if (balls.count == 0) {
      return new int[0];
    }
    BallTree tree = new BallTree(balls);
    for (Node node : tree.cells()) {
      deadline.check();
      cells.add(new Cell(node, node.bound()));
    }
    cells.sort(Comparator.comparingLong(Cell::bound).reversed());
    seed(tree);
    int workers = Math.min(threads, cells.size());
    Workers.run(workers, workers, worker -> work(), (worker, searched) -> {});
    return winner();
  }

  private void seed(BallTree tree) {
    Seed seed = new Seed(balls, tree.root());
    for (Cell cell : cells.subList(0, Math.min(SEEDED_CELLS, cells.size()))) {
      if (cell.bound > seed.weight()) {
        seed.tryIn(cell.node, deadline);
      }
    }
    offer(new Result(new Task(SEED, 0), seed.weight(), seed.sites()));
  }

  /** Searches cells until none is left that could gain, and returns how many. */
  private int work() {
    int searched = 0;
    for (Task task = nextTask(); task != null; task = nextTask(), searched++) {
      offer(solve(task, Long.MAX_VALUE));
    }
    return searched;
  }

  private synchronized @Nullable Task nextTask() {
    boolean promising = nextCell < cells.size() && cells.get(nextCell).bound > best.weight;
    return promising ? new Task(nextCell++, best.weight) : null;
  }

  private synchronized void offer(Result result) {
    if (result.weight > best.weight
        || (result.weight == best.weight && result.task.cell < best.task.cell)) {
      best = result;
    }
  }

  private synchronized int[] winner() {
    long fixedFloor = best.weight - 1;
    // The first cell always starts from the seed.
    if (best.task.cell <= 0 || best.task.floor == fixedFloor) {
      return best.sites;
    }
    return solve(new Task(best.task.cell, fixedFloor), best.weight).sites;
  }

  /** Returns the cell's best clique if it beats the floor, and otherwise an empty one. */
  private Result solve(Task task, long ceiling) {
    Node node = cells.get(task.cell).node;
    int[] around = node.surroundings(node.firstSite());
    boolean[] needed = new boolean[around.length];
    int[] firsts = promisingFirsts(node.sites(), around, task.floor, needed);
    if (firsts.length > 0) {
      Neighbourhood graph = Neighbourhood.of(balls, select(around, needed), deadline);
      Incumbent incumbent = new Incumbent(task.floor, ceiling);
      search.improve(graph, graph.verticesOf(firsts), incumbent, deadline);
      long[] clique = incumbent.vertices();
      if (clique != null) {
        return new Result(task, incumbent.weight(), graph.sites(clique));
      }
    }
    return new Result(task, 0, new int[0]);
  }

  /**
   * Returns, in order, the sites whose later neighbours could outweigh the floor, and marks those
   * neighbours as needed. In a sparse set this settles nearly every cell.
   */
  private int[] promisingFirsts(int[] own, int[] around, long floor, boolean[] needed) {
    IntArrayList firsts = new IntArrayList();
    int[] neighbours = new int[around.length];
    Arrays.sort(own);
    for (int first : own) {
      deadline.check();
      int count = 0;
      long weight = 0;
      for (int i = 0; i < around.length; i++) {
        if (around[i] >= first && balls.mayMeet(around[i], first)) {
          neighbours[count++] = i;
          weight += balls.weight[around[i]];
        }
      }
      if (weight > floor) {
        firsts.add(first);
        for (int i = 0; i < count; i++) {
          needed[neighbours[i]] = true;
        }
      }
    }
    return firsts.toIntArray();
  }

  private static int[] select(int[] sites, boolean[] wanted) {
    IntArrayList selected = new IntArrayList(sites.length);
    for (int i = 0; i < sites.length; i++) {
      if (wanted[i]) {
        selected.add(sites[i]);
      }
    }
    return selected.toIntArray();
  }
}
