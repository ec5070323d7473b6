package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PlanChecker;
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
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Plans of any disks, from an index, a solver or a view, against a checker and the brute force. */
class ChannelPropertiesTest {
  private static final List<String> NAMES = List.of("11", "1", "6", "a", "b", "c", "d", "e");

  /** Some points, something that answers about them, and a region with the points that it holds. */
  private record Case(
      PointSet set, CliqueFinder finder, Region region, BitSet inside, BruteForce graph) {
    static Case of(Random random, int count) throws IOException {
      PointSet set = PointSet.any(random, count);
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
        return new Case(set, view, Region.everywhere(), kept, graph);
      }
      if (random.nextBoolean()) {
        return new Case(set, finder, Region.everywhere(), graph.select(point -> true), graph);
      }
      Space space = set.space();
      Point centre = set.randomPoint(random);
      double radius = set.distance();
      BitSet inside =
          graph.select(
              p -> BruteForce.isWithin(space, radius, centre.x(), centre.y(), p.x(), p.y()));
      return new Case(set, finder, Region.circle(centre.x(), centre.y(), radius), inside, graph);
    }

    PlanChecker checker() {
      return new PlanChecker(graph, inside);
    }

    Map<Integer, String> randomPins(Random random, List<String> channels) {
      Map<Integer, String> pins = new HashMap<>();
      double share = pick(random, 0.0, 0.15, 0.5, 1.0);
      inside.stream()
          .filter(point -> random.nextDouble() < share)
          .forEach(point -> pins.put(point, channels.get(random.nextInt(channels.size()))));
      return pins;
    }

    ChannelPlan plan(List<String> channels, Map<Integer, String> pins, int effort) {
      ChannelOptions options = ChannelOptions.among(channels).withEffort(effort);
      return finder.channels(
          region, options.withPins(point -> pins.get(Integer.valueOf(point.id()))));
    }
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void theFewestChannelsHaveNoConflictAndTheLargestCliqueAsTheirBound(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 1 + random.nextInt(70));
    ChannelPlan plan =
        given.finder.channels(given.region, ChannelOptions.fewest().withEffort(random.nextInt(2)));

    given.checker().check(plan);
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

  @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
  void aPlanOnListedChannelsKeepsItsPinsAndCountsItsConflicts(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 1 + random.nextInt(70));
    List<String> channels = NAMES.subList(0, 1 + random.nextInt(NAMES.size()));
    Map<Integer, String> pins = given.randomPins(random, channels);
    ChannelPlan plan = given.plan(channels, pins, random.nextInt(2));

    assertThat(given.checker().check(plan)).containsAllEntriesOf(pins);
    assertThat(channels).containsSubsequence(plan.channels());
    List<List<Integer>> betweenPins = given.checker().conflicts(pins);
    assertThat(plan.pinnedConflicts()).isEqualTo(betweenPins.size());
    List<List<Integer>> named =
        plan.pinnedPairs().stream().map(pair -> numbers(pair.get(0), pair.get(1))).toList();
    assertThat(named).hasSize(Math.min(100, betweenPins.size()));
    assertThat(betweenPins.stream().filter(named::contains)).containsExactlyElementsOf(named);
  }

  @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
  void onSmallSetsThePlanIsTheBestAndItsBoundIsNoHigher(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Case given = Case.of(random, 3 + random.nextInt(8));
    List<String> channels = NAMES.subList(0, 1 + random.nextInt(4));
    Map<Integer, String> pins = given.randomPins(random, channels);
    ChannelPlan plan = given.plan(channels, pins, 10);

    given.checker().check(plan);
    int best = given.checker().fewestConflicts(channels, pins);
    assertThat(plan.conflictsAtLeast()).isLessThanOrEqualTo(best);
    assertThat(plan.conflicts()).isEqualTo(best);
    assertThat(plan.isOptimal()).isEqualTo(plan.conflictsAtLeast() == best);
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
    assertThat(pairs).isEqualTo(given.checker().pairs());
  }

  private static List<Integer> numbers(Member a, Member b) {
    return List.of(Integer.valueOf(a.id()), Integer.valueOf(b.id()));
  }
}
