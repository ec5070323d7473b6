package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.search.Neighbourhood;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.CliqueTreeWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.FirstBlock;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.MemberBlock;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.work.Workers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One build of sites with a third axis, which each get the best clique that begins at them. */
final class FirstsWriter {
  /** A tile with more weight than this within reach is not read to count its sites' neighbours. */
  private static final int MAX_COUNTED = 1 << 13;

  /**
   * Solving each site of a tile is about the work of one search of this many times their degree.
   */
  private static final int TIMES_THE_DEGREE = 8;

  /** Only a tile's heaviest clique keeps more members than this. */
  private static final int MAX_MEMBERS = 64;

  private record Tile(long[] weights, List<ByteBuffer> cliques) {}

  private final Tiling tiling;
  private final BuildOptions options;
  private final Contents contents;
  private final Scope scope;
  private final WorkPlan work;
  private final CommonSections common;

  /** What the budget still allows for members, and what they would all take. */
  private long room;

  private long wanted;

  FirstsWriter(Tiling tiling, Contents contents, BuildOptions options) {
    this.tiling = tiling;
    this.options = options;
    this.contents = contents;
    this.scope = Scope.alone(tiling);
    int[] degrees = new int[contents.tileCount()];
    Workers.run(
        options.threads(), degrees.length, this::meanDegree, (tile, mean) -> degrees[tile] = mean);
    this.work = new WorkPlan(degrees, TIMES_THE_DEGREE, contents.pointCount(), options);
    this.common =
        new CommonSections(
            tiling, contents, options, List.of(Section.FIRSTS, Section.TILE_TREE), work);
  }

  void writeTo(FileChannel channel) throws IOException {
    long bareBytes =
        common.length()
            + FirstBlock.bareLength(contents)
            + CliqueTreeWriter.length(contents.tileCount());
    room = common.roomBeyond(bareBytes);
    work.announce();
    BlockWriter blocks = common.begin(channel, contents);
    List<LeafSummary> leaves = new ArrayList<>();
    Workers.run(
        options.threads(),
        contents.tileCount(),
        tile -> work.solvesSpot(tile) ? solve(sitesOf(tile)) : bound(sitesOf(tile)),
        (number, tile) -> {
          write(tile, blocks);
          long heaviest = Arrays.stream(tile.weights).max().orElseThrow();
          leaves.add(
              LeafSummary.of(number, tiling.extent(number), tiling.pointCount(number), heaviest));
          options.progress().accept((double) number / contents.tileCount());
        });
    blocks.write(Section.TILE_TREE, CliqueTreeWriter.encode(leaves, LeafSummary::absorbExtent));
    int unsolved = work.unsolvedSites(contents);
    int liveSites = room < 0 ? contents.siteCount() : unsolved;
    common.finish(
        blocks, new Coverage(liveSites, 0, unsolved, contents.siteCount(), bareBytes + wanted));
  }

  private void write(Tile tile, BlockWriter blocks) throws IOException {
    long length = tile.cliques.isEmpty() ? 0 : MemberBlock.length(tile.cliques);
    wanted += length;
    room -= length;
    blocks.write(
        Section.FIRSTS,
        FirstBlock.encode(contents, tile.weights, room < 0 ? List.of() : tile.cliques));
  }

  private int meanDegree(int tile) {
    Sites firsts = sitesOf(tile);
    SiteFilter following = Neighbourhood.following(scope, firsts);
    long inReach = (long) tiling.tileSize() * tiling.tilesIn(following).size();
    if (inReach > MAX_COUNTED) {
      return (int) Math.min(inReach, contents.siteCount());
    }
    Neighbourhood around = Neighbourhood.from(scope, firsts);
    return Arrays.stream(firsts.numbers()).map(around::degreeOf).sum() / firsts.size();
  }

  private Tile solve(Sites firsts) {
    Neighbourhood around = Neighbourhood.from(scope, firsts);
    List<SiteClique> cliques =
        Arrays.stream(firsts.numbers()).mapToObj(first -> around.bestFrom(first, 0)).toList();
    SiteClique heaviest = cliques.stream().reduce(SiteClique.EMPTY, SiteClique::or);
    return new Tile(
        cliques.stream().mapToLong(SiteClique::weight).toArray(),
        cliques.stream()
            .map(SiteClique::sites)
            .map(
                sites ->
                    sites.length <= MAX_MEMBERS || sites == heaviest.sites() ? sites : new int[0])
            .map(MemberBlock::pack)
            .toList());
  }

  private Tile bound(Sites firsts) {
    long[] weights = new long[firsts.size()];
    Arrays.fill(weights, tiling.weightIn(Neighbourhood.following(scope, firsts)));
    return new Tile(weights, List.of());
  }

  private Sites sitesOf(int tile) {
    return tiling.sitesIn(tile, SiteFilter.EVERYTHING);
  }
}
