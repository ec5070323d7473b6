package io.github.diskclique.cli;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.RegionInput;
import io.github.diskclique.formats.input.WindowInput;
import io.github.diskclique.formats.input.value.Literal;
import io.github.diskclique.formats.output.Column;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.output.Span;
import io.github.diskclique.formats.view.Bbox;
import io.github.diskclique.formats.view.Parameters;
import io.github.diskclique.formats.view.RegionParameter;
import io.github.diskclique.formats.view.UsageException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command looks: in one region, or in each region of a file. */
final class RegionOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--bbox",
      paramLabel = Bbox.FORM,
      description = "A window, edges included. On WGS84, MINX > MAXX crosses the antimeridian.")
  @Nullable String bbox;

  @Option(
      names = "--circle",
      paramLabel = "X,Y,R",
      description = "A circle. R is written like a distance: 500, 500m, 2km.")
  @Nullable String circle;

  @Option(names = "--polygon", paramLabel = "WKT", description = "A polygon or multipolygon.")
  @Nullable String polygon;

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

  @Option(
      names = "--from",
      paramLabel = "T",
      description =
          "Only the points at this time or later, such as 2024-01-31 or 2024-01-31T18:30.")
  @Nullable String from;

  @Option(names = "--before", paramLabel = "T", description = "Only the points before this time.")
  @Nullable String before;

  /** Takes a region, and the row of the file that it came from. */
  interface Visitor {
    void visit(Region region, Row.@Nullable FileRow source);
  }

  /**
   * The regions that a command asks about, read as they are needed.
   *
   * @param file the columns of the file that lists them, or null for a single region
   */
  record Regions(Document.@Nullable Regions file, Consumer<Visitor> reader, Runnable closer)
      implements AutoCloseable {
    void forEach(Visitor visitor) {
      reader.accept(visitor);
    }

    @Override
    public void close() {
      closer.run();
    }
  }

  /** Refuses flags that clash, and returns the one region. Call it before any long work. */
  RegionParameter validate(Parameters flags, boolean pointsArePiped) {
    if (layer != null && regions == null) {
      throw new UsageException("--regions-layer needs --regions");
    }
    if (pointsArePiped && ("-".equals(windows) || "-".equals(regions))) {
      throw new UsageException("the points and the regions cannot both come from standard input");
    }
    return new RegionParameter(flags);
  }

  /** Returns whether regions come through a pipe, whose program may wait for each answer. */
  boolean arePiped() {
    Path file = file();
    return file != null && !Files.isRegularFile(file);
  }

  /** Returns the file of regions, if one was given. */
  @Nullable Path file() {
    String name = windows != null ? windows : regions;
    return name == null ? null : Path.of(name);
  }

  /** Opens the file of regions, or else takes the one region. */
  Regions open(CliqueFinder points, RegionParameter single) {
    Consumer<String> warnings = Failures.warnings(spec.commandLine());
    Space space = points.space();
    warnIfNoneDuring(single.period(points), points);
    if (windows != null) {
      return ofWindows(WindowInput.open(windows, System.in, warnings), points, single);
    }
    if (regions != null) {
      InputRequest request = new InputRequest(List.of(regions));
      request.layer = layer;
      request.allowed.addAll(
          spec.commandLine().getParseResult().matchedOptionValue("--allow", List.<Doubt>of()));
      RegionInput file = RegionInput.read(request, space, points.bounds(), warnings);
      if (!request.allowed.contains(Doubt.DATUM)) {
        file.checkEdges(points);
      }
      warnIfAllMiss(file.features().stream().map(RegionInput.Feature::region), points);
      return ofPolygons(file, single);
    }
    Region region = single.in(space);
    warnIfAllMiss(Stream.of(region), points);
    return new Regions(null, visitor -> visitor.visit(region, null), () -> {});
  }

  private static Regions ofWindows(WindowInput file, CliqueFinder points, RegionParameter flags) {
    Space space = points.space();
    if (points.hasTimes()) {
      file.readPeriods(flags.dateOrder());
    }
    return new Regions(
        columns("window", file.columns(), place -> Column.DataType.TEXT),
        visitor ->
            file.forEach(
                row -> {
                  Bbox box = new Bbox(row.minX(), row.minY(), row.maxX(), row.maxY());
                  visitor.visit(
                      flags.during(box.in(space).during(row.from(), row.before())),
                      new Row.FileRow("window", row.number(), row.cells()));
                }),
        file::close);
  }

  private static Regions ofPolygons(RegionInput file, RegionParameter flags) {
    return new Regions(
        columns("region", file.columns(), place -> typeOf(file, place)),
        visitor -> {
          for (RegionInput.Feature feature : file.features()) {
            List<@Nullable Object> cells = new ArrayList<>(feature.values());
            cells.replaceAll(RegionOptions::typed);
            visitor.visit(
                flags.during(feature.region()), new Row.FileRow("region", feature.number(), cells));
          }
        },
        () -> {});
  }

  private static Document.Regions columns(
      String kind, List<String> names, IntFunction<Column.DataType> types) {
    return new Document.Regions(
        kind,
        IntStream.range(0, names.size())
            .mapToObj(at -> Column.ofRegions(names.get(at), types.apply(at), at))
            .toList());
  }

  /** Lets a number or a truth value stay one. */
  private static @Nullable Object typed(@Nullable Object cell) {
    if (!(cell instanceof Literal literal)) {
      return cell;
    }
    String text = literal.text();
    if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    return Double.isFinite(literal.value()) ? new BigDecimal(text) : text;
  }

  /** Returns the narrowest type that holds each cell of a column. */
  private static Column.DataType typeOf(RegionInput file, int place) {
    Set<Column.DataType> types = EnumSet.noneOf(Column.DataType.class);
    for (RegionInput.Feature feature : file.features()) {
      Object cell = typed(feature.values().get(place));
      if (cell instanceof BigDecimal number && number.scale() != 0) {
        types.add(Column.DataType.REAL);
      } else if (cell instanceof BigDecimal whole
          && whole.unscaledValue().bitLength() < Long.SIZE) {
        types.add(Column.DataType.INTEGER);
      } else if (cell != null) {
        types.add(cell instanceof Boolean ? Column.DataType.BOOLEAN : Column.DataType.TEXT);
      }
    }
    if (types.contains(Column.DataType.REAL)) {
      types.remove(Column.DataType.INTEGER);
    }
    return types.size() == 1 ? types.iterator().next() : Column.DataType.TEXT;
  }

  private void warnIfAllMiss(Stream<Region> all, CliqueFinder points) {
    Envelope bounds = points.bounds();
    if (!bounds.isNull() && all.noneMatch(region -> mayMeet(region, bounds, points.space()))) {
      Failures.warnings(spec.commandLine())
          .accept("the region misses the points, which lie within " + Bbox.of(bounds));
    }
  }

  private void warnIfNoneDuring(Region period, CliqueFinder points) {
    if ((from != null || before != null) && points.points(period).findAny().isEmpty()) {
      Span.of(points.points(Region.everywhere()))
          .ifPresent(
              all ->
                  Failures.warnings(spec.commandLine())
                      .accept("no point is in the period; they are all " + all));
    }
  }

  private static boolean mayMeet(Region region, Envelope points, Space space) {
    Envelope box = region.bounds(space);
    if (space.isGeographic() && !box.isNull()) {
      // Of the region's copies round the globe, take the first that is not west of the points.
      box.translate(360 * Math.ceil((points.getMinX() - box.getMaxX()) / 360), 0);
    }
    return box.intersects(points);
  }
}
