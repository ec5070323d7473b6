package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.points.TileTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The points of a period, for one question. Where each site has one time, the period only narrows
 * what is fetched. Otherwise a site's points differ in time, so it is weighed anew when it is read,
 * and the tiles are weighed once, under a tree of their own. Immutable.
 */
final class During extends Subset {
  private final Period period;
  private final @Nullable TileTree tree;

  /** Takes an area outside which no question will look. */
  During(SiteSource whole, Period period, Area area) {
    super(whole);
    this.period = period.intersection(whole.times());
    this.tree = whole.disks().axes().haveSpan() ? null : weighTiles(area);
  }

  @Override
  public Period times() {
    return period;
  }

  @Override
  boolean hasAllIn(Box box) {
    return false;
  }

  @Override
  boolean keeps(int site, int point) {
    return period.contains(whole.time(site, point));
  }

  @Override
  long weightOf(int site, long wholeWeight) {
    long[] total = {0};
    forEachPoint(site, (point, weight) -> total[0] += weight);
    return total[0];
  }

  @Override
  public Site site(int number) {
    if (tree != null) {
      return super.site(number);
    }
    Site site = whole.site(number);
    return period.contains(site.time()) ? site : site.withWeight(0);
  }

  @Override
  public void collect(int tile, SiteFilter filter, Sites into) {
    int from = into.size();
    whole.collect(tile, tree == null ? filter.during(period) : filter, into);
    if (tree != null && into.size() > from) {
      int first = into.number(from);
      long[] weights = new long[into.number(into.size() - 1) - first + 1];
      whole.forEachDuring(
          tile,
          period,
          (site, point, weight) -> {
            if (site >= first && site - first < weights.length) {
              weights[site - first] += weight;
            }
          });
      into.reweigh(from, index -> weights[into.number(index) - first]);
    }
  }

  @Override
  public void walk(Gate gate, IntConsumer tile) {
    if (tree != null) {
      tree.walk(gate, tile);
    } else {
      whole.walk(
          (extent, points) -> period.intersects(extent.times()) && gate.opens(extent, points),
          tile);
    }
  }

  @Override
  public long weightIn(SiteFilter filter) {
    return tree == null ? whole.weightIn(filter.during(period)) : tree.weightIn(filter);
  }

  @Override
  public Box bounds() {
    return tree == null ? whole.bounds() : tree.extent().box();
  }

  @Override
  public int pointCount() {
    return tree == null ? whole.pointCount() : tree.pointCount();
  }

  @Override
  public long totalWeight() {
    return tree == null ? whole.totalWeight() : tree.weight();
  }

  @Override
  public boolean isWeighted() {
    return whole.isWeighted();
  }

  private TileTree weighTiles(Area area) {
    List<TileTree.Node> leaves = new ArrayList<>();
    Extent[] latest = {Extent.EMPTY};
    int[] count = {0};
    whole.walk(
        (extent, points) -> {
          latest[0] = extent;
          count[0] = points;
          return area.mayIntersect(extent.box());
        },
        tile -> {
          long weight = whole.weightDuring(tile, period);
          if (weight > 0) {
            leaves.add(
                TileTree.Node.leaf(tile, latest[0], (int) Math.min(count[0], weight), weight));
          }
        });
    leaves.sort(Comparator.comparingInt(TileTree.Node::tile));
    return new TileTree(leaves);
  }
}
