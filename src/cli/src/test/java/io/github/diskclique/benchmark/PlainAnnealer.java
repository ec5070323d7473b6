package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;

/**
 * The textbook annealer, as a baseline: Metropolis moves of one point on adjacency lists, under
 * geometric cooling. A change has a price, which drifts until their limit is just met.
 */
final class PlainAnnealer {
  private static final double HOT = 1;
  private static final double COLD = 0.05;
  private static final double DRIFT = 1.02;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final int[][] neighbours;
  private final double[][] weights;
  private final int[] installed;
  private final int[] channels;
  private final int separation;

  PlainAnnealer(
      CliqueFinder finder,
      ToIntFunction<Member> current,
      int[] channels,
      int separation,
      boolean overlap) {
    List<Member> points = finder.points(Region.everywhere()).toList();
    List<List<double[]>> edges = new ArrayList<>();
    for (Member point : points) {
      numbers.put(point.id(), edges.size());
      edges.add(new ArrayList<>());
    }
    finder.forEachPair(
        Region.everywhere(),
        (a, b, distance) -> {
          double weight = overlap ? 1 - distance / (a.radius() + b.radius()) : 1;
          edges.get(numbers.get(a.id())).add(new double[] {numbers.get(b.id()), weight});
          edges.get(numbers.get(b.id())).add(new double[] {numbers.get(a.id()), weight});
        });
    this.neighbours =
        edges.stream()
            .map(row -> row.stream().mapToInt(edge -> (int) edge[0]).toArray())
            .toArray(int[][]::new);
    this.weights =
        edges.stream()
            .map(row -> row.stream().mapToDouble(edge -> edge[1]).toArray())
            .toArray(double[][]::new);
    this.installed = points.stream().mapToInt(current).toArray();
    this.channels = channels;
    this.separation = separation;
  }

  /** Returns the least cost that it meets within the limit, in so many moves for each point. */
  double run(int sweeps, int maxChanges) {
    SplittableRandom random = new SplittableRandom(1);
    int[] plan = installed.clone();
    double cost = cost(plan);
    double best = cost;
    double price = maxChanges < plan.length ? 1 : 0;
    int changes = 0;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double temperature = HOT * Math.pow(COLD / HOT, (double) sweep / sweeps);
      for (int point = 0; point < plan.length; point++) {
        int to = channels[random.nextInt(channels.length)];
        double dearer = cost(point, to, plan) - cost(point, plan[point], plan);
        int more = (to == installed[point] ? 0 : 1) - (plan[point] == installed[point] ? 0 : 1);
        double uphill = dearer + price * more;
        if (uphill <= 0 || random.nextDouble() < Math.exp(-uphill / temperature)) {
          plan[point] = to;
          cost += dearer;
          changes += more;
          best = changes <= maxChanges && cost < best ? cost : best;
        }
      }
      price = changes > maxChanges ? price * DRIFT : price / DRIFT;
    }
    return best;
  }

  /** Recounts a plan, given each id's channel. */
  double cost(Map<String, String> channelOfId) {
    int[] plan = new int[installed.length];
    channelOfId.forEach((id, channel) -> plan[numbers.get(id)] = Integer.parseInt(channel));
    return cost(plan);
  }

  private double cost(int[] plan) {
    double[] own = new double[plan.length];
    Arrays.setAll(own, point -> cost(point, plan[point], plan));
    return Arrays.stream(own).sum() / 2;
  }

  private double cost(int point, int channel, int[] plan) {
    double cost = 0;
    for (int i = 0; i < neighbours[point].length; i++) {
      cost += Math.abs(plan[neighbours[point][i]] - channel) < separation ? weights[point][i] : 0;
    }
    return cost;
  }
}
