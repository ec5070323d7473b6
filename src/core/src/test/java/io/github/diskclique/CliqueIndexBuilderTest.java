package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.testing.DataSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliqueIndexBuilderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "20000, 0.015, STEPS, 99000000",
    "3000, 0.1, STEPS, 400000",
    "1500, 0.25, STEPS, 99000000",
    "40, 0.4, TABLE, 9000000"
  })
  void anyNumberOfThreadsWritesTheSameBytes(int count, double distance, Layout layout, long budget)
      throws IOException {
    CliqueIndexBuilder builder =
        DataSet.uniform(count, 1).builder(distance).layout(layout).sizeBudget(budget);
    for (int threads : new int[] {1, 2, 5}) {
      builder.threads(threads).write(folder.resolve(threads + ".dcq"));
    }
    assertThat(folder.resolve("1.dcq"))
        .hasSameBinaryContentAs(folder.resolve("2.dcq"))
        .hasSameBinaryContentAs(folder.resolve("5.dcq"));
  }

  @Test
  void sparseSitesThatTheBudgetLeavesLiveGetNoSquares() throws IOException {
    Path path = folder.resolve("index.dcq");
    DataSet.uniform(3000, 1).builder(DataSet.tenNeighbours(3000)).sizeBudget(200 << 10).write(path);

    Coverage coverage = IndexFile.open(path).header().coverage();
    assertThat(coverage.liveSites()).isPositive();
    assertThat(coverage.squaredSites()).isZero();
    assertThat(coverage.indexableSites()).isEqualTo(3000);
  }

  @Test
  void aLargerBudgetIsNotFilledForItsOwnSake() throws IOException {
    CliqueIndexBuilder builder = DataSet.uniform(2000, 1).builder(0.2);
    builder.sizeBudget(8 << 20).write(folder.resolve("enough.dcq"));
    builder.sizeBudget(8L << 30).write(folder.resolve("lavish.dcq"));
    assertThat(folder.resolve("lavish.dcq")).hasSameBinaryContentAs(folder.resolve("enough.dcq"));
  }

  @Test
  void refusesATableThatCannotFitAndLeavesNoFile() {
    CliqueIndexBuilder builder = DataSet.uniform(100_000, 1).builder(0.1).layout(Layout.TABLE);
    assertThatThrownBy(() -> builder.write(folder.resolve("index.dcq")))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageMatching("the table layout needs \\d{20} bytes.*");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptLosesNoneOfTheSpilledPoints() throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(1);
    Path path = folder.resolve("index.dcq");
    Thread.currentThread().interrupt();
    for (int i = 0; i < 1000; i++) {
      builder.add("x".repeat(50_000), 0, 0);
    }
    assertThatThrownBy(() -> builder.write(path)).isInstanceOf(SearchStoppedException.class);
    assertThat(Thread.interrupted()).isTrue();
    builder.write(path);
    assertThat(CliqueIndex.open(path).maximumClique(0, 0, 0, 0).ids()).hasSize(1000);
  }

  @Test
  void aLatticeGetsTheTableOrSquaresWithinItsBudget() throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(6);
    for (int i = 0; i < 1600; i++) {
      builder.add("", i % 40, Math.floorDiv(i, 40));
    }
    Path path = folder.resolve("index.dcq");
    builder.sizeBudget(2 << 20).write(path);
    assertThat(CliqueIndex.open(path).layout()).isEqualTo(Layout.TABLE);
    builder.layout(Layout.STEPS).write(path);
    Coverage coverage = IndexFile.open(path).header().coverage();
    assertThat(coverage.squaredSites()).isPositive().isEqualTo(coverage.liveSites());
    assertThat(Files.size(path)).isLessThanOrEqualTo(2 << 20);
  }

  @Test
  void reportsProgressUpToOne() throws IOException {
    List<Double> shares = new ArrayList<>();
    DataSet.uniform(1000, 1).builder(0.05).progress(shares::add).write(folder.resolve("index.dcq"));
    assertThat(shares).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
  }

  @Test
  void refusesBadValuesAndKeepsTheRest() throws IOException {
    CliqueIndexBuilder globe = CliqueIndex.builder(Space.WGS84).add("kept", 1, 2);
    Path path = folder.resolve("index.dcq");
    assertThatIllegalStateException().isThrownBy(() -> globe.write(path));
    refused(() -> globe.distance(0), "distance must be greater than 0");
    refused(() -> globe.radius(Double.NaN), "radius must be greater than 0");
    refused(() -> globe.add("a", 0, 95), "latitude 95");
    refused(() -> globe.add("a", 361, 0), "longitude 361");
    refused(() -> globe.add("a", Double.NaN, 0), "longitude NaN");
    refused(() -> globe.add("a", 0, 0, 0), "weight must be at least 1");
    refused(() -> globe.add("\ud800", 0, 0), "surrogate");
    globe.distance(1).write(path);
    assertThat(CliqueIndex.open(path).maximumClique(Region.everywhere()).ids())
        .containsExactly("kept");
  }

  @Test
  void eachLimitCanBeReachedButNotPassed() throws IOException {
    String longest = "é".repeat(32_767) + "x";
    long maxWeight = (1L << 53) - 1;
    CliqueIndexBuilder plane = CliqueIndex.builder(Space.PLANAR).distance(1e100);
    pastLimit(() -> plane.distance(1.1e100));
    pastLimit(() -> plane.distance(0.9e-100));
    pastLimit(() -> plane.add("a", -1.1e100, 0));
    pastLimit(() -> plane.add(longest + "x", 0, 0));
    plane.add(longest, 1e100, -1e100, maxWeight - 1).add("", 0, -1e100);
    pastLimit(() -> plane.add("a", 0, 0));

    Path path = folder.resolve("index.dcq");
    for (Layout layout : Layout.values()) {
      plane.layout(layout).write(path);
      Clique clique = CliqueIndex.open(path).maximumClique(Region.everywhere());
      assertThat(clique.weight()).isEqualTo(maxWeight);
      assertThat(clique.ids()).containsExactly(longest, "");
    }
  }

  private static void refused(ThrowingCallable call, String cause) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }

  private static void pastLimit(ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("limit");
  }
}
