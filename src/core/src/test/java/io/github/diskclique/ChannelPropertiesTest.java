package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PlanChecker;
import io.github.diskclique.testing.PlanChecker.Rules;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Plans of any disks, from an index, a solver or a view, against a checker and the brute force. */
class ChannelPropertiesTest {
  private static final List<String> NAMES = List.of("11", "1", "6", "a", "b", "c", "d", "e");
  private static final List<String> NUMBERS = List.of("3", "1", "6", "2", "4", "-2", "2.5", "9");

  /** Some points, something that answers about them, and a region with the points that it holds. */
  private record Case(
      PointSet set,
      CliqueFinder finder,
      Region region,
      BitSet inside,
      BitSet visible,
      BruteForce graph) {
    static Case of(Random random, int count) throws IOException {
      PointSet set =
          random.nextInt(4) == 0 ? PointSet.planar(random, count, 3) : PointSet.any(random, count);
      CliqueFinder finder;
      if (random.nextInt(3) == 0) {
        finder = RandomIndex.of(set, Layout.STEPS, random);
      } else {
        set = random.nextBoolean() ? set.withRadii(random, 1 + random.nextInt(4)) : set;
        set = random.nextInt(3) == 0 ? set.withHeights(random, 1 + random.nextInt(3)) : set;
        finder = set.solver().build(pick(random, 1, 3, 16, 64));
      }
      BruteForce graph = new BruteForce(set);
      if (random.nextInt(4) == 0) {
        BitSet kept = graph.select(point -> random.nextBoolean());
        CliqueFinder view = finder.filter(point -> kept.get(Integer.parseInt(point.id())));
        return new Case(set, view, Region.everywhere(), kept, kept, graph);
      }
      BitSet all = graph.select(point -> true);
      if (random.nextBoolean()) {
        return new Case(set, finder, Region.everywhere(), all, all, graph);
      }
      Space space = set.space();
      Point centre = set.randomPoint(random);
      double radius = set.distance();
      BitSet inside =
          graph.select(
              p -> BruteForce.isWithin(space, radius, centre.x(), centre.y(), p.x(), p.y()));
      return new Case(
          set, finder, Region.circle(centre.x(), centre.y(), radius), inside, all, graph);
    }

    PlanChecker checker(Rules rules) {
      return new PlanChecker(set, inside, visible, rules);
    }

    /** Returns a mix of rules on so many channels, or with 0 on as many as are needed. */
    Rules randomRules(Random random, int channels) {
      Rules rules = new Rules();
      rules.separation = pick(random, 0, 0, 0, 1, 2, 3);
      rules.modulo = pick(random, 0, 0, 0, 2, 3);
      rules.twoHop = random.nextInt(3) == 0;
      rules.overlap = random.nextInt(3) == 0;
      List<String> names = rules.separation + rules.modulo == 0 ? NAMES : NUMBERS;
      rules.listed = names.subList(0, channels);
      List<String> offered = channels == 0 ? names : rules.listed;
      if (random.nextInt(3) == 0) {
        rules.allowed =
            some(
                random,
                () -> Stream.of(offered, offered, names).map(from -> any(random, from)).toList());
      }
      if (channels > 0 && random.nextInt(3) == 0) {
        rules.pins = some(random, () -> any(random, offered));
        rules.pins.keySet().removeIf(point -> !inside.get(point));
        if (rules.allowed != null) {
          rules.pins.replaceAll(
              (point, pin) -> rules.allowed.getOrDefault(point, List.of(pin)).get(0));
        }
      }
      if (channels > 0 && random.nextBoolean()) {
        List<String> installed = pick(random, offered, names, names.subList(0, 2));
        rules.current = some(random, () -> any(random, installed));
        Map<Integer, String> pins = rules.pins == null ? Map.of() : rules.pins;
        long forced =
            pins.entrySet().stream()
                .filter(
                    pin ->
                        !rules
                            .current
                            .getOrDefault(pin.getKey(), pin.getValue())
                            .equals(pin.getValue()))
                .count();
        rules.maxChanges =
            random.nextBoolean() ? Integer.MAX_VALUE : (int) forced + pick(random, 0, 1, 2, 5);
      }
      return rules;
    }

    ChannelPlan plan(Rules rules, int effort) {
      return finder.channels(region, rules.toOptions().withEffort(effort));
    }

    private <T> Map<Integer, T> some(Random random, Supplier<T> values) {
      Map<Integer, T> some = new HashMap<>();
      double share = pick(random, 0.15, 0.5, 0.9, 1.0);
      visible.stream()
          .filter(point -> random.nextDouble() < share)
          .forEach(point -> some.put(point, values.get()));
      return some;
    }

    private static String any(Random random, List<String> names) {
      return names.get(random.nextInt(names.size()));
    }
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void theFewestChannelsHaveNoConflictAndTheLargestCliqueAsTheirBound(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 1 + random.nextInt(70));
    ChannelPlan plan =
        given.finder.channels(given.region, ChannelOptions.fewest().withEffort(random.nextInt(2)));

    given.checker(new Rules()).check(plan);
    assertThat(plan.conflicts()).isZero();
    assertThat(plan.channels())
        .isEqualTo(
            IntStream.rangeClosed(1, plan.channels().size()).mapToObj(String::valueOf).toList());
    PointSet set = given.set;
    List<Point> counted =
        set.points().stream()
            .map(p -> new Point(p.number(), p.x(), p.y(), 1, p.z(), p.radius()))
            .toList();
    long largest =
        new BruteForce(new PointSet(set.space(), set.distance(), counted)).best(given.inside);
    assertThat(plan.channelsAtLeast()).isEqualTo(largest).isEqualTo(plan.clique().size());
    assertThat(plan.isOptimal()).isEqualTo(plan.channels().size() == largest);
    given.graph.check(plan.clique(), given.inside, plan.clique().weight());
  }

  @Property(tries = 250, seed = "2", shrinking = ShrinkingMode.OFF)
  void aPlanKeepsAnyMixOfRulesAndCountsItsConflicts(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 1 + random.nextInt(50));
    Rules rules = given.randomRules(random, Math.max(0, random.nextInt(-2, NAMES.size() + 1)));
    ChannelPlan plan = given.plan(rules, random.nextInt(2));

    PlanChecker checker = given.checker(rules);
    checker.check(plan);
    if (rules.listed.isEmpty() && rules.allowed == null) {
      assertThat(plan.conflicts())
          .as("only a modulo forces any")
          .isEqualTo(rules.modulo == 0 ? 0 : plan.conflictsAtLeast());
    }
    if (!rules.listed.isEmpty() && rules.separation == 0 && rules.current == null) {
      assertThat(plan.channels()).isSortedAccordingTo(Comparator.comparing(rules.listed::indexOf));
    }
    List<List<Integer>> betweenPins = checker.conflicts(rules.pins == null ? Map.of() : rules.pins);
    assertThat(plan.pinnedConflicts()).isEqualTo(betweenPins.size());
    List<List<Integer>> named =
        plan.pinnedPairs().stream().map(pair -> numbers(pair.get(0), pair.get(1))).toList();
    assertThat(named).hasSize(Math.min(100, betweenPins.size()));
    assertThat(betweenPins.stream().filter(named::contains)).containsExactlyElementsOf(named);
  }

  @Property(tries = 400, seed = "3", shrinking = ShrinkingMode.OFF)
  void onSmallSetsThePlanIsTheBestAndItsBoundsAreNoHigher(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 3 + random.nextInt(7));
    Rules rules = given.randomRules(random, 1 + random.nextInt(4));
    ChannelPlan plan = given.plan(rules, 10);

    PlanChecker checker = given.checker(rules);
    checker.check(plan);
    double best = checker.leastCost();
    assertThat(plan.conflictsAtLeast()).isLessThanOrEqualTo(checker.fewestConflicts());
    assertThat(plan.costAtLeast()).isLessThanOrEqualTo(best + 1e-6);
    assertThat(plan.cost()).isCloseTo(best, within(rules.overlap ? 0.02 : 0));
    assertThat(plan.isOptimal()).isEqualTo(plan.costAtLeast() == plan.cost());
  }

  @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
  void noPlanWithoutConflictPassesTheBoundsOnChannelsAndSpan(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 2 + random.nextInt(4));
    Rules rules = given.randomRules(random, 0);
    ChannelPlan plan = given.plan(rules, 10);

    PlanChecker checker = given.checker(rules);
    checker.check(plan);
    List<String> offered =
        Stream.concat(
                plan.channels().stream(),
                (rules.allowed == null
                    ? Stream.of("1", "2", "3", "4", "5", "6")
                    : NUMBERS.stream()))
            .distinct()
            .toList();
    if (rules.separation > 0) {
      assertThat(plan.spanAtLeast()).isLessThanOrEqualTo(checker.narrowestSpan(offered));
    }
    double fewest = checker.fewestChannels(offered);
    assertThat((double) plan.channelsAtLeast()).isLessThanOrEqualTo(fewest);
    assertThat(plan.conflicts() == 0).isEqualTo(Double.isFinite(fewest));
  }

  @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
  void everyPairThatMeetsIsGivenOnceWithItsDistance(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 1 + random.nextInt(50));
    Space space = given.set.space();
    List<List<Integer>> pairs = new ArrayList<>();
    given.finder.forEachPair(
        given.region,
        (a, b, distance) -> {
          pairs.add(numbers(a, b));
          assertThat(distance).isLessThanOrEqualTo((a.radius() + b.radius()) * (1 + 1e-7));
          if (Double.isNaN(a.z())) {
            Clique both = new Clique(space, 2, false, () -> List.of(a, b));
            assertThat(distance).isCloseTo(both.diameter(), within(1e-6));
          } else {
            assertThat(distance).isGreaterThanOrEqualTo(Math.abs(a.z() - b.z()) - 1e-6);
          }
        });

    assertThat(pairs).isSortedAccordingTo(Comparator.comparing(pair -> pair.get(0)));
    pairs.sort(
        Comparator.<List<Integer>, Integer>comparing(pair -> pair.get(0))
            .thenComparing(pair -> pair.get(1)));
    assertThat(pairs).isEqualTo(given.checker(new Rules()).pairs());
  }

  private static List<Integer> numbers(Member a, Member b) {
    return List.of(Integer.valueOf(a.id()), Integer.valueOf(b.id()));
  }
}
