package io.github.diskclique.internal.view;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.IdLookup;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.query.PointOrder;
import io.github.diskclique.internal.query.StackedPoint;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An index or a solver, with any filters and edits. However long their chain, it has three layers
 * at most: the root, one selection from it, and the edits since that was made. Immutable.
 *
 * <pre>
 * root  →  Selection  →  Remainder  →  EditedSource
 *          kept points   less removed  and added
 * </pre>
 */
public final class View {
  /** The category of a point that no view keeps. */
  private static final int DROPPED = -1;

  private final Engine root;
  private final Engine unedited;
  private final List<StackedPoint> removed;
  private final List<Member> added;
  private final Engine engine;

  private View(Engine root, Engine unedited, List<StackedPoint> removed, List<Member> added) {
    this.root = root;
    this.unedited = unedited;
    this.removed = removed;
    this.added = added;
    this.engine = editCount() == 0 ? unedited : editedEngine();
  }

  public static View of(Engine root) {
    return new View(root, root, List.of(), List.of());
  }

  /** Returns all the points, whatever the filters and edits. */
  public SiteSource root() {
    return root.source();
  }

  public Engine engine() {
    return engine;
  }

  /** Returns how many points it has added, and how many it has removed since any filter. */
  public int editCount() {
    return removed.size() + added.size();
  }

  /**
   * Returns the engine for the points of a period.
   *
   * @param area it may leave out the points beyond this
   */
  public Engine during(Period period, Area area) {
    SiteSource source = engine.source();
    if (!source.disks().axes().times() && root.source().pointCount() + added.size() > 0) {
      throw new InvalidInputException("a period needs points with times, and these have none");
    }
    if (period.contains(source.times()) || source.pointCount() == 0) {
      return engine;
    }
    During during = new During(source, period, area);
    Bounds bounds = boundsOf(during, engine);
    if (bounds instanceof SubsetBounds subset && !source.disks().axes().haveThird()) {
      bounds = subset.inherited();
    }
    return engine.over(during, bounds, engine.ids());
  }

  /** Checks a disk to add. One whose radius is NaN is returned with that of the equal disks. */
  public Member checkAddition(Member disk) {
    Disks disks = root.source().disks();
    String id = Limits.checkId(disk.id());
    try {
      if (Double.isNaN(disk.radius()) && disks.haveOwnRadii()) {
        throw new InvalidInputException(
            "it needs a radius, since each of the other disks has its own");
      }
      checkAxis("height", !Double.isNaN(disk.z()), disks.areBalls());
      checkAxis("time", disk.time().isPresent(), disks.axes().times());
      Limits.checkRoom(0, 0, disk.weight());
      Limits.checkAttributes(disk.attributes(), Set.of());
      return new Member(
          id,
          Limits.checkX(disks.space(), disk.x()),
          Limits.checkY(disks.space(), disk.y()),
          disk.z(),
          disk.time().orElse(null),
          Double.isNaN(disk.radius()) ? disks.radius(0) : Limits.checkRadius(disk.radius()),
          disk.weight(),
          disk.attributes());
    } catch (InvalidInputException e) {
      throw Limits.naming(id, e);
    }
  }

  private static void checkAxis(String axis, boolean has, boolean othersHave) {
    if (has != othersHave) {
      throw new InvalidInputException(
          has
              ? "it has a " + axis + ", and the other points have none"
              : "it needs a " + axis + ", since each of the other points has one");
    }
  }

  /**
   * Returns a view without the points of some ids, and with some more points at its end. An added
   * point hides any earlier one of its id from a look-up.
   */
  public View edit(Set<String> removedIds, Collection<Member> more) {
    List<StackedPoint> allRemoved = new ArrayList<>(removed);
    for (String id : removedIds) {
      for (StackedPoint point : engine.pointsWithId(id, Deadline.NONE)) {
        if (point.point() < EditedSource.FIRST_ADDED) {
          allRemoved.add(point);
        }
      }
    }
    List<Member> allAdded = new ArrayList<>(added);
    allAdded.removeIf(point -> removedIds.contains(point.id()));
    allAdded.addAll(more);
    checkAddedCount(allAdded.size());
    checkTotalWeight(allRemoved, allAdded);
    return new View(root, unedited, allRemoved, allAdded);
  }

  /** Refuses more added points than a view can hold. */
  public static void checkAddedCount(int count) {
    if (count > EditedSource.MAX_ADDED) {
      throw new LimitExceededException(
          "the added points are past a view's limit of "
              + EditedSource.MAX_ADDED
              + "; build a new index from toBuilder()");
    }
  }

  /** Returns a view of the points that pass a test. */
  public View filter(Predicate<? super Member> test) {
    Objects.requireNonNull(test, "test");
    return split(point -> test.test(point) ? 0 : DROPPED, 1).get(0);
  }

  /** Returns what is made of a view of each key but null, from one pass over the points. */
  public <K, F> Map<K, F> groupBy(
      Function<? super Member, ? extends @Nullable K> keyOf, Function<View, F> finderOf) {
    Objects.requireNonNull(keyOf, "keyOf");
    Map<K, Integer> numbers = new LinkedHashMap<>();
    ToIntFunction<Member> categoryOf =
        point -> {
          K key = keyOf.apply(point);
          return key == null ? DROPPED : numbers.computeIfAbsent(key, first -> numbers.size());
        };
    List<View> views = split(categoryOf, 0);
    Map<K, F> groups = new LinkedHashMap<>();
    numbers.forEach((key, number) -> groups.put(key, finderOf.apply(views.get(number))));
    return Collections.unmodifiableMap(groups);
  }

  /** Counts an area's points by the nodes of the tree that are small enough, or else by site. */
  public void forEachCluster(
      SiteSource source, Area area, Predicate<Box> isSmallEnough, ObjIntConsumer<Box> action) {
    SiteFilter inArea = SiteFilter.of(area);
    // A node's count takes no notice of removals, or of a period.
    List<Site> thinned = removed.stream().map(point -> root.source().site(point.site())).toList();
    source.walk(
        (extent, count) -> {
          Box box = extent.box();
          if (!inArea.mayHold(extent)) {
            return false;
          }
          if (source != engine.source()
              || !isSmallEnough.test(box)
              || thinned.stream().anyMatch(site -> box.contains(site.x(), site.y()))) {
            return true;
          }
          action.accept(box, count);
          return false;
        },
        tile -> {
          Sites sites = source.sitesIn(tile, inArea);
          for (int i = 0; i < sites.size(); i++) {
            int[] count = {0};
            source.forEachPoint(sites.number(i), (point, weight) -> count[0]++);
            action.accept(Box.at(sites.x(i), sites.y(i)), count[0]);
          }
        });
  }

  /** Returns a view of each category. They are numbered from 0, with no gaps. */
  private List<View> split(ToIntFunction<Member> categoryOf, int leastCount) {
    List<Selection.Builder> selections = new ArrayList<>();
    List<IntList> addedPoints = new ArrayList<>();
    IntConsumer open =
        count -> {
          while (selections.size() < count) {
            selections.add(new Selection.Builder(root.source()));
            addedPoints.add(new IntArrayList());
          }
        };
    open.accept(leastCount);
    SiteSource source = engine.source();
    IntFunction<String> ids = source.ids();
    int[] tiles = source.tilesIn(SiteFilter.EVERYTHING).toIntArray();
    Arrays.sort(tiles);
    for (int tile : tiles) {
      Deadline.NONE.check();
      Sites sites = source.sitesIn(tile, SiteFilter.EVERYTHING);
      for (int i = 0; i < sites.size(); i++) {
        Site site = sites.get(i);
        boolean isAdded = tile >= EditedSource.FIRST_ADDED;
        Site inRoot = isAdded || engine == root ? site : root.source().site(site.number());
        source.forEachPoint(
            site.number(),
            (point, weight) -> {
              Member member = PointOrder.member(source, point, site, ids.apply(point), weight);
              int category = categoryOf.applyAsInt(member);
              open.accept(category + 1);
              if (category != DROPPED && isAdded) {
                addedPoints.get(category).add(point - EditedSource.FIRST_ADDED);
              } else if (category != DROPPED) {
                selections.get(category).keep(tile, inRoot, point, weight);
              }
            });
      }
    }

    List<View> views = new ArrayList<>();
    for (int i = 0; i < selections.size(); i++) {
      Selection selection = selections.get(i).build();
      Engine selected = root.over(selection, boundsOf(selection, root), root.ids());
      List<Member> kept = addedPoints.get(i).intStream().sorted().mapToObj(added::get).toList();
      views.add(new View(root, selected, List.of(), kept));
    }
    return views;
  }

  private void checkTotalWeight(List<StackedPoint> allRemoved, List<Member> allAdded) {
    long total = unedited.source().totalWeight();
    for (StackedPoint point : allRemoved) {
      total -= point.weight();
    }
    for (Member point : allAdded) {
      Limits.checkRoom(0, total, point.weight());
      total += point.weight();
    }
  }

  /** A solver has no stored bounds to carry over. */
  private static Bounds boundsOf(Subset subset, Engine whole) {
    return whole.bounds() == Bounds.BY_WEIGHT
        ? Bounds.BY_WEIGHT
        : new SubsetBounds(subset, whole.bounds());
  }

  private Engine editedEngine() {
    Disks disks = root.source().disks();
    PointList points = new PointList(disks.space(), Long.MAX_VALUE);
    points.within(disks.axes().within());
    added.forEach(point -> points.add(point, null));
    Tiling tiling = new Tiling(points, null, Contents.MAX_TILE_SIZE, 1);
    EditedSource source = new EditedSource(new Remainder(unedited.source(), removed), tiling);
    int[] siteOfAdded = new int[added.size()];
    for (Site site : source.addedSites()) {
      source.forEachPoint(
          site.number(),
          (point, weight) -> siteOfAdded[point - EditedSource.FIRST_ADDED] = site.number());
    }
    Map<String, Integer> addedSites = new HashMap<>();
    for (int i = 0; i < siteOfAdded.length; i++) {
      addedSites.put(added.get(i).id(), siteOfAdded[i]);
    }
    IdLookup ids =
        (id, deadline) -> {
          Integer site = addedSites.get(id);
          return site == null ? root.ids().sitesThatMayHave(id, deadline) : IntList.of(site);
        };
    Bounds older = removed.isEmpty() ? unedited.bounds() : boundsOf(source.remainder(), unedited);
    return root.over(
        source, older == Bounds.BY_WEIGHT ? older : new EditedBounds(source, older), ids);
  }
}
