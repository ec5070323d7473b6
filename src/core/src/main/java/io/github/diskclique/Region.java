package io.github.diskclique;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.CircleArea;
import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.PolygonArea;
import io.github.diskclique.internal.geometry.Window;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Where to look for a clique, in the coordinates of the points. A point is in a region when its
 * centre is, boundary included. Two regions are equal if they were made from the same values.
 * Immutable, and safe for any number of threads.
 */
public final class Region {
  private static final Box GLOBE = new Box(-180, -90, 180, 90);
  private static final Region EVERYWHERE =
      new Region("everywhere", (space, warnings) -> Window.EVERYTHING);

  /** A region is checked only when it is used, since only then is its space known. */
  private interface Shape {
    Area in(Space space, SpaceWarnings warnings);
  }

  private final String kind;
  private final Shape shape;
  private final @Nullable Geometry polygonal;
  private final double[] numbers;
  private final @Nullable Period period;

  private Region(String kind, Shape shape, double... numbers) {
    this(kind, shape, null, null, numbers);
  }

  private Region(
      String kind,
      Shape shape,
      @Nullable Geometry polygonal,
      @Nullable Period period,
      double[] numbers) {
    this.period = period;
    this.polygonal = polygonal;
    this.kind = kind;
    this.shape = shape;
    this.numbers = numbers;
  }

  /** Returns the region that holds every point. */
  public static Region everywhere() {
    return EVERYWHERE;
  }

  /**
   * Returns a rectangle. Bounds may be infinite. On WGS84, {@code minX > maxX} crosses the
   * antimeridian; NaN, and any other minimum above its maximum, is refused when the region is used.
   */
  public static Region window(double minX, double minY, double maxX, double maxY) {
    return new Region(
        "window",
        (space, warnings) -> {
          Window window = Window.of(space, minX, minY, maxX, maxY);
          warnings.checkWindow(minX, minY, maxX, maxY);
          return window;
        },
        minX,
        minY,
        maxX,
        maxY);
  }

  /** Returns the envelope's rectangle. An empty envelope holds no point. */
  public static Region window(Envelope envelope) {
    return Objects.requireNonNull(envelope, "envelope").isNull()
        ? new Region("nowhere", (space, warnings) -> Window.NOTHING)
        : window(envelope.getMinX(), envelope.getMinY(), envelope.getMaxX(), envelope.getMaxY());
  }

  /**
   * Returns a circle. On WGS84 its radius is a geodesic in metres. A negative radius, or a centre
   * that is no position, is refused when the region is used.
   */
  public static Region circle(double x, double y, double radius) {
    return new Region(
        "circle", (space, warnings) -> CircleArea.of(space, x, y, radius), x, y, radius);
  }

  /**
   * Returns a polygon or multipolygon, less its holes. Edges are straight in the points'
   * coordinates. On WGS84 it crosses the antimeridian by running past 180, as from 170 to 190. An
   * SRID that is not the space's is logged as a warning when the region is used.
   *
   * @throws InvalidInputException if the geometry is not polygonal, or not valid
   */
  public static Region polygon(Geometry polygonal) {
    PolygonArea polygon = PolygonArea.of(Objects.requireNonNull(polygonal, "polygonal"));
    int srid = polygonal.getSRID();
    Box box = polygon.bounds();
    return new Region(
        "polygon within ",
        (space, warnings) -> {
          warnings.checkPolygon(srid);
          return space.isGeographic() ? polygon.onGlobe() : polygon;
        },
        polygonal.copy(),
        null,
        new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()});
  }

  /**
   * Returns this region with only the points whose time is at least {@code from}, and before {@code
   * before}. Null leaves that end open. It narrows any period that the region has. Points with no
   * times refuse a period when the region is used.
   *
   * @throws InvalidInputException if the period ends before it begins
   */
  public Region during(@Nullable Instant from, @Nullable Instant before) {
    if (from != null && before != null && before.isBefore(from)) {
      throw new InvalidInputException(
          "a period ends at " + before + ", which is before it begins, at " + from);
    }
    Period more = Period.of(from, before);
    return from == null && before == null
        ? this
        : new Region(
            kind, shape, polygonal, period == null ? more : period.intersection(more), numbers);
  }

  /**
   * Returns a rectangle that holds the region as a space reads it. On WGS84 it crosses the
   * antimeridian by running past 180.
   *
   * @throws InvalidInputException if the region is refused in that space, as any question would
   */
  public Envelope bounds(Space space) {
    Area area = in(space, new SpaceWarnings(Objects.requireNonNull(space, "space")));
    if (polygonal != null) {
      return polygonal.getEnvelopeInternal();
    }
    Window window = area instanceof CircleArea circle ? circle.reach() : (Window) area;
    Box box = window.bounds();
    return window.crosses()
        ? new Envelope(window.gapEast(), window.gapWest() + 360, box.minY(), box.maxY())
        : CliqueFinder.envelopeOf(space.isGeographic() ? box.intersection(GLOBE) : box);
  }

  @Nullable Period period() {
    return period;
  }

  Area in(Space space, SpaceWarnings warnings) {
    return shape.in(space, warnings);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Region that
        && kind.equals(that.kind)
        && Arrays.equals(numbers, that.numbers)
        && Objects.equals(period, that.period)
        && Objects.equals(polygonal, that.polygonal);
  }

  @Override
  public int hashCode() {
    return 31 * kind.hashCode() + Arrays.hashCode(numbers);
  }

  /** Returns, for example, {@code circle[4.35, 50.84, 500.0]}. */
  @Override
  public String toString() {
    String place = numbers.length == 0 ? kind : kind + Arrays.toString(numbers);
    return period == null
        ? place
        : place + end(" from ", period.first()) + end(" before ", period.last() + 1);
  }

  private static String end(String word, double time) {
    return Double.isInfinite(time) ? "" : word + Instant.ofEpochMilli((long) time);
  }
}
