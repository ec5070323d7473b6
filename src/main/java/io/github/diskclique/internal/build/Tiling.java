package io.github.diskclique.internal.build;

import io.github.diskclique.Layout;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.SiteBlock;
import io.github.diskclique.internal.store.TileTree;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All sites in memory, numbered as the file numbers them: tile by tile. Immutable. */
final class Tiling implements SiteSource {
  private final double[] xs;
  private final double[] ys;
  private final int[] stackStarts;
  private final int[] stackedPoints;
  private final long[] pointWeights;
  private final long[] siteWeights;
  private final Contents contents;

  /** The bounds of each tile, then of each eight tiles, and so on up to one box. */
  private final List<Box[]> levels = new ArrayList<>();

  Tiling(Points points, BuildOptions options) throws IOException {
    MergedPoints merged = new MergedPoints(points);
    int siteCount = merged.siteCount();
    this.xs = merged.xs;
    this.ys = merged.ys;
    this.pointWeights = merged.pointWeights;
    renumber(
        merged.siteOfPoint,
        TileSort.sort(xs, ys, siteCount, points.space().isGeographic(), options));
    this.stackStarts = new int[siteCount + 1];
    this.stackedPoints = new int[points.count()];
    this.siteWeights = new long[pointWeights.length == 0 ? 0 : siteCount];
    stack(merged.siteOfPoint);
    this.contents =
        new Contents(
            points.space(),
            options.distance(),
            Box.around(xs, ys, 0, siteCount),
            points.count(),
            siteCount,
            points.totalWeight(),
            IntStream.range(0, siteCount).mapToLong(this::weight).max().orElse(0),
            options.tileSize(),
            Layout.STEPS,
            0,
            0);
    boundTiles();
  }

  /** Returns the contents of an index of these sites in the steps layout. */
  Contents contents() {
    return contents;
  }

  double x(int site) {
    return xs[site];
  }

  double y(int site) {
    return ys[site];
  }

  Box box(int tile) {
    return levels.get(0)[tile];
  }

  Box boxOf(int[] sites) {
    double[] siteXs = Arrays.stream(sites).mapToDouble(site -> xs[site]).toArray();
    double[] siteYs = Arrays.stream(sites).mapToDouble(site -> ys[site]).toArray();
    return Box.around(siteXs, siteYs, 0, sites.length);
  }

  int pointCount(int tile) {
    int first = contents.firstSite(tile);
    return stackStarts[first + contents.sitesIn(tile)] - stackStarts[first];
  }

  ByteBuffer encodeSites(int tile) {
    Sites own = new Sites();
    int first = contents.firstSite(tile);
    for (int site = first; site < first + contents.sitesIn(tile); site++) {
      own.add(site, xs[site], ys[site], weight(site));
    }
    return SiteBlock.encode(
        contents, own, stackStarts, stackedPoints, point -> pointWeights[point]);
  }

  @Override
  public Sites sitesIn(Box box, Area area) {
    Sites sites = new Sites();
    collect(levels.size() - 1, 0, box, area, sites);
    return sites;
  }

  private void collect(int level, int firstSibling, Box box, Area area, Sites into) {
    Box[] boxes = levels.get(level);
    for (int i = firstSibling; i < Math.min(boxes.length, firstSibling + TileTree.FAN_OUT); i++) {
      if (!box.intersects(boxes[i]) || !area.mayIntersect(boxes[i])) {
        continue;
      }
      if (level > 0) {
        collect(level - 1, i * TileTree.FAN_OUT, box, area, into);
      } else {
        collectTile(i, box, area, into);
      }
    }
  }

  private void collectTile(int tile, Box box, Area area, Sites into) {
    int first = contents.firstSite(tile);
    for (int site = first, end = first + contents.sitesIn(tile); site < end; site++) {
      if (box.contains(xs[site], ys[site]) && area.contains(xs[site], ys[site])) {
        into.add(site, xs[site], ys[site], weight(site));
      }
    }
  }

  private long weight(int site) {
    return siteWeights.length == 0 ? stackStarts[site + 1] - stackStarts[site] : siteWeights[site];
  }

  private static void renumber(int[] siteOfPoint, int[] origins) {
    int[] numbers = new int[origins.length];
    for (int site = 0; site < origins.length; site++) {
      numbers[origins[site]] = site;
    }
    Arrays.setAll(siteOfPoint, point -> numbers[siteOfPoint[point]]);
  }

  /** Lists the points site by site, with a counting sort. */
  private void stack(int[] siteOfPoint) {
    for (int site : siteOfPoint) {
      stackStarts[site]++;
    }
    for (int site = 1; site < stackStarts.length; site++) {
      stackStarts[site] += stackStarts[site - 1];
    }
    for (int point = siteOfPoint.length - 1; point >= 0; point--) {
      stackedPoints[--stackStarts[siteOfPoint[point]]] = point;
    }
    for (int point = 0; point < pointWeights.length; point++) {
      siteWeights[siteOfPoint[point]] += pointWeights[point];
    }
  }

  private void boundTiles() {
    Box[] level = new Box[contents.tileCount()];
    for (int tile = 0; tile < level.length; tile++) {
      int first = contents.firstSite(tile);
      level[tile] = Box.around(xs, ys, first, first + contents.sitesIn(tile));
    }
    levels.add(level);
    while (level.length > 1) {
      Box[] parents = new Box[(level.length + TileTree.FAN_OUT - 1) / TileTree.FAN_OUT];
      Arrays.fill(parents, Box.EMPTY);
      for (int i = 0; i < level.length; i++) {
        parents[i / TileTree.FAN_OUT] = parents[i / TileTree.FAN_OUT].union(level[i]);
      }
      levels.add(parents);
      level = parents;
    }
  }
}
