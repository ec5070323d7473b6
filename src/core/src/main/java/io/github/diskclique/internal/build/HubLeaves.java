package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.search.BestFirst;
import io.github.diskclique.internal.search.Candidates;
import io.github.diskclique.internal.search.Crowding;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.MemberBlock;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Cuts the positions of hubs into rectangles, and finds the best clique of each, or a bound. */
final class HubLeaves {
  /** A job holds all its candidates at once, so it is halved as for a clique of this weight. */
  private static final int JOB_BOUND = 1024;

  // A rectangle is a leaf once it has so few candidates, or they are no looser.
  private static final int LEAF_CANDIDATES = 32;
  private static final double LEAF_LOOSENESS = 2;

  /**
   * A rectangle, and a clique as heavy as any whose hub is in it.
   *
   * @param best the bounds of the clique, or {@link CliqueTree#UNSOLVED} if there is only a weight
   * @param members its sites, {@linkplain MemberBlock#pack packed}
   */
  record Leaf(Box hubs, long weight, Box best, ByteBuffer members) {
    Leaf merge(Leaf other) {
      Leaf heavier = other.weight > weight ? other : this;
      return new Leaf(hubs.union(other.hubs), heavier.weight, heavier.best, heavier.members);
    }
  }

  private final SiteSource source;
  private final HubReach reach;
  private final Scope scope;
  private final BuildOptions options;
  private final List<Box> jobs = new ArrayList<>();
  private final WorkPlan work;

  /** The sites that reach a leaf which has only a bound. */
  private final BitSet unsolved = new BitSet();

  /** Counts the candidates of every leaf, and so plans which are solved. */
  HubLeaves(SiteSource source, BuildOptions options) {
    this.source = source;
    this.options = options;
    this.reach = source.disks().reach();
    this.scope = Scope.alone(source);
    plan(reach.hubsOf(source.bounds()));
    IntList counts = new IntArrayList();
    Workers.run(
        options.threads(),
        jobs.size(),
        job -> ofEachLeaf(job, Candidates::count),
        (job, found) -> counts.addAll(found));
    this.work = new WorkPlan(counts.toIntArray(), 1, source.pointCount(), options);
  }

  WorkPlan work() {
    return work;
  }

  /** Returns the leaves in the order of a k-d tree, so that each run of them is compact. */
  List<Leaf> solve() {
    List<Leaf> leaves = new ArrayList<>();
    Workers.run(
        options.threads(),
        jobs.size(),
        job -> ofEachLeaf(job, own -> work.solves(own.count()) ? solve(own) : bound(own)),
        (job, found) -> {
          found.stream().filter(leaf -> leaf.weight > 0).forEach(leaves::add);
          options.progress().accept((double) job / jobs.size());
        });
    return leaves;
  }

  int unsolvedSites() {
    return unsolved.cardinality();
  }

  private void plan(Box hubs) {
    Deadline.NONE.check();
    if (Crowding.isCrowded(scope, hubs, JOB_BOUND)) {
      reach.halves(hubs).forEach(this::plan);
    } else {
      jobs.add(hubs);
    }
  }

  private <T> List<T> ofEachLeaf(int job, Function<Candidates, T> action) {
    List<T> results = new ArrayList<>();
    divide(scope.read(jobs.get(job)), leaf -> results.add(action.apply(leaf)));
    return results;
  }

  private static void divide(Candidates candidates, Consumer<Candidates> leaves) {
    Deadline.NONE.check();
    if (!candidates.mayHaveHub()) {
      return;
    }
    if (candidates.count() > LEAF_CANDIDATES && candidates.looseness() > LEAF_LOOSENESS) {
      candidates.halves().forEach(half -> divide(half, leaves));
    } else {
      leaves.accept(candidates);
    }
  }

  private Leaf solve(Candidates candidates) {
    SiteClique best = BestFirst.among(scope.onOneThread(), candidates, 0).best();
    Box bounds = source.boundsOf(best.sites());
    return new Leaf(candidates.hubs(), best.weight(), bounds, MemberBlock.pack(best.sites()));
  }

  private Leaf bound(Candidates candidates) {
    synchronized (unsolved) {
      Arrays.stream(candidates.sites().numbers()).forEach(unsolved::set);
    }
    return new Leaf(
        candidates.hubs(), candidates.weight(), CliqueTree.UNSOLVED, ByteBuffer.allocate(0));
  }
}
