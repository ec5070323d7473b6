package io.github.diskclique.internal.channels;

import io.github.diskclique.Member;
import io.github.diskclique.internal.channels.Allocation.Bounded;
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
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans the channels of one area, under one time-out. Not thread-safe. */
public final class Planner {
  /** A list of channels may be so long. */
  public static final int MAX_CHANNELS = 10_000;

  /** Two hops cost time for each neighbour's row, and overlaps cost memory for each pair. */
  private static final long MAX_COSTLY_PAIRS = 50_000_000;

  /** The share of the progress that comes before the search. */
  private static final double GRAPH_SHARE = 0.3;

  private static final int MAX_PINNED_PAIRS = 100;
  private static final int TWO_HOP_SEEDS = 32;

  private final Engine engine;
  private final Area area;
  private final Rules rules;
  private final SearchSettings settings;
  private final Deadline deadline;
  private final SiteGraph graph;
  private final Network network;

  /**
   * Starts the clock, and builds the area's graph.
   *
   * @throws LimitExceededException if too many pairs of its sites meet
   */
  public Planner(Engine engine, Area area, Rules rules, SearchSettings settings) {
    rules.checkComplete();
    this.engine = engine;
    this.area = area;
    this.rules = rules;
    this.settings = settings;
    this.deadline = settings.start();
    int hops = rules.current == null ? 0 : rules.twoHop ? 2 : 1;
    long maxPairs = rules.twoHop || rules.overlap ? MAX_COSTLY_PAIRS : SiteGraph.MAX_PAIRS;
    this.graph =
        new SiteGraphBuilder(engine.source(), area, hops, maxPairs, deadline)
            .build(settings.withProgress(share -> settings.progress().accept(GRAPH_SHARE * share)));
    this.network = new Network(engine.source(), graph, rules, settings.threads(), deadline);
  }

  /** Returns the best plan that the effort finds. */
  public Allocation plan() {
    int[] clique = largestClique();
    int atLeast = Math.max(sizeOf(clique), rules.twoHop ? twoHopClique() : 0);
    // Channels from the points' own lists need not be whole numbers.
    double spanAtLeast =
        Math.max(
            Math.max(0, sizeOf(clique) - 1.0) * rules.separation,
            rules.asksForFewest() && rules.allowed == null && rules.separation > 0
                ? atLeast - 1
                : 0);
    Tally conflicts = Tally.ofConflicts(network);
    Tally costs = Tally.ofCosts(network);
    ConflictBound onConflicts = new ConflictBound(network, conflicts, clique);
    ConflictBound onCost = new ConflictBound(network, costs, clique);
    ToDoubleFunction<int[]> bounds =
        component -> {
          double bound = onConflicts.add(component);
          return rules.overlap ? onCost.add(component) : bound;
        };
    int[] plan =
        rules.asksForFewest()
            ? new FewestChannels(network, atLeast, spanAtLeast, bounds, this::report).plan()
            : new FewestConflicts(network, bounds, this::report).plan();

    int inside = graph.slotsInside();
    IntSummaryStatistics used = Arrays.stream(plan, 0, inside).summaryStatistics();
    boolean hasSpan = rules.separation > 0 && inside > 0;
    // With no rule to force one, a plan on the fewest channels has no conflict to count.
    long[] own =
        rules.asksForFewest() && network.isPlain() ? new long[inside] : conflicts.ownCosts(plan);
    Bounded count = new Bounded(conflicts.total(plan, own), onConflicts.total());
    long[] ofPins = conflicts.ownCosts(network.pins);
    Allocation allocation =
        new Allocation(
            graph.slots(engine.source(), graph.inside()),
            network.spectrum.names(),
            Arrays.copyOf(plan, inside),
            network.current,
            own,
            asSites(clique),
            atLeast,
            new Bounded(
                hasSpan ? network.spectrum.span(used.getMin(), used.getMax()) : 0, spanAtLeast),
            count,
            rules.overlap ? new Bounded(costs.total(plan) / Overlaps.WHOLE, onCost.total()) : count,
            network.changes(plan),
            (long) conflicts.total(network.current),
            (int) Arrays.stream(network.pins).filter(pin -> pin != 0).count(),
            (long) conflicts.total(network.pins, ofPins),
            pinnedPairs(conflicts, ofPins));
    report(1);
    return allocation;
  }

  private IntList pinnedPairs(Tally tally, long[] conflicts) {
    IntList pairs = new IntArrayList();
    int[] pins = network.pins;
    for (int slot = 0; slot < conflicts.length && pairs.size() < 2 * MAX_PINNED_PAIRS; slot++) {
      if (conflicts[slot] > 0) {
        for (int other : tally.clashes(graph.vertexOf(slot), pins[slot], pins).toIntArray()) {
          if (other > slot && pairs.size() < 2 * MAX_PINNED_PAIRS) {
            pairs.addAll(IntList.of(slot, other));
          }
        }
      }
    }
    return pairs;
  }

  /** Returns how many points surely need a channel each, as all that meet one point do. */
  private int twoHopClique() {
    int[] stacks = new int[graph.size()];
    IntStream.of(graph.inside()).forEach(vertex -> stacks[vertex] = graph.stack(vertex));
    CliqueGrower grower = new CliqueGrower(network.graph, stacks);
    return IntStream.of(graph.inside())
        .mapToLong(vertex -> (long) -graph.load(vertex) << 32 | vertex)
        .sorted()
        .limit(TWO_HOP_SEEDS)
        .mapToObj(busiest -> (int) busiest)
        .flatMap(vertex -> Stream.of(graph.neighbours(vertex), grower.around(vertex)))
        .mapToInt(clique -> IntStream.of(clique).map(vertex -> stacks[vertex]).sum())
        .max()
        .orElse(0);
  }

  /** Returns the vertices of a clique of the most points. */
  private int[] largestClique() {
    if (!engine.source().isWeighted()) {
      IntSet sites = new IntOpenHashSet(heaviest(engine, area));
      return IntStream.of(graph.inside())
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
    for (int vertex : graph.inside()) {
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
