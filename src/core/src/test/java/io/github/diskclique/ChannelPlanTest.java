package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.PlanChecker;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelPlanTest {
  private static final Region ALL = Region.everywhere();
  private static final ChannelOptions WIFI = ChannelOptions.among(List.of("1", "6", "11"));

  @Test
  void aRingOfFiveNeedsMoreChannelsThanItsClique() {
    CliqueSolverBuilder ring = CliqueSolver.builder(Space.PLANAR).distance(1.2);
    for (int i = 0; i < 5; i++) {
      ring.add("p" + i, Math.cos(0.4 * Math.PI * i), Math.sin(0.4 * Math.PI * i));
    }
    ChannelPlan plan = ring.build().channels(ALL);

    assertThat(plan.channels()).containsExactly("1", "2", "3");
    assertThat(plan.channelsAtLeast()).isEqualTo(2);
    assertThat(plan.isOptimal()).isFalse();
    assertThat(ring.build().channels(ALL, WIFI).isOptimal()).isTrue();
  }

  @Test
  void theBoundIsTheLargestCliqueAndNotTheHeaviest() {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(1);
    builder.add("heavy", 9, 9, 1000).add("a", 0, 0, 2).add("b", 0, 0).add("c", 0, 1);
    ChannelPlan plan = builder.build().channels(ALL);

    assertThat(plan.channelsAtLeast()).isEqualTo(3);
    assertThat(plan.clique().ids()).containsExactly("a", "b", "c");
    assertThat(plan.clique().weight()).isEqualTo(4);
  }

  @Test
  void aStackIsSplitEvenlyWithoutListingItsPairs() {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(1);
    IntStream.range(0, 150_000).forEach(i -> builder.add("p" + i, i % 2, 0));
    CliqueSolver stacks = builder.build();

    assertThat(stacks.channels(ALL).channels()).hasSize(150_000);
    ChannelPlan plan = stacks.channels(ALL, WIFI);
    assertThat(plan.conflicts()).isEqualTo(3 * (50_000L * 49_999 / 2));
    assertThat(plan.isOptimal()).isTrue();
    ChannelOptions rules =
        WIFI.withCurrent(point -> "6").withMaxChanges(2).withModulo(3).withTwoHop(true);
    assertThat(stacks.channels(ALL, rules.withEffort(0)).conflicts())
        .isEqualTo(149_998L * 149_997 / 2);
  }

  @Test
  void pinsThatLeaveAPointNoQuietChannelRaiseTheBound() {
    CliqueSolverBuilder star = CliqueSolver.builder(Space.PLANAR).distance(1);
    star.add("1", -1, 0).add("6", 1, 0).add("11", 0, 1).add("", 0, 0);
    ChannelPlan plan = star.build().channels(ALL, WIFI.withPins(Member::id));

    assertThat(plan.channelsAtLeast()).isEqualTo(2);
    assertThat(plan.conflictsAtLeast()).isEqualTo(1);
    assertThat(plan.pinnedPairs()).isEmpty();
  }

  @Test
  void effortImprovesAPlanAndThreadsChangeNothing() throws IOException {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(3.2);
    CliqueIndexBuilder indexed = CliqueIndex.builder(Space.PLANAR).distance(3.2);
    Random random = new Random(1);
    for (int i = 0; i < 900; i++) {
      int row = i / 30;
      double x = i % 30 + random.nextDouble(0.3);
      builder.add("p" + i, x, row);
      indexed.add("p" + i, x, row);
    }
    CliqueSolver lattice = builder.build();
    CliqueIndex index = indexed.build();
    for (ChannelOptions options : List.of(ChannelOptions.fewest(), WIFI)) {
      ChannelPlan greedy = lattice.channels(ALL, options.withEffort(0));
      ChannelPlan plan = lattice.withThreads(1).channels(ALL, options.withEffort(1));

      assertThat(plan.channels().size() + plan.conflicts())
          .isLessThan(greedy.channels().size() + greedy.conflicts());
      assertThat(PlanChecker.recount(plan, Space.PLANAR, 3.2)).isEqualTo(plan.conflicts());
      assertThat(assignment(index.withThreads(4).channels(ALL, options.withEffort(1))))
          .isEqualTo(assignment(plan));
    }
    ChannelOptions rules =
        WIFI.withCurrent(point -> "6")
            .withMaxChanges(40)
            .withTwoHop(true)
            .withMinimise(ChannelOptions.Objective.OVERLAP)
            .withEffort(1);
    Region district = Region.window(5, 5, 20, 20);
    assertThat(assignment(index.withThreads(4).channels(district, rules)))
        .isEqualTo(assignment(lattice.withThreads(1).channels(district, rules)));
  }

  @Test
  void anEmptyRegionNeedsNoChannel() {
    CliqueSolver one = CliqueSolver.builder(Space.PLANAR).distance(1).add("a", 0, 0, 2).build();
    for (ChannelOptions options : List.of(ChannelOptions.fewest(), WIFI)) {
      ChannelPlan plan = one.channels(Region.window(5, 5, 6, 6), options);
      assertThat(plan.channels()).isEmpty();
      assertThat(plan.clique().size()).isZero();
      assertThat(plan.isOptimal()).isTrue();
    }
  }

  @Test
  void aPlanOutlivesItsIndex() throws IOException {
    CliqueIndex index = DataSet.uniform(50, 1).builder(0.2).build();
    ChannelPlan plan = index.channels(ALL);
    index.close();

    assertThat(assignment(plan)).hasSize(50);
  }

  @Test
  void progressRisesToOneAndATimeOutIsAnError() throws IOException {
    CliqueIndex index = DataSet.uniform(2000, 1).builder(0.05).build();
    List<Double> shares = new ArrayList<>();
    index.withProgress(shares::add).channels(ALL, WIFI.withEffort(1));
    assertThat(shares).isSorted().hasSizeGreaterThan(50).endsWith(1.0);

    CliqueIndex hasty = index.withTimeout(Duration.ofMillis(100));
    assertThatThrownBy(() -> hasty.channels(ALL, WIFI.withEffort(Integer.MAX_VALUE)))
        .isInstanceOf(SearchStoppedException.class);
  }

  @Test
  void aDistanceThatSpansAllOfManyPointsIsRefused() {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(1e6);
    IntStream.range(0, 100_000).forEach(i -> builder.add("p", i, i % 317));

    assertThatThrownBy(() -> builder.build().channels(ALL))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("check the distance");
  }

  /** Two crowds of 31,600 have 998 million pairs, and two of 32,000 have 1,024 million. */
  @ParameterizedTest
  @CsvSource({"31600, false", "32000, true"})
  void onlyAPlanPastTheLimitIsRefusedBeforeItsGraphIsBegun(int crowd, boolean refused) {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(1);
    IntStream.range(0, 2 * crowd)
        .forEach(i -> builder.add("p", i % 2 * 0.8 + i * 1e-9, i % 2 * 0.8));
    CliqueFinder stopsOnceBegun =
        builder
            .build()
            .withProgress(
                share -> {
                  throw new UnsupportedOperationException();
                });

    assertThatThrownBy(() -> stopsOnceBegun.forEachPair(ALL, (a, b, distance) -> {}))
        .isInstanceOf(refused ? LimitExceededException.class : UnsupportedOperationException.class);
  }

  /**
   * Among 45,000 small disks, 1,097 that meet all make 49,966,156 pairs, and 1,098 over 50 million.
   */
  @ParameterizedTest
  @CsvSource({"1097, false", "1098, true"})
  void mixedRadiiBarelyPastTheLimitAreRefusedBeforeTheGraphIsBegun(int large, boolean refused) {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR);
    for (int i = 0; i < 45_000 + large; i++) {
      builder.add(Disk.at("p", i % 211, Math.floorDiv(i, 211)).withRadius(i < large ? 1000 : 0.1));
    }
    CliqueFinder stopsOnceBegun =
        builder
            .build()
            .withProgress(
                share -> {
                  throw new UnsupportedOperationException();
                });

    assertThatThrownBy(() -> stopsOnceBegun.channels(ALL, WIFI.withTwoHop(true)))
        .isInstanceOf(refused ? LimitExceededException.class : UnsupportedOperationException.class);
  }

  @Test
  void aPointThatMissesOneOfACliqueRaisesItsBound() {
    CliqueSolverBuilder row = CliqueSolver.builder(Space.PLANAR).distance(9);
    IntStream.rangeClosed(0, 10).forEach(i -> row.add("p" + i, i, 0));

    // A clique of ten forces 12 conflicts. All eleven would force 15, if the ends met.
    assertThat(row.build().channels(ALL, WIFI).conflictsAtLeast()).isEqualTo(14);
  }

  @Test
  void aPoleIsOnePositionAtAnyLongitude() {
    CliqueSolverBuilder pole = CliqueSolver.builder(Space.WGS84);
    pole.add(Disk.at("a", 10, 90).withRadius(0)).add(Disk.at("b", 50, 90).withRadius(0));
    ChannelOptions odd = ChannelOptions.among(List.of("1", "3")).withModulo(2);

    assertThat(
            pole.build().channels(ALL, odd.withMinimise(ChannelOptions.Objective.OVERLAP)).cost())
        .isEqualTo(1);
  }

  @Test
  void badOptionsNameTheirFault() {
    CliqueSolver one = CliqueSolver.builder(Space.PLANAR).distance(1).add("a", 0, 0).build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> one.channels(ALL, WIFI.withPins(point -> "7")))
        .withMessageContaining("point a is pinned to 7");
    assertThatIllegalArgumentException().isThrownBy(() -> ChannelOptions.among(List.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> ChannelOptions.among(List.of("1", "")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ChannelOptions.among(List.of("6", "6")))
        .withMessageContaining("6 is listed twice");
    assertThatIllegalArgumentException().isThrownBy(() -> WIFI.withEffort(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> one.channels(ALL, WIFI.withMaxChanges(1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> one.channels(ALL, ChannelOptions.fewest().withCurrent(Member::id)));
    assertThatIllegalStateException()
        .isThrownBy(() -> ChannelOptions.fewest().withPins(Member::id));
    List<String> many = IntStream.rangeClosed(0, 10_000).mapToObj(String::valueOf).toList();
    assertThatThrownBy(() -> ChannelOptions.among(many)).isInstanceOf(LimitExceededException.class);
  }

  private static List<String> assignment(ChannelPlan plan) {
    List<String> channels = new ArrayList<>();
    plan.forEach((point, channel) -> channels.add(channel));
    return channels;
  }
}
