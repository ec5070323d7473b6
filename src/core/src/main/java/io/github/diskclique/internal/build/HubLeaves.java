package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.BestFirst;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.search.Candidates;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.MemberBlock;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.internal.work.Workers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Cuts the positions of hubs into rectangles, and finds the best clique of each. */
final class HubLeaves {
  /** A job holds all its candidates at once, so it is halved as for a clique of this weight. */
  private static final int JOB_BOUND = 1024;

  // A rectangle is a leaf once it has so few candidates, or they are no looser.
  private static final int LEAF_CANDIDATES = 32;
  private static final double LEAF_LOOSENESS = 2;

  /**
   * A rectangle, and a clique as heavy as any whose hub is in it.
   *
   * @param best the bounds of the clique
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

  private HubLeaves(SiteSource source) {
    this.source = source;
    this.reach = source.disks().reach();
    this.scope =
        new Scope(
            source,
            Bounds.BY_WEIGHT,
            Window.EVERYTHING,
            SearchSettings.DEFAULT.withThreads(1),
            Deadline.NONE);
  }

  /** Returns the leaves in the order of a k-d tree, so that each run of them is compact. */
  static List<Leaf> of(SiteSource source, int threads, DoubleConsumer progress) {
    HubLeaves builder = new HubLeaves(source);
    List<Box> jobs = new ArrayList<>();
    builder.plan(builder.reach.hubsOf(source.bounds()), jobs);
    List<Leaf> leaves = new ArrayList<>();
    Workers.run(
        threads,
        jobs.size(),
        job -> builder.leavesOf(jobs.get(job)),
        (job, found) -> {
          leaves.addAll(found);
          progress.accept((double) job / jobs.size());
        });
    return leaves;
  }

  private void plan(Box hubs, List<Box> jobs) {
    Deadline.NONE.check();
    if (scope.isCrowded(hubs, JOB_BOUND)) {
      reach.halves(hubs).forEach(half -> plan(half, jobs));
    } else {
      jobs.add(hubs);
    }
  }

  private List<Leaf> leavesOf(Box hubs) {
    List<Leaf> leaves = new ArrayList<>();
    divide(scope.read(hubs), scope.onOneThread(), leaves);
    return leaves;
  }

  private void divide(Candidates candidates, Scope own, List<Leaf> leaves) {
    Deadline.NONE.check();
    if (!candidates.mayHaveHub()) {
      return;
    }
    if (candidates.count() > LEAF_CANDIDATES && candidates.looseness() > LEAF_LOOSENESS) {
      candidates.halves().forEach(half -> divide(half, own, leaves));
      return;
    }
    SiteClique best = BestFirst.among(own, candidates).best();
    if (best.weight() > 0) {
      Box bounds = source.boundsOf(best.sites());
      leaves.add(
          new Leaf(candidates.hubs(), best.weight(), bounds, MemberBlock.pack(best.sites())));
    }
  }
}
