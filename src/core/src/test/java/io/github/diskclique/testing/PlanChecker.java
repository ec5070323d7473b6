package io.github.diskclique.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.ChannelPlan;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Recounts channel plans, and finds the best ones by trying all, with none of the planner's code.
 */
public final class PlanChecker {
  private static final double LEAST_METRES_PER_DEGREE = 110_000;

  private final BruteForce graph;
  private final int[] points;

  /** Checks plans for some of the points of a {@link PointSet}. */
  public PlanChecker(BruteForce graph, BitSet points) {
    this.graph = graph;
    this.points = points.stream().toArray();
  }

  /** Counts the conflicts of a plan of equal disks, however many they are. */
  public static long recount(ChannelPlan plan, Space space, double distance) {
    Map<String, List<Member>> byChannel = new HashMap<>();
    plan.forEach(
        (point, channel) ->
            byChannel.computeIfAbsent(channel, unused -> new ArrayList<>()).add(point));
    assertThat(byChannel.keySet()).containsExactlyInAnyOrderElementsOf(plan.channels());
    double band = space.isGeographic() ? distance / LEAST_METRES_PER_DEGREE : 1.01 * distance;
    long conflicts = 0;
    for (List<Member> sharing : byChannel.values()) {
      sharing.sort(Comparator.comparingDouble(Member::y));
      for (int i = 0; i < sharing.size(); i++) {
        Member a = sharing.get(i);
        for (int j = i - 1; j >= 0 && a.y() - sharing.get(j).y() <= band; j--) {
          Member b = sharing.get(j);
          boolean near = space.isGeographic() || Math.abs(a.x() - b.x()) <= band;
          conflicts +=
              near && BruteForce.isWithin(space, distance, a.x(), a.y(), b.x(), b.y()) ? 1 : 0;
        }
      }
    }
    return conflicts;
  }

  /** Asserts that a plan has just these points and the counts that it claims, and returns it. */
  public Map<Integer, String> check(ChannelPlan plan) {
    List<Integer> order = new ArrayList<>();
    Map<Integer, String> channels = new HashMap<>();
    plan.forEach(
        (point, channel) -> {
          order.add(Integer.valueOf(point.id()));
          channels.put(Integer.valueOf(point.id()), channel);
        });
    assertThat(order.stream().mapToInt(Integer::intValue).toArray()).isEqualTo(points);
    assertThat(plan.pointCount()).isEqualTo(points.length);
    assertThat(plan.channels())
        .containsExactlyInAnyOrderElementsOf(new HashSet<>(channels.values()));
    assertThat(plan.conflicts()).isEqualTo(conflicts(channels).size());
    assertThat(plan.conflictsAtLeast()).isBetween(plan.pinnedConflicts(), plan.conflicts());
    return channels;
  }

  /** Returns the pairs that meet and share a channel, among the points that have one. */
  public List<List<Integer>> conflicts(Map<Integer, String> channels) {
    return pairs().stream()
        .filter(pair -> channels.containsKey(pair.get(0)))
        .filter(pair -> channels.get(pair.get(0)).equals(channels.get(pair.get(1))))
        .toList();
  }

  /** Returns the pairs that meet, the earlier point first. */
  public List<List<Integer>> pairs() {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      for (int j = i + 1; j < points.length; j++) {
        if (graph.areNeighbours(points[i], points[j])) {
          pairs.add(List.of(points[i], points[j]));
        }
      }
    }
    return pairs;
  }

  /** Returns the fewest conflicts of any plan. The points must be few. */
  public int fewestConflicts(List<String> channels, Map<Integer, String> pins) {
    return fewest(channels, pins, new String[points.length], 0, 0, Integer.MAX_VALUE);
  }

  private int fewest(
      List<String> channels,
      Map<Integer, String> pins,
      String[] chosen,
      int next,
      int soFar,
      int best) {
    if (soFar >= best || next == points.length) {
      return Math.min(soFar, best);
    }
    String pin = pins.get(points[next]);
    for (String channel : pin == null ? channels : List.of(pin)) {
      chosen[next] = channel;
      int added = 0;
      for (int earlier = 0; earlier < next; earlier++) {
        added +=
            chosen[earlier].equals(channel) && graph.areNeighbours(points[earlier], points[next])
                ? 1
                : 0;
      }
      best = fewest(channels, pins, chosen, next + 1, soFar + added, best);
    }
    return best;
  }
}
