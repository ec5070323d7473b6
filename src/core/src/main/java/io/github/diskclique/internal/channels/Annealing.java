package io.github.diskclique.internal.channels;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lowers a component's cost by simulated annealing. In each sweep, every free point draws its
 * channel afresh, and what a channel would cost makes it less likely, more so as the temperature
 * falls. A change from the current channel has a price. Not thread-safe.
 */
final class Annealing {
  private static final long SEED = 1;

  // Temperatures, in conflicts. Crowded points settle at a higher one, as their choices differ
  // more. Overlaps are smaller than whole conflicts, and differ by less.
  private static final double HOT = 0.25;
  private static final double HOT_PER_RIVAL = 0.2;
  private static final double COLD = 0.15;
  private static final double HOT_OVERLAP = 0.5;
  private static final double COLD_OVERLAP = 0.01;

  /** A first assignment is blind to the points that come later, so even no effort mends it. */
  private static final int LEAST_SWEEPS = 2;

  /** What a change costs at least, in temperatures, so that a plan stays near the current one. */
  private static final double RELUCTANCE = 0.5;

  /** Under a limit on changes, their price moves by this factor in each sweep. */
  private static final double DRIFT = 1.03;

  /** While the limit is far from met, the price falls by this factor instead. */
  private static final double DISCOUNT = 0.9;

  private static final int STEPS = 64;

  /** The odds of a channel, by how much dearer it is than the best, in steps of a temperature. */
  private static final double[] ODDS =
      DoubleStream.concat(
              IntStream.range(0, 16 * STEPS).mapToDouble(i -> StrictMath.exp(-1.0 * i / STEPS)),
              DoubleStream.of(0))
          .toArray();

  private final Network network;
  private final SiteGraph graph;
  private final int[] plan;
  private final int[] best;
  private final Allowance allowance;
  private final Tally tally;
  private final double[] shares;
  private final SplittableRandom random = new SplittableRandom(SEED);

  // The component's state in the plan, and in the best one. Costs are in the tally's units.
  private double cost;
  private int changes;
  private double bestCost;
  private int bestChanges;

  private int maxChanges = Rules.ANY_CHANGES;
  private double price;
  private double temperature;

  /** Whether the last sweep kept a point from changing, for the limit's sake. */
  private boolean refused;

  /** Prepares to work on one plan, and to keep the best that it finds in another. */
  Annealing(Network network, int[] plan, int[] best, Allowance allowance) {
    this.network = network;
    this.graph = network.graph;
    this.plan = plan;
    this.best = best;
    this.allowance = allowance;
    this.tally = Tally.ofCosts(network);
    this.shares = new double[network.spectrum.size()];
  }

  /** Starts from the current channels, lets each point in turn improve, and returns the cost. */
  double start(int[] component) {
    graph.copy(component, network.fixed, plan);
    cost = 0;
    changes = 0;
    price = 0;
    if (network.rules.current != null) {
      sweep(component, slot -> network.current[slot]);
    }
    sweep(component, this::cheapest);
    keep(component);
    return cost;
  }

  /** Takes the channel from one point of each conflict. */
  void vacateConflicts(int[] component) {
    sweep(component, slot -> tally.cost(plan[slot]) > 0 ? 0 : plan[slot]);
  }

  /**
   * Anneals the component that was started last, and returns how many of its points change.
   *
   * @param soFar its cost in the best plan
   * @param atLeast where to stop
   */
  int improve(int[] component, double soFar, double atLeast, long work) {
    bestCost = soFar;
    restore(component);
    anneal(component, atLeast, work);
    undoIdleChanges(component);
    return changes;
  }

  /**
   * Plans some components anew, within the limit on changes. The price of a change rises while the
   * limit is met and falls while it is not, so that only the best changes are worth making.
   */
  void ration(int[] vertices, long work) {
    maxChanges = 0;
    start(vertices);
    maxChanges = network.spareChanges;
    price = (double) Arrays.stream(tally.ownCosts(plan)).max().orElse(0);
    spendChanges(vertices);
    anneal(vertices, 0, work);
    undoIdleChanges(vertices);
    spendChanges(vertices);
    undoIdleChanges(vertices);
  }

  private void anneal(int[] component, double atLeast, long work) {
    if (bestCost <= atLeast) {
      return;
    }
    long points = Arrays.stream(component).mapToLong(graph::stack).sum();
    int choices = network.offered.length + 1;
    long sweeps = LEAST_SWEEPS + work / (Allowance.pass(graph, component) + points * choices);
    double rivals =
        Arrays.stream(component).map(graph::load).average().orElse(0) / (network.apartCount + 1);
    double hot = (HOT + HOT_PER_RIVAL * rivals) * (network.rules.overlap ? HOT_OVERLAP : 1);
    double cold = network.rules.overlap ? COLD_OVERLAP : COLD;
    for (long left = sweeps; left > 0 && bestCost > atLeast; left--) {
      // The last few sweeps only go downhill.
      temperature =
          (double) tally.unit
              * (left <= LEAST_SWEEPS + sweeps / 32
                  ? cold / STEPS
                  : cold + (hot - cold) * (double) left / (double) sweeps);
      double rationed = refused ? price * DRIFT : price / DRIFT;
      price = Math.max(RELUCTANCE * temperature, maxChanges == Rules.ANY_CHANGES ? 0 : rationed);
      sweep(component, this::draw);
      if (cost < bestCost || (cost == bestCost && changes < bestChanges)) {
        keep(component);
      }
    }
    restore(component);
  }

  /** Makes the changes that gain most, and then ever lesser ones, until the limit is met. */
  private void spendChanges(int[] vertices) {
    double least = (network.rules.overlap ? COLD_OVERLAP : 1) * (double) tally.unit;
    do {
      price = price < least ? 0 : price * DISCOUNT;
      sweep(vertices, slot -> network.isChange(slot, plan[slot]) ? plan[slot] : cheapest(slot));
    } while (changes < maxChanges && price > 0);
    keep(vertices);
  }

  /** Puts back each point that would be no worse on its current channel. */
  private void undoIdleChanges(int[] component) {
    for (int before = Integer.MAX_VALUE; changes > 0 && changes < before; ) {
      before = changes;
      sweep(
          component,
          slot -> {
            int was = network.current[slot];
            return was != 0 && tally.cost(was) <= tally.cost(plan[slot]) ? was : plan[slot];
          });
    }
    keep(component);
  }

  private void keep(int[] component) {
    graph.copy(component, plan, best);
    bestCost = cost;
    bestChanges = changes;
  }

  private void restore(int[] component) {
    graph.copy(component, best, plan);
    cost = bestCost;
    changes = network.changes(component, plan);
    bestChanges = changes;
  }

  /** Gives each free point the channel chosen for its slot, with a tally of all the others. */
  private void sweep(int[] component, IntUnaryOperator choice) {
    refused = false;
    for (int vertex : component) {
      long drawing = (long) graph.stack(vertex) * (network.offered.length + 1);
      allowance.spend(Allowance.OVERHEAD + tally.around(vertex, plan) + drawing);
      for (int slot = graph.firstSlot(vertex); slot < graph.firstSlot(vertex + 1); slot++) {
        if (network.fixed[slot] == 0) {
          move(slot, choice);
        }
      }
    }
  }

  private void move(int slot, IntUnaryOperator choice) {
    int from = plan[slot];
    tally.add(from, -1);
    int to = choice.applyAsInt(slot);
    if (to != from) {
      int more = (network.isChange(slot, to) ? 1 : 0) - (network.isChange(slot, from) ? 1 : 0);
      if (changes + more > maxChanges) {
        refused = true;
      } else {
        changes += more;
        cost += (double) ((to == 0 ? 0 : tally.cost(to)) - (from == 0 ? 0 : tally.cost(from)));
        plan[slot] = to;
      }
    }
    tally.add(plan[slot], 1);
  }

  /** Of equal channels, a point stays where it is, or else takes the lowest. */
  private int cheapest(int slot) {
    int cheapest = plan[slot];
    for (int channel : network.choices(slot)) {
      if (cheapest == 0 || charge(slot, channel) < charge(slot, cheapest)) {
        cheapest = channel;
      }
    }
    return cheapest;
  }

  /**
   * The channels share a ring by their odds, and a point moves about half way round from a place in
   * its own share. That keeps the same balance as a fresh draw, but stays put far less often.
   */
  private int draw(int slot) {
    int[] choices = network.choices(slot);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < choices.length; i++) {
      shares[i] = charge(slot, choices[i]);
      least = shares[i] < least ? shares[i] : least;
    }
    double scale = STEPS / temperature;
    double total = 0;
    double place = random.nextDouble();
    for (int i = 0; i < choices.length; i++) {
      double odds = ODDS[Math.min(ODDS.length - 1, (int) ((shares[i] - least) * scale))];
      place = choices[i] == plan[slot] ? total + place * odds : place;
      total += odds;
      shares[i] = total;
    }
    place += total * (1 + random.nextDouble()) / 3;
    place -= place < total ? 0 : total;
    int index = 0;
    for (int i = 0; i < choices.length - 1; i++) {
      index += shares[i] <= place ? 1 : 0;
    }
    return choices[index];
  }

  /** Staying earns the price, which for a new point is the same as no price at all. */
  private double charge(int slot, int channel) {
    return (double) tally.cost(channel) - (channel == network.current[slot] ? price : 0);
  }
}
