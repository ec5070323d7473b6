package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueSolver.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.DegeneracyBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Compares both methods with JGraphT on small inputs, and with each other on larger ones. */
class SolverOracleTest {
  enum Family {
    EQUAL_DISKS,
    SEVERAL_RADII,
    FLOORS,
    WALLS
  }

  // Each wall is x, y and a step along it. The steps are Pythagorean, which makes for ties.
  private static final int[][] WALLS = {{0, 0, 1, 0}, {2, 0, 0, 1}, {0, 1, 3, 4}};

  @Property(tries = 800, seed = "1", shrinking = ShrinkingMode.OFF)
  void bothMethodsAgreeWithJGraphT(@ForAll Family family, @ForAll long seed) {
    Random random = new Random(seed);
    List<Disk> disks = onLattice(family, random, 1 + random.nextInt(45), 4 + random.nextInt(14));

    check(Space.PLANAR, disks, SolverOracleTest::meetAsTyped, Method.SLAB, Method.GENERAL);
  }

  @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
  void generalAgreesWithJGraphTOnAnyBalls(@ForAll long seed) {
    Random random = new Random(seed);
    List<Disk> disks = new ArrayList<>();
    for (int i = random.nextInt(70); i >= 0; i--) {
      disks.add(
          Disk.at("p" + i, random.nextInt(20) / 10.0, random.nextInt(20) / 10.0)
              .withZ(random.nextInt(20) / 10.0)
              .withRadius(random.nextInt(12) / 10.0)
              .withWeight(seed % 2 == 0 ? 1 : 1 + random.nextInt(9)));
    }

    check(Space.PLANAR, disks, SolverOracleTest::meetAsTyped, Method.GENERAL);
  }

  @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
  void bothMethodsAgreeWithJGraphTOnTheGlobe(@ForAll long seed) {
    Random random = new Random(seed);
    double latitude = new double[] {0, 52, -89.999, 90}[random.nextInt(4)];
    double longitude = new double[] {4, 180}[random.nextInt(2)];
    double reach = new double[] {50, 2e5, 3e6, 1.6e7}[random.nextInt(4)];
    int radii = 1 + random.nextInt(3);
    List<Disk> disks = new ArrayList<>();
    for (int i = random.nextInt(36); i >= 0; i--) {
      GeodesicData at =
          Geodesic.WGS84.Direct(
              latitude, longitude, random.nextDouble(360), reach * Math.sqrt(random.nextDouble()));
      disks.add(
          Disk.at("p" + i, at.lon2, at.lat2)
              .withRadius(reach / (2 + random.nextInt(radii)))
              .withWeight(1 + random.nextInt(3)));
    }

    check(
        Space.WGS84,
        disks,
        (a, b) -> Geodesic.WGS84.Inverse(a.y(), a.x(), b.y(), b.x()).s12 <= a.radius() + b.radius(),
        Method.SLAB,
        Method.GENERAL);
  }

  @Tag("slow")
  @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
  void sparseSetsOfManyCellsAgreeWithJGraphT(@ForAll long seed) {
    Random random = new Random(seed);
    List<Disk> disks = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      double radius = i % 60 == 0 ? 25 : 1 + random.nextInt(2);
      disks.add(Disk.at("p" + i, random.nextInt(45), random.nextInt(45)).withRadius(radius));
    }

    check(
        Space.PLANAR,
        disks,
        (a, b) -> square(a.x() - b.x()) + square(a.y() - b.y()) <= square(a.radius() + b.radius()),
        Method.SLAB,
        Method.GENERAL);
  }

  @Property(tries = 48, seed = "5", shrinking = ShrinkingMode.OFF)
  void methodsAgreeAndThreadsChangeNothing(@ForAll Family family, @ForAll long seed) {
    Random random = new Random(seed);
    List<Disk> disks = onLattice(family, random, 350, 30);
    Clique slab = solve(Space.PLANAR, disks, Method.SLAB, 1);
    Clique general = solve(Space.PLANAR, disks, Method.GENERAL, 1);

    assertThat(slab.weight()).isEqualTo(general.weight());
    assertThat(solve(Space.PLANAR, disks, Method.SLAB, 5)).isEqualTo(slab);
    assertThat(solve(Space.PLANAR, disks, Method.GENERAL, 5)).isEqualTo(general);
  }

  /** Tenths on a small lattice: many disks touch exactly, line up, or share a position. */
  private static List<Disk> onLattice(Family family, Random random, int count, int side) {
    double[] radii = new double[family == Family.EQUAL_DISKS ? 1 : 1 + random.nextInt(3)];
    for (int i = 0; i < radii.length; i++) {
      radii[i] = random.nextInt(side) / 20.0;
    }
    int planes = 1 + random.nextInt(3);
    long heaviest = new long[] {1, 5, 1_000_000_000_000L}[random.nextInt(3)];
    List<Disk> disks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int u = random.nextInt(side);
      int v = random.nextInt(side);
      int plane = random.nextInt(planes);
      Disk disk = Disk.at("p" + i, u / 10.0, v / 10.0);
      if (family == Family.FLOORS) {
        disk = disk.withZ(plane / 5.0);
      } else if (family == Family.WALLS) {
        int[] wall = WALLS[plane];
        int steps = u / (wall[2] + wall[3]);
        disk =
            Disk.at("p" + i, (wall[0] + steps * wall[2]) / 10.0, (wall[1] + steps * wall[3]) / 10.0)
                .withZ(v / 10.0)
                .onWall("wall " + plane);
      }
      disks.add(
          disk.withRadius(radii[random.nextInt(radii.length)])
              .withWeight(1 + random.nextLong(heaviest)));
    }
    return disks;
  }

  private static void check(
      Space space, List<Disk> disks, BiPredicate<Disk, Disk> meet, Method... methods) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, disks.size()).forEach(graph::addVertex);
    for (int i = 0; i < disks.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (meet.test(disks.get(i), disks.get(j))) {
          graph.addEdge(i, j);
        }
      }
    }
    long expected = 0;
    for (Set<Integer> clique : new DegeneracyBronKerboschCliqueFinder<>(graph)) {
      expected = Math.max(expected, clique.stream().mapToLong(i -> disks.get(i).weight()).sum());
    }
    List<String> ids = disks.stream().map(disk -> disk.id()).toList();
    for (Method method : methods) {
      Clique clique = solve(space, disks, method, 1);
      List<Integer> members = clique.ids().stream().map(ids::indexOf).toList();
      assertThat(clique.weight()).as("weight by %s", method).isEqualTo(expected);
      assertThat(members)
          .isSorted()
          .doesNotHaveDuplicates()
          .allMatch(i -> members.stream().allMatch(j -> i.equals(j) || graph.containsEdge(i, j)));
    }
  }

  private static Clique solve(Space space, List<Disk> disks, Method method, int threads) {
    CliqueSolverBuilder builder = CliqueSolver.builder(space).method(method).threads(threads);
    disks.forEach(builder::add);
    return builder.build().maximumClique();
  }

  private static boolean meetAsTyped(Disk a, Disk b) {
    BigDecimal squared = squaredGap(a.x(), b.x()).add(squaredGap(a.y(), b.y()));
    squared = Double.isNaN(a.z()) ? squared : squared.add(squaredGap(a.z(), b.z()));
    return squared.compareTo(squaredGap(a.radius(), -b.radius())) <= 0;
  }

  private static BigDecimal squaredGap(double a, double b) {
    return BigDecimal.valueOf(a).subtract(BigDecimal.valueOf(b)).pow(2);
  }

  private static double square(double value) {
    return value * value;
  }
}
