package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.PlanChecker;
import io.github.diskclique.testing.RealData;
import io.github.diskclique.testing.Shared;
import io.github.diskclique.testing.Towers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real data, against the answers of general clique solvers. */
class ReferenceAnswersTest {
  private record Circle(double x, double y, double radius) {}

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "motes, 10, AUTO, TABLE",
    "motes, 10, STEPS, STEPS",
    "nyc, 250, AUTO, STEPS",
    "nyc, 1000, AUTO, STEPS",
    "pla, 6000, AUTO, STEPS",
    "belgium, 250, AUTO, STEPS",
    "belgium, 1000, AUTO, STEPS",
    "uber, 50, AUTO, STEPS",
    "quakes, 100000, AUTO, STEPS"
  })
  void atTheDefaultBudget(String name, int distance, Layout asked, Layout chosen)
      throws IOException {
    Path path = folder.resolve("index.dcq");
    DataSet data = RealData.named(name);
    data.builder(distance).layout(asked).write(path);
    assertThat(Files.size(path)).isLessThanOrEqualTo(Math.max(64L << 20, 1024L * data.size()));
    assertThat(CliqueIndex.open(path).layout()).isEqualTo(chosen);
    checkWindows(path, name + "-" + distance);
  }

  @ParameterizedTest
  @CsvSource({"nyc, 250", "nyc, 1000"})
  void atATightBudget(String name, int distance) throws IOException {
    Path path = folder.resolve("index.dcq");
    RealData.named(name).builder(distance).sizeBudget(400 << 10).write(path);
    assertThat(Files.size(path)).isLessThanOrEqualTo(400 << 10);
    assertThat(IndexFile.open(path).header().coverage().liveSites()).isPositive();
    checkWindows(path, name + "-" + distance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nyc-powers", "belgium-radios", "tartu-ranges"})
  void withOwnRadii(String name) throws IOException {
    Path path = folder.resolve("index.dcq");
    Towers.real(name).builder().write(path);
    checkWindows(path, name);
  }

  @ParameterizedTest
  @CsvSource({
    "motes, 10", "nyc, 250", "nyc, 1000", "pla, 6000",
    "belgium, 250", "belgium, 1000", "uber, 50", "quakes, 100000"
  })
  void withNoIndex(String name, int distance) throws IOException {
    List<String> windows =
        Files.readAllLines(Shared.file("answers/" + name + "-" + distance + ".csv"));
    CliqueSolverBuilder builder = RealData.named(name).solverBuilder(distance);
    for (Method method : List.of(Method.SLAB, Method.GENERAL)) {
      CliqueSolver solver = builder.method(method).build();
      // After the header comes the whole set.
      for (String window : windows.subList(1, 5)) {
        double[] w = Arrays.stream(window.split(",")).mapToDouble(Double::parseDouble).toArray();
        assertThat(solver.maximumClique(w[0], w[1], w[2], w[3]).size())
            .as("%s in %s", method, window)
            .isEqualTo((int) w[4]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"nyc, 500, 55", "quakes, 100000, 176"})
  void plansHaveNoConflict(String name, double distance, int clique) {
    DataSet data = RealData.named(name);
    ChannelPlan plan = data.solver(distance).channels(Region.everywhere());

    assertThat(plan.channelsAtLeast()).isEqualTo(clique);
    assertThat(plan.channels()).hasSize(clique);
    assertThat(PlanChecker.recount(plan, data.space(), distance)).isZero();
  }

  private static void checkWindows(Path path, String answers) throws IOException {
    List<String> lines = Files.readAllLines(Shared.file("answers/" + answers + ".csv"));
    Set<List<Circle>> checked = new HashSet<>();
    assertThat(lines).hasSizeGreaterThan(40);
    try (CliqueIndex index = CliqueIndex.open(path)) {
      for (String line : lines.subList(1, lines.size())) {
        double[] row =
            Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        Clique clique = index.maximumClique(row[0], row[1], row[2], row[3]);
        assertThat(index.cliqueNumber(row[0], row[1], row[2], row[3]))
            .as(line)
            .isEqualTo((long) row[4]);
        assertThat(clique.size()).as(line).isEqualTo((int) row[4]);
        assertThat(clique.ids()).doesNotHaveDuplicates();
        assertThat(clique.members())
            .allMatch(member -> BruteForce.isInWindow(index.space(), row, member.x(), member.y()));
        List<Circle> sites =
            clique.members().stream()
                .map(m -> new Circle(m.x(), m.y(), m.radius()))
                .distinct()
                .toList();
        if (checked.add(sites)) {
          assertThat(meetPairwise(index, sites)).as(line).isTrue();
        }
      }
    }
  }

  private static boolean meetPairwise(CliqueIndex index, List<Circle> sites) {
    for (int i = 0; i < sites.size(); i++) {
      Circle a = sites.get(i);
      for (Circle b : sites.subList(0, i)) {
        if (!BruteForce.isWithin(index.space(), a.radius + b.radius, a.x, a.y, b.x, b.y)) {
          return false;
        }
      }
    }
    return true;
  }
}
