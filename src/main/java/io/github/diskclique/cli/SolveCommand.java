package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.InputPoint;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.internal.solve.OffWallException;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Answers one question straight from a file of points. */
@Command(
    name = "solve",
    description = "Finds one maximum clique without an index: of equal disks, any radii, or balls.",
    footer = {
      "  diskclique solve hotspots.csv --distance 250m",
      "  diskclique solve towers.geojson --radius-column range -o group.geojson",
      "  diskclique solve sensors.csv --z height --distance 12 --timeout 30s"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private DistanceOptions size;

  @Option(
      names = "--radius-column",
      paramLabel = "COL",
      description = "A column that gives each disk its own radius. A radius of 0 is a point.")
  private @Nullable String radiusColumn;

  @Option(
      names = "--z",
      paramLabel = "COL",
      description =
          "A column of heights, which makes the disks balls. With longitude and latitude: metres"
              + " above the ellipsoid, and distance is the straight line.")
  private @Nullable String z;

  @Option(
      names = "--plane",
      paramLabel = "COL",
      description = "With --z, a column that names each ball's upright wall.")
  private @Nullable String plane;

  @Option(
      names = "--bbox",
      paramLabel = Bbox.LABEL,
      converter = Bbox.Converter.class,
      description = "Use only the points in this window.")
  private @Nullable Bbox bbox;

  @Option(
      names = "--method",
      paramLabel = "auto|slab|general",
      description = "How to search; each is exact. Default: auto, the faster for the input.")
  private Method method = Method.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Count.class,
      description = "How many threads to use. Default: one for each core.")
  private long threads = Runtime.getRuntime().availableProcessors();

  @Mixin private InputOptions input;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    checkFlags();
    output.check(input.files().toArray(Path[]::new));
    Region region;
    CliqueSolver solver;
    try (PointInput points =
        input.open(
            new ExtraColumns(z, radiusColumn, plane), Failures.warnings(spec.commandLine()))) {
      region =
          bbox == null ? Region.everywhere() : bbox.toRegion(points.space(), spec.commandLine());
      solver = read(points);
    }
    String used = solver.methodFor(region).name().toLowerCase(Locale.ROOT);
    Clique clique = solver.maximumClique(region);
    output.print(clique, Map.of("points", solver.pointCount(), "method", used));
    return 0;
  }

  private void checkFlags() {
    if (size.isGiven() == (radiusColumn != null)) {
      throw misuse("give one of --distance D, --radius R and --radius-column COL");
    }
    if (size.isGiven()) {
      size.validate();
    }
    if (plane != null && z == null) {
      throw misuse("--plane needs --z, since a wall holds balls");
    }
  }

  private CliqueSolver read(PointInput points) {
    CliqueSolverBuilder builder =
        CliqueSolver.builder(points.space())
            .method(method)
            .threads((int) Math.min(threads, Integer.MAX_VALUE));
    if (size.isGiven()) {
      builder.distance(size.distanceIn(points.space()));
    }
    LongArrayList rows = new LongArrayList();
    points.forEach(
        point -> {
          builder.add(diskOf(point));
          rows.add(point.row());
        });
    try {
      CliqueSolver solver = builder.build();
      return output.timeout().map(solver::withTimeout).orElse(solver);
    } catch (OffWallException e) {
      throw new InputException(points.place(rows.getLong(e.point())) + ": " + e.getMessage());
    }
  }

  private Disk diskOf(InputPoint point) {
    Disk disk = Disk.at(point.id(), point.x(), point.y()).withWeight(point.weight());
    disk = radiusColumn == null ? disk : disk.withRadius(point.radius());
    disk = z == null ? disk : disk.withZ(point.z());
    return plane == null ? disk : disk.onWall(point.plane());
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
