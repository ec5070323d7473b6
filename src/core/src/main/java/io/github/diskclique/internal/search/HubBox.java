package io.github.diskclique.internal.search;

import static io.github.diskclique.internal.search.HubCandidates.INNER_SQUARED;
import static io.github.diskclique.internal.search.HubCandidates.OUTER_SQUARED;
import static io.github.diskclique.internal.search.HubCandidates.STRIDE;
import static io.github.diskclique.internal.search.HubCandidates.X;
import static io.github.diskclique.internal.search.HubCandidates.X_SCALE;
import static io.github.diskclique.internal.search.HubCandidates.Y;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.HubGraph;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.work.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The cliques whose {@linkplain HubReach hub} is in a rectangle. One pass over its parent's
 * candidates gives three sums. Immutable.
 *
 * <pre>
 * weight   the disks that reach the rectangle   its candidates, and a bound
 * central  those that reach its middle          says when halving no longer helps
 * depth    those that hold its middle           a clique, and so a floor
 * </pre>
 */
public final class HubBox {
  /** A disk that reaches this many sides of the rectangle counts as central, so halving ends. */
  private static final double VAST = 16;

  private static final int LEAF_CANDIDATES = 32;
  private static final double LEAF_CENTRAL_RATIO = 2;

  private final HubCandidates all;
  private final Box box;
  private final int[] candidates;
  private final int count;
  private final int central;
  private final long bound;
  private final long weight;
  private final long depth;

  /**
   * Reads the candidates of a rectangle, among the sites of an area.
   *
   * @param ceiling no clique with a hub there weighs more
   */
  public static HubBox read(SiteSource source, Area area, Box hubs, long ceiling) {
    HubCandidates all = HubCandidates.near(source, area, hubs);
    int[] every = new int[all.sites.size()];
    Arrays.setAll(every, index -> index);
    Box hull = all.reach.hubsOf(all.sites.bounds()).intersection(hubs);
    return hull.isEmpty()
        ? new HubBox(all, hubs, every, 0, ceiling)
        : new HubBox(all, hull, every, every.length, ceiling);
  }

  private HubBox(HubCandidates all, Box box, int[] among, int amongCount, long ceiling) {
    double[] table = all.table;
    double halfTurn = all.reach.halfTurn();
    double middleX = box.middleX();
    double middleY = box.middleY();
    double halfWidth = farthest(box.minX(), middleX, box.maxX());
    double halfHeight = farthest(box.minY(), middleY, box.maxY());
    double vast = square(VAST * all.reach.size(box));
    int[] kept = new int[amongCount];
    int keptCount = 0;
    long centralCount = 0;
    long reaching = 0;
    long holding = 0;
    for (int i = 0; i < amongCount; i++) {
      int index = among[i];
      int at = STRIDE * index;
      double scale = table[at + X_SCALE];
      double outer = table[at + OUTER_SQUARED];
      double dx = across(table[at + X], middleX, halfTurn);
      double dy = Math.abs(table[at + Y] - middleY);
      double toMiddle = square(scale * dx) + square(dy);
      double toBox = square(scale * positive(dx - halfWidth)) + square(positive(dy - halfHeight));
      long reaches = ~signMask(outer - toBox);
      long siteWeight = all.sites.weight(index);
      kept[keptCount] = index;
      keptCount -= (int) reaches;
      reaching += siteWeight & reaches;
      centralCount -= reaches & ~(signMask(outer - toMiddle) & signMask(outer - vast));
      holding += siteWeight & signMask(toMiddle - table[at + INNER_SQUARED]);
    }
    this.all = all;
    this.box = box;
    this.candidates = kept;
    this.count = keptCount;
    this.central = (int) centralCount;
    this.bound = Math.min(ceiling, reaching);
    this.weight = reaching;
    this.depth = holding;
  }

  public Box box() {
    return box;
  }

  /** Returns a weight that no clique with a hub here exceeds. */
  public long bound() {
    return bound;
  }

  /** Returns the weight of {@link #pierced}. */
  public long depth() {
    return depth;
  }

  /** Returns the number of candidates. */
  public int count() {
    return count;
  }

  long weight() {
    return weight;
  }

  /** Returns whether this is small enough to be one job, and one leaf of an index. */
  public boolean isLeaf() {
    return count <= LEAF_CANDIDATES || isMostlyCentral(LEAF_CENTRAL_RATIO);
  }

  /** Returns whether the candidates are at most so many times the central ones, as at a point. */
  boolean isMostlyCentral(double ratio) {
    return count <= ratio * central;
  }

  /** Cuts the rectangle across its longer side. */
  public List<HubBox> halves() {
    List<Box> halves = all.reach.halves(box);
    return List.of(
        new HubBox(all, halves.get(0), candidates, count, bound),
        new HubBox(all, halves.get(1), candidates, count, bound));
  }

  /** Returns the same cliques, in no more than the bounds of the candidates' centres. */
  public HubBox tightened() {
    Box hull = all.reach.hubsOf(all.sites.bounds(candidates, count)).intersection(box);
    return hull.isEmpty()
        ? new HubBox(all, box, candidates, 0, bound)
        : hull.equals(box) ? this : new HubBox(all, hull, candidates, count, bound);
  }

  /** Returns the same, with the knowledge that no clique here outweighs a ceiling. */
  public HubBox atMost(long ceiling) {
    return ceiling >= bound ? this : new HubBox(all, box, candidates, count, ceiling);
  }

  /** Leaves out the sites whose numbers pass a test. */
  public HubBox without(IntPredicate site) {
    int[] left =
        Arrays.stream(candidates, 0, count).filter(i -> !site.test(all.sites.number(i))).toArray();
    return left.length == count ? this : new HubBox(all, box, left, left.length, bound);
  }

  /** Returns the clique of the disks that hold the rectangle's middle. */
  public SiteClique pierced() {
    double[] table = all.table;
    double middleX = box.middleX();
    double middleY = box.middleY();
    int[] members = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int at = STRIDE * candidates[i];
      double dx = across(table[at + X], middleX, all.reach.halfTurn());
      double toMiddle = square(table[at + X_SCALE] * dx) + square(table[at + Y] - middleY);
      members[size] = all.sites.number(candidates[i]);
      size -= (int) signMask(toMiddle - table[at + INNER_SQUARED]);
    }
    return new SiteClique(depth, Arrays.copyOf(members, size));
  }

  HubGraph graph(Deadline deadline) {
    return HubGraph.of(all.disks, all.sites, candidates, count, box, deadline);
  }

  /** It is padded for its own rounding, and for that of a distance to the middle. */
  private static double farthest(double min, double middle, double max) {
    return Math.max(middle - min, max - middle) * (1 + 8 * AsTyped.EPSILON);
  }

  private static double across(double x, double otherX, double halfTurn) {
    double dx = Math.abs(x - otherX);
    return dx > halfTurn ? 2 * halfTurn - dx : dx;
  }

  private static double square(double value) {
    return value * value;
  }

  // These two stand in for branches that would be mispredicted.

  private static double positive(double value) {
    return (value + Math.abs(value)) / 2;
  }

  private static long signMask(double value) {
    return Double.doubleToRawLongBits(value) >> 63;
  }
}
