package io.github.diskclique.cli;

import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolver.Method;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.formats.input.InputException;
import io.github.diskclique.formats.input.InputPoint;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.internal.points.OffWallException;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Answers straight from a file of points. */
@Command(
    name = "solve",
    description = "Answer as query does, but with no index: for equal disks, any radii, or balls.",
    footer = {
      "  diskclique solve hotspots.csv --distance 250m",
      "  diskclique solve towers.geojson --radius-column range --top 5 -o worst.geojson",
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
      names = "--method",
      paramLabel = "auto|slab|general",
      description = "How to search; each is exact. Default: auto, the faster for the input.")
  private Method method = Method.AUTO;

  @Mixin private RegionOptions regions;
  @Mixin private QuestionOptions question;
  @Mixin private InputOptions input;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    checkFlags();
    Asker asker = new Asker(spec.commandLine(), regions, question, output);
    asker.validate(new ArrayList<>(input.files()));
    CliqueSolver solver;
    try (PointInput points =
        input.open(
            new ExtraColumns(z, radiusColumn, plane), Failures.warnings(spec.commandLine()))) {
      spec.commandLine().getErr().println("Read " + points.description());
      solver = read(points);
    }
    asker.ask(solver, region -> facts(solver, region));
    return 0;
  }

  private static Map<String, ?> facts(CliqueSolver solver, Region region) {
    String used = solver.methodFor(region).name().toLowerCase(Locale.ROOT);
    return new TreeMap<>(Map.of("points", solver.pointCount(), "method", used));
  }

  private void checkFlags() {
    if (size.isGiven() == (radiusColumn != null)) {
      throw misuse("give one of --distance D, --radius R and --radius-column COL");
    }
    if (size.isGiven()) {
      size.validate();
    }
    if (regions.readsStandardInput() && input.readsStandardInput()) {
      throw misuse("the points and the regions cannot both come from standard input");
    }
    if (plane != null && z == null) {
      throw misuse("--plane needs --z, since a wall holds balls");
    }
  }

  private CliqueSolver read(PointInput points) {
    CliqueSolverBuilder builder =
        CliqueSolver.builder(points.space()).method(method).threads(question.threads());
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
      return builder.build();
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
