package io.github.diskclique.cli;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.input.RegionInput;
import io.github.diskclique.formats.input.value.Geometries;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.view.Circle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a command looks: in one region, or in each region of a file. */
final class RegionOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--bbox",
      paramLabel = Bbox.LABEL,
      converter = Bbox.Converter.class,
      description = "A window, edges included. On WGS84, MINX > MAXX crosses the antimeridian.")
  private @Nullable Bbox bbox;

  @Option(
      names = "--circle",
      paramLabel = "X,Y,R",
      description = "A circle. R is written like a distance: 500, 500m, 2km.")
  private @Nullable String circle;

  @Option(names = "--polygon", paramLabel = "WKT", description = "A polygon or multipolygon.")
  private @Nullable String polygon;

  @Option(
      names = "--windows",
      paramLabel = "FILE",
      description = "Answer each row of a CSV with minx,miny,maxx,maxy. - is standard input.")
  private @Nullable String windows;

  @Option(
      names = "--regions",
      paramLabel = "FILE",
      description = "Answer each polygon of a file such as a GeoJSON, Shapefile or GeoPackage.")
  private @Nullable String regions;

  @Option(
      names = "--regions-layer",
      paramLabel = "NAME",
      description = "The layer of the --regions file to read.")
  private @Nullable String layer;

  void validate() {
    if (Stream.of(bbox, circle, polygon, windows, regions).filter(Objects::nonNull).count() > 1) {
      throw misuse("give only one of --bbox, --circle, --polygon, --windows and --regions");
    }
    if (layer != null) {
      chooseLayer("--regions-layer", layer);
    }
  }

  void chooseLayer(String flag, String name) {
    if (regions == null) {
      throw misuse(flag + " needs --regions");
    }
    layer = name;
  }

  /** A program that feeds questions through a pipe may wait for each answer. */
  boolean isDialogue() {
    Path file = file();
    return file != null && !Files.isRegularFile(file);
  }

  /** Returns whether the windows come from standard input. */
  boolean readsStandardInput() {
    return "-".equals(windows) || "-".equals(regions);
  }

  /** Returns the file of regions, if one was given. */
  @Nullable Path file() {
    String name = windows != null ? windows : regions;
    return name == null ? null : Path.of(name);
  }

  /** Opens the file of regions, or else takes the one region. */
  Questions open(CliqueFinder points) {
    Space space = points.space();
    Consumer<String> warnings = Failures.warnings(spec.commandLine());
    if (windows != null) {
      return Questions.ofWindows(windows, space, warnings);
    }
    Envelope bounds = points.bounds();
    Questions questions;
    Stream<Region> areas;
    if (regions != null) {
      RegionInput file = RegionInput.read(regions, layer, space, bounds, warnings);
      questions = Questions.ofRegions(file);
      areas = file.features().stream().map(RegionInput.Feature::region);
    } else {
      questions = Questions.of(region(space));
      areas = Stream.of(region(space));
    }
    if (!bounds.isNull() && areas.noneMatch(area -> mayMeet(area, bounds, space))) {
      warnings.accept("the region misses the points, which lie within " + Bbox.of(bounds));
    }
    return questions;
  }

  /** Returns the one region, which is everywhere unless a flag says otherwise. */
  Region region(Space space) {
    if (circle != null) {
      return circle(circle, space).toRegion();
    }
    if (polygon != null) {
      return Region.polygon(polygon(polygon, space));
    }
    return bbox == null ? Region.everywhere() : bbox.toRegion(space, spec.commandLine());
  }

  /** Returns the points with the edge of the one region, for a picture. */
  Backdrop backdrop(CliqueFinder points) {
    Space space = points.space();
    if (circle != null) {
      Circle round = circle(circle, space);
      return Backdrop.ofCircle(points, round.x(), round.y(), round.radius());
    }
    if (polygon != null) {
      return new Backdrop(points, polygon(polygon, space).getBoundary());
    }
    return bbox == null ? Backdrop.of(points) : Backdrop.ofWindow(points, region(space));
  }

  private static boolean mayMeet(Region region, Envelope points, Space space) {
    Envelope box = region.bounds(space);
    if (space.isGeographic() && !box.isNull()) {
      // Of the region's copies round the globe, take the first that is not west of the points.
      box.translate(360 * Math.ceil((points.getMinX() - box.getMaxX()) / 360), 0);
    }
    return box.intersects(points);
  }

  private Circle circle(String text, Space space) {
    try {
      return Circle.parse(text, space);
    } catch (InvalidInputException e) {
      throw misuse("--circle: " + e.getMessage());
    }
  }

  private Geometry polygon(String wkt, Space space) {
    try {
      Geometry shape = parse(wkt);
      Region.polygon(shape);
      Bbox.of(shape.getEnvelopeInternal()).checkDegrees(space);
      return shape;
    } catch (InvalidInputException e) {
      throw misuse("--polygon: " + e.getMessage());
    }
  }

  private static Geometry parse(String wkt) {
    // A stray semicolon or quotation mark loses nothing, but a ring would.
    if (Geometries.afterWkt(wkt).chars().anyMatch(Character::isDigit)) {
      throw new InvalidInputException(
          "coordinates follow the last bracket; holes go inside it, and several polygons need MULTIPOLYGON");
    }
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException | IllegalArgumentException e) {
      // JTS refuses an open ring with the latter.
      throw new InvalidInputException(String.valueOf(e.getMessage()), e);
    }
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
