package io.github.diskclique.internal.build;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkPlanTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aFewCostlySpotsAreAllSolvedInSilence() {
    WorkPlan plan = announced(100, 9000, 30_000);

    assertThat(plan.solvesAll()).isTrue();
    assertThat(plan.mostInASheet(new int[] {16_000, 16_000})).isGreaterThan(16_000);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anyNumberOfOrdinarySpotsAreSolvedWithNotice() {
    WorkPlan plan = announced(IntStream.range(0, 10_000).map(i -> 3000).toArray());

    assertThat(plan.solvesAll()).isTrue();
    assertThat(warnings).containsExactly("this build will be long: roughly 340 s");
  }

  @Test
  void anOverrunSolvesOnlyTheCheapestSpotsAndSheets() {
    WorkPlan plan = announced(1_000_000, 5000, 60_000, 20_000);

    assertThat(plan.solves(20_000)).isTrue();
    assertThat(plan.solves(60_000)).isFalse();
    assertThat(plan.mostInASheet(new int[] {6000, 5000})).isBetween(5000, 5999);
    assertThat(warnings).singleElement().asString().contains("1,000,000 positions");
  }

  private WorkPlan announced(int... spots) {
    BuildOptions options =
        new BuildOptions(
            null,
            Layout.AUTO,
            OptionalLong.empty(),
            1,
            64,
            done -> {},
            OptionalInt.empty(),
            OptionalInt.empty(),
            Map.of(),
            warnings::add);
    WorkPlan plan = new WorkPlan(spots, 1, 1000, options);
    plan.announce();
    return plan;
  }
}
