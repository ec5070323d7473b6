package io.github.diskclique.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.ChannelOptions.Objective;
import io.github.diskclique.ChannelPlan;
import io.github.diskclique.ChannelPlan.Assignment;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.testing.PointSet.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Constants;
import net.sf.geographiclib.Geodesic;

/**
 * Recounts channel plans, and finds the best ones by trying all, with none of the planner's code.
 */
public final class PlanChecker {
  private static final double LEAST_METRES_PER_DEGREE = 110_000;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The rules of a plan, with points by their numbers. A map that is null is not asked for. */
  public static final class Rules {
    public List<String> listed = List.of();
    public Map<Integer, String> pins;
    public Map<Integer, String> current;
    public Map<Integer, List<String>> allowed;
    public int maxChanges = Integer.MAX_VALUE;
    public int separation;
    public int modulo;
    public boolean twoHop;
    public boolean overlap;

    public ChannelOptions toOptions() {
      ChannelOptions options =
          listed.isEmpty() ? ChannelOptions.fewest() : ChannelOptions.among(listed);
      options = pins == null ? options : options.withPins(point -> pins.get(number(point)));
      options =
          current == null ? options : options.withCurrent(point -> current.get(number(point)));
      options =
          allowed == null ? options : options.withAllowed(point -> allowed.get(number(point)));
      options = maxChanges == Integer.MAX_VALUE ? options : options.withMaxChanges(maxChanges);
      options = separation == 0 ? options : options.withSeparation(separation);
      options = modulo == 0 ? options : options.withModulo(modulo);
      return options
          .withTwoHop(twoHop)
          .withMinimise(overlap ? Objective.OVERLAP : Objective.CONFLICTS);
    }

    String was(int point) {
      return current == null ? null : current.get(point);
    }

    /** Returns the channels that a point may take, if it is offered these. */
    List<String> choices(int point, List<String> offered) {
      if (pins != null && pins.containsKey(point)) {
        return List.of(pins.get(point));
      }
      List<String> own = allowed == null ? null : allowed.get(point);
      return Stream.concat(
              offered.stream().filter(name -> own == null || own.contains(name)),
              Stream.ofNullable(was(point)))
          .distinct()
          .toList();
    }
  }

  /** Two points that can conflict, of which the first is in the region. */
  private record Pair(int a, int b, boolean meet, boolean together, double cost) {}

  private final Rules rules;
  private final int[] points;
  private final List<Pair> pairs = new ArrayList<>();
  private final Map<Integer, String> outside = new HashMap<>();

  /**
   * Checks plans for some of the points of a set.
   *
   * @param visible the points that the finder has, inside the region or not
   */
  public PlanChecker(PointSet set, BitSet inside, BitSet visible, Rules rules) {
    this.rules = rules;
    this.points = inside.stream().toArray();
    BruteForce graph = new BruteForce(set);
    int[] known = (rules.current == null ? inside : visible).stream().toArray();
    for (int b : known) {
      if (!inside.get(b)) {
        outside.put(b, rules.was(b));
      }
    }
    for (int a : points) {
      for (int b : IntStream.of(known).filter(b -> b > a || !inside.get(b)).toArray()) {
        if (graph.areNeighbours(a, b)) {
          Point p = set.points().get(a);
          Point q = set.points().get(b);
          double apart = distance(set.space(), p, q);
          double reach = set.hasRadii() ? p.radius() + q.radius() : set.distance();
          pairs.add(
              new Pair(
                  a, b, true, apart == 0, apart == 0 || !rules.overlap ? 1 : 1 - apart / reach));
        } else if (rules.twoHop
            && IntStream.of(known)
                .anyMatch(c -> graph.areNeighbours(a, c) && graph.areNeighbours(b, c))) {
          pairs.add(new Pair(a, b, false, false, 1));
        }
      }
    }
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

  /** Asserts that a plan keeps the rules, with the points and counts it claims, and returns it. */
  public Map<Integer, String> check(ChannelPlan plan) {
    List<Assignment> rows = new ArrayList<>();
    plan.forEachAssignment(rows::add);
    assertThat(rows.stream().mapToInt(row -> number(row.point())).toArray()).isEqualTo(points);
    assertThat(plan.pointCount()).isEqualTo(points.length);
    Map<Integer, String> channels = new HashMap<>();
    rows.forEach(row -> channels.put(number(row.point()), row.channel()));
    assertThat(plan.channels())
        .containsExactlyInAnyOrderElementsOf(new HashSet<>(channels.values()))
        .doesNotContain("");

    Map<Integer, String> whole = withOutside(channels);
    List<List<Integer>> conflicts = conflicts(whole);
    double cost = cost(whole);
    for (Assignment row : rows) {
      int point = number(row.point());
      assertThat(rules.choices(point, rules.listed.isEmpty() ? plan.channels() : rules.listed))
          .contains(row.channel());
      assertThat(row.was()).isEqualTo(Objects.requireNonNullElse(rules.was(point), ""));
      assertThat(row.conflicts())
          .isEqualTo(conflicts.stream().filter(pair -> pair.contains(point)).count());
      if (isChange(point, row.channel()) && rules.choices(point, List.of()).contains(row.was())) {
        whole.put(point, row.was());
        assertThat(cost(whole) > cost + 1e-12 || conflicts(whole).size() > conflicts.size())
            .as("the change of point %d helps", point)
            .isTrue();
        whole.put(point, row.channel());
      }
    }
    assertThat(plan.conflicts()).isEqualTo(conflicts.size());
    assertThat(plan.conflictsAtLeast()).isBetween(plan.pinnedConflicts(), plan.conflicts());
    assertThat(plan.cost())
        .isCloseTo(cost, within(1e-5))
        .isGreaterThanOrEqualTo(plan.costAtLeast());
    assertThat(plan.changes()).isEqualTo(changes(channels)).isLessThanOrEqualTo(rules.maxChanges);
    assertThat(plan.conflictsBefore())
        .isEqualTo(conflicts(rules.current == null ? Map.of() : rules.current).size());
    assertThat(plan.span()).isEqualTo(span(channels));
    return channels;
  }

  /** Returns the pairs that break a rule, among the points that have a channel. */
  public List<List<Integer>> conflicts(Map<Integer, String> channels) {
    return pairs.stream()
        .filter(pair -> clash(pair, channels))
        .map(pair -> List.of(pair.a, pair.b))
        .toList();
  }

  /** Returns the pairs that can conflict, the earlier point first. */
  public List<List<Integer>> pairs() {
    return pairs.stream().map(pair -> List.of(pair.a, pair.b)).toList();
  }

  /** Returns the fewest conflicts of any plan on the listed channels. The points must be few. */
  public int fewestConflicts() {
    return (int) least(rules.listed, plan -> conflicts(withOutside(plan)).size());
  }

  public double leastCost() {
    return least(rules.listed, plan -> cost(withOutside(plan)));
  }

  /** Returns the fewest of some channels that a plan with no conflict uses, or infinity. */
  public double fewestChannels(List<String> offered) {
    return least(
        offered,
        plan -> !conflicts(plan).isEmpty() ? INFINITY : new HashSet<>(plan.values()).size());
  }

  public double narrowestSpan(List<String> offered) {
    return least(offered, plan -> conflicts(plan).isEmpty() ? span(plan) : INFINITY);
  }

  private double least(List<String> offered, ToDoubleFunction<Map<Integer, String>> measure) {
    return least(offered, measure, new HashMap<>(), INFINITY);
  }

  /** Tries every plan, by a measure that never falls as points are added. */
  private double least(
      List<String> offered,
      ToDoubleFunction<Map<Integer, String>> measure,
      Map<Integer, String> chosen,
      double best) {
    double soFar = changes(chosen) > rules.maxChanges ? INFINITY : measure.applyAsDouble(chosen);
    if (soFar >= best || chosen.size() == points.length) {
      return Math.min(soFar, best);
    }
    int point = points[chosen.size()];
    for (String channel : rules.choices(point, offered)) {
      chosen.put(point, channel);
      best = least(offered, measure, chosen, best);
    }
    chosen.remove(point);
    return best;
  }

  private boolean clash(Pair pair, Map<Integer, String> channels) {
    String a = channels.get(pair.a);
    String b = channels.get(pair.b);
    if (a == null || b == null || a.equals(b) || rules.separation + rules.modulo == 0) {
      return a != null && a.equals(b);
    }
    double gap = Math.abs(Double.parseDouble(a) - Double.parseDouble(b));
    return (pair.meet && gap < rules.separation)
        || (pair.together && rules.modulo > 0 && gap % rules.modulo == 0);
  }

  private double cost(Map<Integer, String> channels) {
    return pairs.stream().filter(pair -> clash(pair, channels)).mapToDouble(Pair::cost).sum();
  }

  private double span(Map<Integer, String> channels) {
    if (rules.separation == 0 || channels.isEmpty()) {
      return 0;
    }
    DoubleSummaryStatistics values =
        channels.values().stream().mapToDouble(Double::parseDouble).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  private int changes(Map<Integer, String> channels) {
    return (int)
        channels.keySet().stream().filter(point -> isChange(point, channels.get(point))).count();
  }

  private boolean isChange(int point, String channel) {
    return rules.was(point) != null && !rules.was(point).equals(channel);
  }

  private Map<Integer, String> withOutside(Map<Integer, String> channels) {
    Map<Integer, String> whole = new HashMap<>(outside);
    whole.putAll(channels);
    return whole;
  }

  private static int number(Member point) {
    return Integer.parseInt(point.id());
  }

  private static double distance(Space space, Point p, Point q) {
    if (space.isGeographic() && Double.isNaN(p.z())) {
      return Geodesic.WGS84.Inverse(p.y(), p.x(), q.y(), q.x()).s12;
    }
    double[] a = inSpace(space, p);
    double[] b = inSpace(space, q);
    return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
  }

  private static double[] inSpace(Space space, Point p) {
    if (!space.isGeographic()) {
      return new double[] {p.x(), p.y(), Double.isNaN(p.z()) ? 0 : p.z()};
    }
    double squared = Constants.WGS84_f * (2 - Constants.WGS84_f);
    double sine = Math.sin(Math.toRadians(p.y()));
    double normal = Constants.WGS84_a / Math.sqrt(1 - squared * sine * sine);
    double fromAxis =
        Math.abs(p.y()) == 90 ? 0 : (normal + p.z()) * Math.cos(Math.toRadians(p.y()));
    double longitude = Math.toRadians(p.x() == -180 ? 180 : p.x());
    return new double[] {
      fromAxis * Math.cos(longitude),
      fromAxis * Math.sin(longitude),
      (normal * (1 - squared) + p.z()) * sine
    };
  }
}
