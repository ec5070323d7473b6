package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Patch;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.geometry.Squares;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.LeafSummary;
import io.github.diskclique.internal.store.Section;
import io.github.diskclique.internal.store.SheetWriter;
import io.github.diskclique.internal.store.StoredSheets;
import io.github.diskclique.internal.sweep.SheetSweep;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.Workers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the sheets that hold a live site, sparsest first, for as long as they fit. A sheet's time
 * and bytes both grow with the square of its sites, so that order covers the most for the room.
 * Used once.
 */
final class SquaresWriter {
  /** The rows of such a sheet take 32 MiB, and its cells about as much. */
  private static final int MAX_SITES = 1 << 14;

  /**
   * What was stored, and what was left out for lack of room.
   *
   * @param unaffordedSites the live sites that an unlimited budget would cover as well
   */
  record Outcome(int squaredSites, int unaffordedSites, long unaffordedBytes) {}

  /** A sheet's block, and what the tree needs to know of it. */
  private record BuiltSheet(ByteBuffer block, Box touched, long weight, Box bestBox) {}

  private record Planned(Squares.SheetKey key, int siteCount) {
    double work() {
      return WorkPlan.sheetWork(siteCount);
    }
  }

  private final Tiling tiling;
  private final Contents contents;
  private final Squares squares;
  private final WorkPlan workPlan;

  /** A bit for each live site of each tile. */
  private final long[] liveSites;

  /** The tiles that are to have no squares. */
  private final BitSet skipped;

  private final Set<Squares.SheetKey> written = new HashSet<>();
  private final List<LeafSummary> leaves = new ArrayList<>();

  /** The tiles that have a live site where squares do not serve. */
  private final BitSet unserved = new BitSet();

  private boolean tooDense;
  private double builtWork;
  private long usedBytes;
  private volatile boolean full;

  SquaresWriter(
      Tiling tiling, Contents contents, long[] liveSites, BitSet skipped, WorkPlan workPlan) {
    this.workPlan = workPlan;
    this.tiling = tiling;
    this.contents = contents;
    this.squares = new Squares(tiling.disks(), tiling.bounds());
    this.liveSites = liveSites;
    this.skipped = skipped;
  }

  Outcome write(BlockWriter blocks, long room, int threads, DoubleConsumer progress)
      throws IOException {
    List<Planned> plan = plan(threads);
    double work = plan.stream().mapToDouble(Planned::work).sum();
    Workers.run(
        threads,
        plan.size(),
        i -> full ? Optional.<BuiltSheet>empty() : Optional.of(build(plan.get(i).key)),
        (i, built) -> {
          if (!full) {
            offer(plan.get(i), built.orElseThrow(), blocks, room);
            // The work ends with the sheets or with the room, whichever comes first.
            progress.accept(
                Math.max(builtWork / work, (double) usedBytes / (double) Math.max(1, room)));
          }
        });

    BitSet uncovered = full || tooDense ? uncoveredBy(written) : unserved;
    if (!leaves.isEmpty()) {
      StoredSheets.writeTree(blocks, contents, inTreeOrder(), uncovered);
    }
    int squared = liveSitesOutside(uncovered);
    if (!full) {
      return new Outcome(squared, 0, 0);
    }
    long moreBytes =
        estimateBytes(plan.subList(leaves.size(), plan.size()))
            + StoredSheets.treeLength(contents, plan.size() - leaves.size());
    return new Outcome(squared, liveSitesOutside(uncoveredBy(keysOf(plan))) - squared, moreBytes);
  }

  /** Builds the sheet that is halfway through the work of these, and scales its size up. */
  private long estimateBytes(List<Planned> sheets) {
    double work = sheets.stream().mapToDouble(Planned::work).sum();
    int middle = 0;
    for (double passed = sheets.get(0).work(); passed < work / 2; middle++) {
      passed += sheets.get(middle + 1).work();
    }
    Planned sample = sheets.get(middle);
    return (long) (build(sample.key).block().remaining() * work / sample.work());
  }

  /** Returns the sheets that are wanted and not too dense, sparsest first. */
  private List<Planned> plan(int threads) {
    Set<Squares.SheetKey> wanted = new HashSet<>();
    Workers.run(
        threads,
        liveSites.length,
        this::sheetsOf,
        (tile, sheets) -> sheets.ifPresentOrElse(wanted::addAll, () -> unserved.set(tile)));
    List<Squares.SheetKey> keys = List.copyOf(wanted);
    List<Planned> plan = new ArrayList<>();
    Workers.run(
        threads,
        keys.size(),
        i -> sitesOf(keys.get(i)).size(),
        (i, count) -> plan.add(new Planned(keys.get(i), count)));
    tooDense = plan.removeIf(sheet -> sheet.siteCount > MAX_SITES);
    int mostSites = workPlan.mostInASheet(plan.stream().mapToInt(Planned::siteCount).toArray());
    tooDense |= plan.removeIf(sheet -> sheet.siteCount > mostSites);
    if (tooDense) {
      dropUseless(plan);
    }
    plan.sort(
        Comparator.comparingInt(Planned::siteCount)
            .thenComparingLong(sheet -> sheet.key.row())
            .thenComparingLong(sheet -> sheet.key.column()));
    return plan;
  }

  /** A tile needs all of its sheets, so drops those that only tiles which lack another want. */
  private void dropUseless(List<Planned> plan) {
    Set<Squares.SheetKey> planned = keysOf(plan);
    Set<Squares.SheetKey> useful = new HashSet<>();
    for (int tile = 0; tile < liveSites.length; tile++) {
      sheetsOf(tile).filter(planned::containsAll).ifPresent(useful::addAll);
    }
    plan.removeIf(sheet -> !useful.contains(sheet.key));
  }

  private static Set<Squares.SheetKey> keysOf(List<Planned> plan) {
    return plan.stream().map(Planned::key).collect(Collectors.toSet());
  }

  /** Returns the sites that any square of a sheet holds. */
  private Sites sitesOf(Squares.SheetKey sheet) {
    Box box =
        Squares.sitesOf(squares.positions(sheet), squares.width(sheet.row()), squares.height());
    return tiling.sitesIn(SiteFilter.of(box));
  }

  /** Builds a sheet from those sites alone, on any thread. */
  private BuiltSheet build(Squares.SheetKey sheet) {
    Sites sites = sitesOf(sheet);
    Box positions = squares.positions(sheet);
    double width = squares.width(sheet.row());
    Patch patch = Patch.around(sites.get(0), tiling.disks(), sites, Deadline.NONE);
    SheetSweep sweep = new SheetSweep(patch, positions, width, squares.height());
    SheetWriter writer = new SheetWriter();
    sweep.sweep(writer::add);

    SheetWriter.Peak peak = writer.peak();
    Sites best = patch.sites(sweep.cliqueAt(peak.column(), peak.row(), peak.weight()));
    return new BuiltSheet(
        writer.encode(width, squares.height(), sweep.xs(), sweep.ys(), best.numbers()),
        Squares.touchedBy(positions, width, squares.height()),
        peak.weight(),
        best.bounds());
  }

  private void offer(Planned planned, BuiltSheet sheet, BlockWriter blocks, long room)
      throws IOException {
    long cost = BlockWriter.cost(sheet.block().remaining());
    builtWork += planned.work();
    full = usedBytes + cost + StoredSheets.treeLength(contents, leaves.size() + 1) > room;
    if (!full) {
      blocks.write(Section.SHEETS, sheet.block());
      usedBytes += cost;
      written.add(planned.key);
      leaves.add(
          new LeafSummary(leaves.size(), sheet.touched(), 0, sheet.weight(), sheet.bestBox(), 0));
    }
  }

  /** Returns the sheets that a tile's live sites need, unless squares cannot serve them. */
  private Optional<Set<Squares.SheetKey>> sheetsOf(int tile) {
    if (skipped.get(tile)) {
      return Optional.empty();
    }
    Set<Squares.SheetKey> sheets = new HashSet<>();
    List<Box> sites =
        Arrays.stream(Bits.toArray(new long[] {liveSites[tile]}))
            .mapToObj(place -> tiling.site(contents.firstSite(tile) + place))
            .map(site -> Box.at(site.x(), site.y()))
            .toList();
    Box all = sites.stream().reduce(Box.EMPTY, Box::union);
    // Sites that are within a sheet of each other need much the same ones.
    boolean close = !all.isEmpty() && Math.max(all.width(), all.height()) <= squares.height() / 2;
    for (Box box : close ? List.of(all) : sites) {
      if (!squares.serve(box)) {
        return Optional.empty();
      }
      squares.addSheetsHolding(box, sheets);
    }
    return Optional.of(sheets);
  }

  private BitSet uncoveredBy(Set<Squares.SheetKey> sheets) {
    BitSet uncovered = new BitSet();
    for (int tile = 0; tile < liveSites.length; tile++) {
      uncovered.set(tile, sheetsOf(tile).filter(sheets::containsAll).isEmpty());
    }
    return uncovered;
  }

  private int liveSitesOutside(BitSet tiles) {
    return IntStream.range(0, liveSites.length)
        .map(tile -> tiles.get(tile) ? 0 : Long.bitCount(liveSites[tile]))
        .sum();
  }

  /** Orders the sheets as sites are ordered, so that each run of eight is compact. */
  private List<LeafSummary> inTreeOrder() {
    double[] xs = leaves.stream().mapToDouble(leaf -> leaf.box().maxX()).toArray();
    double[] ys = leaves.stream().mapToDouble(leaf -> leaf.box().maxY()).toArray();
    return Arrays.stream(Tiling.compactOrder(xs, ys, contents.space()))
        .mapToObj(leaves::get)
        .toList();
  }
}
