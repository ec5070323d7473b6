package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.points.Tiling;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is left of a source, and then some added points. Those have tiles, sites and points of their
 * own, numbered from {@link #FIRST_ADDED}, so an added site may lie just where an older one does.
 * Immutable.
 *
 * <p>An added radius may differ from that of equal disks. Every site then has its own here, while
 * the remainder is still of equal disks, and its bounds still hold.
 */
final class EditedSource implements SiteSource {
  static final int MAX_ADDED = 1_000_000;

  /** Above the two billion that a folder of parts can number. */
  static final int FIRST_ADDED = Integer.MAX_VALUE - MAX_ADDED;

  private final Remainder remainder;
  private final Tiling added;
  private final Disks disks;

  EditedSource(Remainder remainder, Tiling added) {
    this.remainder = remainder;
    this.added = added;
    Disks older = remainder.disks();
    boolean sameRadius =
        !older.haveOwnRadii()
            && !added.disks().haveOwnRadii()
            && older.radius(0) == added.disks().radius(0);
    this.disks =
        added.pointCount() == 0 || older.haveOwnRadii() || sameRadius
            ? older
            : older.withOwnRadii();
  }

  Remainder remainder() {
    return remainder;
  }

  List<Site> addedSites() {
    Site[] sites = new Site[added.siteCount()];
    Arrays.setAll(sites, i -> site(FIRST_ADDED + i));
    return Arrays.asList(sites);
  }

  @Override
  public Disks disks() {
    return disks;
  }

  @Override
  public Box bounds() {
    return remainder.bounds().union(added.bounds());
  }

  @Override
  public int pointCount() {
    return remainder.pointCount() + added.pointCount();
  }

  @Override
  public long totalWeight() {
    return remainder.totalWeight() + added.totalWeight();
  }

  @Override
  public long weightIn(SiteFilter filter) {

    SiteFilter inBox = inBoxOf(filter);
    return remainder.weightIn(inBox) + added.weightIn(inBox);
  }

  @Override
  public double greatestRadius() {
    if (!disks.haveOwnRadii()) {
      return disks.radius(0);
    }
    return Math.max(
        remainder.pointCount() == 0 ? 0 : remainder.greatestRadius(), added.greatestRadius());
  }

  @Override
  public void walk(Gate gate, IntConsumer tile) {
    remainder.walk(adapt(gate, remainder), tile);
    added.walk(adapt(gate, added), own -> tile.accept(FIRST_ADDED + own));
  }

  @Override
  public void collect(int tile, SiteFilter filter, Sites into) {
    if (tile < FIRST_ADDED && radiusToAdd(remainder) == 0) {
      remainder.collect(tile, filter, into);
      return;
    }
    SiteSource layer = layerOf(tile);

    Sites sites = layer.sitesIn(numberInLayer(tile), inBoxOf(filter));
    for (int i = 0; i < sites.size(); i++) {
      Site site = adapt(sites.get(i), layer, tile < FIRST_ADDED ? 0 : FIRST_ADDED);
      if (filter.holds(site)) {
        into.add(site);
      }
    }
  }

  @Override
  public Site site(int number) {
    SiteSource layer = layerOf(number);
    return adapt(layer.site(numberInLayer(number)), layer, number < FIRST_ADDED ? 0 : FIRST_ADDED);
  }

  @Override
  public void forEachPoint(int site, StackVisitor visitor) {
    if (site < FIRST_ADDED) {
      remainder.forEachPoint(site, visitor);
    } else {
      added.forEachPoint(
          site - FIRST_ADDED, (point, weight) -> visitor.accept(FIRST_ADDED + point, weight));
    }
  }

  @Override
  public double time(int site, int point) {
    return layerOf(site).time(numberInLayer(site), numberInLayer(point));
  }

  @Override
  public Period times() {
    return added.pointCount() == 0 ? remainder.times() : remainder.times().union(added.times());
  }

  @Override
  public void forEachDuring(int tile, Period period, PointVisitor visitor) {
    if (tile < FIRST_ADDED) {
      remainder.forEachDuring(tile, period, visitor);
    } else {
      SiteSource.super.forEachDuring(tile, period, visitor);
    }
  }

  @Override
  public long weightDuring(int tile, Period period) {
    return layerOf(tile).weightDuring(numberInLayer(tile), period);
  }

  @Override
  public IntFunction<String> ids() {
    IntFunction<String> older = remainder.ids();
    IntFunction<String> newer = added.ids();
    return point -> (point < FIRST_ADDED ? older : newer).apply(numberInLayer(point));
  }

  @Override
  public List<String> attributeNames() {
    return Stream.concat(remainder.attributeNames().stream(), added.attributeNames().stream())
        .distinct()
        .toList();
  }

  @Override
  public Map<String, String> attributes(int point) {
    return layerOf(point).attributes(numberInLayer(point));
  }

  @Override
  public boolean isOrderedById() {
    return remainder.isOrderedById();
  }

  @Override
  public Object hold(int[] sites) {
    // Only a folder has anything to hold, and the other sources should not pay for the copy.
    return isOrderedById()
        ? remainder.hold(IntStream.of(sites).filter(site -> site < FIRST_ADDED).toArray())
        : this;
  }

  @Override
  public void countLiveSearch() {
    remainder.countLiveSearch();
  }

  /** A layer would judge its equal disks by their own radius, which is 0. */
  private static SiteFilter inBoxOf(SiteFilter filter) {
    return SiteFilter.of(filter.box()).during(filter.period());
  }

  private SiteSource layerOf(int number) {
    return number < FIRST_ADDED ? remainder : added;
  }

  private static int numberInLayer(int number) {
    return number < FIRST_ADDED ? number : number - FIRST_ADDED;
  }

  /** Returns the common radius of a layer's equal disks, if here each site needs its own. */
  private double radiusToAdd(SiteSource layer) {
    return disks.haveOwnRadii() ? layer.disks().radius(0) : 0;
  }

  private Site adapt(Site site, SiteSource layer, int firstNumber) {
    return new Site(
        firstNumber + site.number(),
        site.x(),
        site.y(),
        site.z(),
        site.radius() + radiusToAdd(layer),
        site.wall(),
        site.time(),
        site.weight());
  }

  private Gate adapt(Gate gate, SiteSource layer) {
    double radius = radiusToAdd(layer);
    return radius == 0 ? gate : (extent, points) -> gate.opens(extent.withRadius(radius), points);
  }
}
