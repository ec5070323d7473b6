package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.HubReach;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.search.HubBox;
import io.github.diskclique.internal.search.HubSearch;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.MemberBlock;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.Workers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Cuts the positions of hubs into rectangles, and finds the best clique of each. */
final class HubLeaves {
  /**
   * A job holds all its candidates at once, so it is halved until about this few points are in it.
   */
  private static final int JOB_POINTS = 1024;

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

  private HubLeaves(SiteSource source) {
    this.source = source;
    this.reach = HubReach.of(source.disks().space());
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
    if (isCrowded(hubs)) {
      reach.halves(hubs).forEach(half -> plan(half, jobs));
    } else {
      jobs.add(hubs);
    }
  }

  /**
   * Disks that reach across the whole rectangle do not count, since each half would have them too.
   */
  private boolean isCrowded(Box hubs) {
    double size = reach.size(hubs);
    int[] points = {0};
    source.walk(
        (extent, count) -> {
          Box box = extent.box();
          boolean counts = hubs.contains(box) && reach.outer(box, extent.radius()) < 2 * size;
          points[0] += counts ? count : 0;
          return !counts && points[0] <= JOB_POINTS && hubs.intersects(box);
        },
        tile -> {});
    return points[0] > JOB_POINTS;
  }

  private List<Leaf> leavesOf(Box hubs) {
    List<Leaf> leaves = new ArrayList<>();
    divide(HubBox.read(source, Window.EVERYTHING, hubs, Long.MAX_VALUE), leaves);
    return leaves;
  }

  private void divide(HubBox loose, List<Leaf> leaves) {
    Deadline.NONE.check();
    HubBox hubs = loose.tightened();
    if (!hubs.isLeaf()) {
      hubs.halves().forEach(half -> divide(half, leaves));
      return;
    }
    SiteClique best = HubSearch.best(hubs, 0, Deadline.NONE);
    if (best.weight() > 0) {
      Box bounds = source.boundsOf(best.sites());
      leaves.add(new Leaf(hubs.box(), best.weight(), bounds, MemberBlock.pack(best.sites())));
    }
  }
}
