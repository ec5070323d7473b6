package io.github.diskclique.internal.channels;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.internal.channels.Rules.Terms;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.work.Deadline;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules as data, which is all that the searches know of them: which pairs can conflict, at what
 * cost, and which channels each point may take. Immutable.
 */
final class Network {
  /** A search for the fewest channels looks among so many, or else one for each point. */
  private static final int MAX_FRESH_CHANNELS = 1_000_000;

  private static final Terms NO_TERMS = new Terms("", "", List.of());

  final Rules rules;
  final Deadline deadline;

  /** The pairs that conflict on one channel, which include the next two kinds. */
  final SiteGraph graph;

  /** The pairs that intersect, and so conflict on channels that are too close. */
  final SiteGraph near;

  /** The pairs at one position, if there is a modulo. */
  final @Nullable SiteGraph together;

  /** What a conflict costs for each vertex of each near row, unless all cost the same. */
  final int @Nullable [][] overlaps;

  final Spectrum spectrum;

  /** The channels that a point with no terms of its own may take. */
  final int[] offered;

  /** The most of those of which no two are too close. */
  final int apartCount;

  // Three plans. The fixed points are those with one choice, and those outside the region.
  final int[] pins;
  final int[] current;
  final int[] fixed;

  /** How many of the points that are not fixed may change. */
  final int spareChanges;

  private final int[][] choices;

  Network(SiteSource source, SiteGraph near, Rules rules, int threads, Deadline deadline) {
    this.rules = rules;
    this.deadline = deadline;
    this.near = near;
    Terms[] terms = readTerms(source);
    this.graph = rules.twoHop ? near.withinTwoHops(deadline) : near;
    this.together = rules.modulo > 0 ? near.atOnePosition(source.disks().space(), deadline) : null;
    this.overlaps = rules.overlap ? Overlaps.of(source.disks(), near, threads, deadline) : null;

    Set<Terms> kinds = new LinkedHashSet<>(Arrays.asList(terms));
    Set<String> installed =
        new TreeSet<>(Comparator.comparing(String::length).thenComparing(String::compareTo));
    kinds.forEach(kind -> installed.add(kind.current()));
    installed.remove("");
    checkCount(installed, "current");
    Set<String> names = new LinkedHashSet<>(namesToOffer(terms, installed));
    List<String> offeredNames = List.copyOf(names);
    names.addAll(installed);
    this.spectrum = new Spectrum(names, rules);
    int[] listed = spectrum.numbersOf(offeredNames);
    int[] apart = spectrum.apart(listed);
    this.offered = usesOnlyApart() ? apart : listed;
    this.apartCount = apart.length;

    this.pins = Stream.of(terms).mapToInt(own -> spectrum.numberOf(own.pin())).toArray();
    this.current = Stream.of(terms).mapToInt(own -> spectrum.numberOf(own.current())).toArray();
    this.spareChanges = rules.maxChanges - changes(pins);
    if (spareChanges < 0) {
      throw new InvalidInputException(
          "the pins alone change %d of the points, and the limit is %d"
              .formatted(changes(pins), rules.maxChanges));
    }
    Map<Terms, int[]> choicesOf = new HashMap<>();
    this.choices = new int[terms.length][];
    this.fixed = current.clone();
    for (int slot = 0; slot < near.slotsInside(); slot++) {
      choices[slot] = choicesOf.computeIfAbsent(terms[slot], this::choicesUnder);
      fixed[slot] = choices[slot].length == 1 ? choices[slot][0] : 0;
    }
  }

  /** Returns the channels that a point of the region may take, ascending. Like points share one. */
  int[] choices(int slot) {
    return choices[slot];
  }

  /** Returns whether each neighbour rules out one channel, and any other is as good as the rest. */
  boolean isPlain() {
    return rules.current == null
        && rules.allowed == null
        && together == null
        && (!spectrum.crowded || usesOnlyApart());
  }

  boolean isChange(int slot, int channel) {
    return channel != current[slot] && channel != 0 && current[slot] != 0;
  }

  int changes(int[] plan) {
    return changes(near.inside(), plan);
  }

  int changes(int[] vertices, int[] plan) {
    int changes = 0;
    for (int vertex : vertices) {
      for (int slot = near.firstSlot(vertex); slot < near.firstSlot(vertex + 1); slot++) {
        changes += isChange(slot, plan[slot]) ? 1 : 0;
      }
    }
    return changes;
  }

  boolean limitsChanges() {
    return rules.maxChanges < near.slotsInside();
  }

  private Terms[] readTerms(SiteSource source) {
    Terms[] terms = new Terms[near.slotCount()];
    Arrays.fill(terms, NO_TERMS);
    if (!rules.treatsPointsAlike()) {
      Map<Terms, Terms> kinds = new HashMap<>();
      UnaryOperator<Terms> shared = own -> kinds.computeIfAbsent(own, first -> first);
      near.slots(source, near.inside())
          .forEach((point, slot) -> terms[slot] = shared.apply(rules.termsOf(point)));
      near.slots(source, near.outside(rules.twoHop ? 2 : 1))
          .forEach(
              (point, slot) ->
                  terms[slot] = shared.apply(new Terms("", rules.currentOf(point), List.of())));
    }
    return terms;
  }

  /** With no list, the most widely allowed names come first, since low numbers are tried first. */
  private Collection<String> namesToOffer(Terms[] terms, Set<String> installed) {
    if (!rules.listed.isEmpty()) {
      return rules.listed;
    }
    Map<String, Integer> demand = new LinkedHashMap<>();
    boolean anyAllowsAll = false;
    for (Terms own : Arrays.copyOf(terms, near.slotsInside())) {
      own.allowed().forEach(name -> demand.merge(name, 1, Integer::sum));
      anyAllowsAll |= own.allowed().isEmpty();
    }
    checkCount(demand.keySet(), "allowed");
    Stream<String> allowed =
        demand.keySet().stream()
            .sorted(Comparator.comparing(name -> -demand.getOrDefault(name, 0)));
    Stream<String> others =
        !installed.isEmpty()
            ? installed.stream()
            : anyAllowsAll ? fresh(demand.keySet()) : Stream.of();
    return Stream.concat(allowed, others).toList();
  }

  /** Returns so many whole numbers that each point has one that its neighbours leave free. */
  private Stream<String> fresh(Set<String> allowed) {
    int step = usesOnlyApart() ? Math.max(1, rules.separation) : 1;
    double count = 0;
    for (int vertex : near.inside()) {
      double close = usesOnlyApart() ? 0 : 2.0 * Math.max(0, rules.separation - 1);
      int residues = together == null ? 1 : Math.min(rules.modulo, together.load(vertex));
      count = Math.max(count, (graph.load(vertex) + close * (near.load(vertex) - 1)) * residues);
    }
    if (count > Math.max(MAX_FRESH_CHANNELS, near.slotCount())) {
      throw new LimitExceededException(
          "these rules may need over " + MAX_FRESH_CHANNELS + " channels; list those to use");
    }
    long first =
        rules.separation == 0
            ? 1
            : allowed.stream().mapToLong(name -> new BigDecimal(name).longValue()).min().orElse(1);
    return LongStream.range(0, (long) count).mapToObj(i -> Long.toString(first + i * step));
  }

  /**
   * Where a separation is the only rule, moving each point down to the nearest of a set of channels
   * that are all apart adds no conflict. So of 1 to 11, kept 5 apart, only 1, 6 and 11 are of use.
   */
  private boolean usesOnlyApart() {
    return rules.treatsPointsAlike() && !rules.twoHop && rules.modulo == 0;
  }

  private int[] choicesUnder(Terms own) {
    int installed = spectrum.numberOf(own.current());
    if (!own.pin().isEmpty() || (installed != 0 && spareChanges == 0)) {
      return new int[] {own.pin().isEmpty() ? installed : spectrum.numberOf(own.pin())};
    }
    int[] allowed =
        own.allowed().isEmpty()
            ? offered
            : IntStream.of(spectrum.numbersOf(own.allowed()))
                .filter(channel -> Arrays.binarySearch(offered, channel) >= 0)
                .toArray();
    return installed == 0 || Arrays.binarySearch(allowed, installed) >= 0
        ? allowed
        : IntStream.concat(IntStream.of(allowed), IntStream.of(installed)).sorted().toArray();
  }

  private static void checkCount(Set<String> names, String kind) {
    if (names.size() > Planner.MAX_CHANNELS) {
      throw new LimitExceededException(
          "the " + kind + " channels are past the limit of " + Planner.MAX_CHANNELS);
    }
  }
}
