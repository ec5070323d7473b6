package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Some of another source's points. Tiles, sites and points keep their numbers, so whatever bounds
 * the other's cliques bounds these too. A site that has lost all its points weighs 0, and is never
 * collected.
 */
abstract sealed class Subset implements SiteSource permits Selection, Remainder, During {
  final SiteSource whole;

  Subset(SiteSource whole) {
    this.whole = whole;
  }

  /** Returns what is left of a site's weight. */
  abstract long weightOf(int site, long wholeWeight);

  /** Returns whether it has one of the whole source's points. */
  abstract boolean keeps(int site, int point);

  /** Returns true only if it has lost no point in a box. */
  abstract boolean hasAllIn(Box box);

  @Override
  public void collect(int tile, SiteFilter filter, Sites into) {
    int from = into.size();
    whole.collect(tile, filter, into);
    into.reweigh(from, index -> weightOf(into.number(index), into.weight(index)));
  }

  @Override
  public Site site(int number) {
    Site site = whole.site(number);
    return site.withWeight(weightOf(number, site.weight()));
  }

  @Override
  public void forEachPoint(int site, StackVisitor visitor) {
    whole.forEachPoint(
        site,
        (point, weight) -> {
          if (keeps(site, point)) {
            visitor.accept(point, weight);
          }
        });
  }

  @Override
  public void forEachDuring(int tile, Period period, PointVisitor visitor) {
    whole.forEachDuring(
        tile,
        period,
        (site, point, weight) -> {
          if (keeps(site, point)) {
            visitor.accept(site, point, weight);
          }
        });
  }

  @Override
  public long weightDuring(int tile, Period period) {
    return whole.weightDuring(tile, period);
  }

  @Override
  public double time(int site, int point) {
    return whole.time(site, point);
  }

  @Override
  public Period times() {
    return whole.times();
  }

  @Override
  public Disks disks() {
    return whole.disks();
  }

  @Override
  public IntFunction<String> ids() {
    return whole.ids();
  }

  @Override
  public List<String> attributeNames() {
    return whole.attributeNames();
  }

  @Override
  public Map<String, String> attributes(int point) {
    return whole.attributes(point);
  }

  @Override
  public boolean isOrderedById() {
    return whole.isOrderedById();
  }

  @Override
  public Object hold(int[] sites) {
    return whole.hold(sites);
  }

  @Override
  public void countLiveSearch() {
    whole.countLiveSearch();
  }

  @Override
  public void checkUnchanged() {
    whole.checkUnchanged();
  }
}
