package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.points.TileTree;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The points that a filter keeps. Its size follows what is kept and not what is dropped, so
 * thousands of narrow ones cost little more than one wide one. Immutable.
 */
final class Selection extends Subset {
  /** The points that a site keeps, ascending, where it does not keep all. */
  @SuppressWarnings("ArrayRecordComponent")
  private record PartialStack(int[] points, long weight) {}

  /** A bit for each site that keeps any point. Words of 0 are left out. */
  private final Int2LongMap siteWords;

  private final Int2ObjectMap<PartialStack> partialStacks;
  private final TileTree tree;

  private Selection(Builder builder) {
    super(builder.whole);
    this.siteWords = builder.siteWords;
    this.partialStacks = builder.partialStacks;
    this.tree = new TileTree(builder.leaves);
  }

  @Override
  boolean hasAllIn(Box box) {
    return false;
  }

  @Override
  public long weightIn(SiteFilter filter) {
    return tree.weightIn(filter);
  }

  @Override
  long weightOf(int site, long wholeWeight) {
    if (!keepsAny(site)) {
      return 0;
    }
    PartialStack partial = partialStacks.get(site);
    return partial == null ? wholeWeight : partial.weight;
  }

  @Override
  boolean keeps(int site, int point) {
    PartialStack partial = partialStacks.get(site);
    return partial == null ? keepsAny(site) : Arrays.binarySearch(partial.points, point) >= 0;
  }

  @Override
  public Box bounds() {
    return tree.extent().box();
  }

  @Override
  public int pointCount() {
    return tree.pointCount();
  }

  @Override
  public long totalWeight() {
    return tree.weight();
  }

  @Override
  public void walk(Gate gate, IntConsumer tile) {
    whole.checkUnchanged();
    tree.walk(gate, tile);
  }

  private boolean keepsAny(int site) {
    return (siteWords.get(site / Long.SIZE) & 1L << site) != 0;
  }

  /** Takes the kept points tile by tile, in ascending order of tiles, and site by site. */
  static final class Builder {
    private final SiteSource whole;
    private final Int2LongOpenHashMap siteWords = new Int2LongOpenHashMap();
    private final Int2ObjectMap<PartialStack> partialStacks = new Int2ObjectOpenHashMap<>();
    private final List<TileTree.Node> leaves = new ArrayList<>();
    private final IntList stack = new IntArrayList();
    private long stackWeight;
    private @Nullable Site site;
    private int tile;

    Builder(SiteSource whole) {
      this.whole = whole;
    }

    /** Keeps a point of a site, which is given as the whole source has it. */
    void keep(int pointsTile, Site pointsSite, int point, long weight) {
      if (site != null && site.number() != pointsSite.number()) {
        closeStack(site);
      }
      tile = pointsTile;
      site = pointsSite;
      stack.add(point);
      stackWeight += weight;
    }

    Selection build() {
      if (site != null) {
        closeStack(site);
      }
      return new Selection(this);
    }

    private void closeStack(Site kept) {
      int word = kept.number() / Long.SIZE;
      siteWords.put(word, siteWords.get(word) | 1L << kept.number());
      if (stackWeight < kept.weight()) {
        int[] points = stack.toIntArray();
        Arrays.sort(points);
        partialStacks.put(kept.number(), new PartialStack(points, stackWeight));
      }
      TileTree.Node before = TileTree.Node.leaf(tile, Extent.EMPTY, 0, 0);
      if (!leaves.isEmpty() && leaves.get(leaves.size() - 1).tile() == tile) {
        before = leaves.remove(leaves.size() - 1);
      }
      leaves.add(
          TileTree.Node.leaf(
              tile,
              before.extent().union(Extent.of(kept)),
              before.pointCount() + stack.size(),
              before.weight() + stackWeight));
      stack.clear();
      stackWeight = 0;
    }
  }
}
