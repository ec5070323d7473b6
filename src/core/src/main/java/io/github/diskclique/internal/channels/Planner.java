package io.github.diskclique.internal.channels;

import io.github.diskclique.Member;
import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.work.Deadline;
import io.github.diskclique.internal.work.SearchSettings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the channels of one area, under one time-out. Not thread-safe. */
public final class Planner {
  /** A list of channels may be so long. */
  public static final int MAX_CHANNELS = 10_000;

  /** The share of the progress that comes before the search. */
  private static final double GRAPH_SHARE = 0.3;

  private final Engine engine;
  private final Area area;
  private final SearchSettings settings;
  private final Deadline deadline;
  private final SiteGraph graph;
  private final Slots slots;

  /**
   * Starts the clock, and builds the area's graph.
   *
   * @throws LimitExceededException if too many pairs of its sites meet
   */
  public Planner(Engine engine, Area area, SearchSettings settings) {
    this.engine = engine;
    this.area = area;
    this.settings = settings;
    this.deadline = settings.start();
    this.graph =
        new SiteGraphBuilder(engine.source(), area, deadline)
            .build(settings.withProgress(share -> settings.progress().accept(GRAPH_SHARE * share)));
    this.slots = graph.slots(engine.source());
  }

  /** Returns a plan with no conflict, on as few channels as the effort finds. */
  public Allocation fewestChannels(int effort) {
    int[] clique = largestClique();
    int[] plan = FewestChannels.plan(graph, sizeOf(clique), effort, deadline, this::report);
    report(1);
    return new Allocation(
        slots, plan, asSites(clique), sizeOf(clique), 0, 0, 0, PinnedConflicts.NONE);
  }

  /**
   * Returns a plan on so many channels, with as few conflicts as the effort finds.
   *
   * @param pinOf gives a point's fixed channel, or 0 if it is free
   */
  public Allocation fewestConflicts(
      int channels, @Nullable ToIntFunction<Member> pinOf, int effort) {
    int[] pins = new int[graph.slotCount()];
    if (pinOf != null) {
      slots.forEach((point, slot) -> pins[slot] = pinOf.applyAsInt(point));
    }
    int[] clique = largestClique();
    PinnedConflicts pinned = PinnedConflicts.of(graph, pins, channels, deadline);
    FewestConflicts.Fit fit =
        new FewestConflicts(graph, pins, channels, effort, deadline, this::report)
            .fit(new IntOpenHashSet(clique)::contains);
    report(1);
    return new Allocation(
        slots,
        fit.plan(),
        asSites(clique),
        sizeOf(clique),
        pinned.count() + fit.conflicts(),
        // On one channel there is only one plan.
        pinned.count() + (channels == 1 ? fit.conflicts() : fit.atLeast()),
        (int) Arrays.stream(pins).filter(pin -> pin != 0).count(),
        pinned);
  }

  /** Returns the vertices of a clique of the most points. */
  private int[] largestClique() {
    if (!engine.source().isWeighted()) {
      IntSet sites = new IntOpenHashSet(heaviest(engine, area));
      return IntStream.range(0, graph.size())
          .filter(vertex -> sites.contains(graph.site(vertex).number()))
          .toArray();
    }
    // What is known of the heaviest cliques says nothing of the largest.
    Tiling copy = weighedByCount();
    IntList vertices = new IntArrayList();
    for (int site : heaviest(Engine.of(copy, null), Window.EVERYTHING)) {
      copy.forEachPoint(site, (vertex, stack) -> vertices.add(vertex));
    }
    return vertices.toIntArray();
  }

  /** Returns a source with one point for each vertex, which weighs the size of its stack. */
  private Tiling weighedByCount() {
    Disks disks = engine.source().disks();
    PointList stacks = new PointList(disks.space(), Long.MAX_VALUE);
    stacks.within(disks.axes().within());
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      Site site = graph.site(vertex);
      double z = disks.areBalls() ? site.z() : Double.NaN;
      double radius = disks.haveOwnRadii() ? site.radius() : Double.NaN;
      Instant time = disks.axes().haveSpan() ? Instant.ofEpochMilli((long) site.time()) : null;
      stacks.add(
          new Member("", site.x(), site.y(), z, time, radius, graph.stack(vertex), Map.of()), null);
    }
    BigDecimal distance = disks.haveOwnRadii() ? null : disks.distance();
    return new Tiling(stacks, distance, Contents.MAX_TILE_SIZE, settings.threads());
  }

  private int[] heaviest(Engine of, Area in) {
    int[] sites = of.list(in, settings.withProgress(share -> {}), deadline).next().sites();
    // A list stops the clock when it hands over a clique.
    deadline.resume();
    return sites;
  }

  private int sizeOf(int[] clique) {
    return Arrays.stream(clique).map(graph::stack).sum();
  }

  private SiteClique asSites(int[] clique) {
    return new SiteClique(
        Arrays.stream(clique).mapToLong(vertex -> graph.site(vertex).weight()).sum(),
        Arrays.stream(clique).map(vertex -> graph.site(vertex).number()).toArray());
  }

  private void report(double searched) {
    settings.progress().accept(GRAPH_SHARE + (1 - GRAPH_SHARE) * searched);
  }
}
