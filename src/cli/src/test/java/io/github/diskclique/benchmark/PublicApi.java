package io.github.diskclique.benchmark;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueIndexEditor;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.Region;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.Space;
import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** A {@link Release} by way of calls that every release from 1.1 has, so it links against any. */
public final class PublicApi implements Release {
  private static final Region ALL = Region.everywhere();
  private static final Envelope GLOBE = new Envelope(-180, 180, -90, 90);
  private static final int CORNERS = 24;

  @SuppressWarnings("UnusedVariable") // A clique escapes here, so that it must really be made.
  private static Clique kept;

  @Override
  public void build(Points points, Path file) throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(spaceOf(points)).threads(2);
    forEachDisk(points, builder::add);
    (points.radii().length == 0 ? builder.distance(points.distance()) : builder).write(file);
  }

  @Override
  public void buildParts(Points points, int parts, Path folder) throws IOException {
    List<PointSet.Point> all = new ArrayList<>();
    forEachDisk(
        points, p -> all.add(new PointSet.Point(Integer.parseInt(p.id()), p.x(), p.y(), 1)));
    Folders.write(new PointSet(spaceOf(points), points.distance(), all), parts, folder);
  }

  @Override
  public Source open(Path path) throws IOException {
    return new Finder(CliqueIndex.open(path));
  }

  @Override
  public Source solver(Points points, String method) {
    CliqueSolverBuilder builder =
        CliqueSolver.builder(spaceOf(points))
            .method(CliqueSolver.Method.valueOf(method))
            .threads(2);
    forEachDisk(points, builder::add);
    return new Finder(
        (points.radii().length == 0 ? builder.distance(points.distance()) : builder).build());
  }

  private static Space spaceOf(Points points) {
    return points.geographic() ? Space.WGS84 : Space.PLANAR;
  }

  private static void forEachDisk(Points points, Consumer<Disk> action) {
    for (int i = 0; i < points.xs().length; i++) {
      Disk disk = Disk.at(points.ids().apply(i), points.xs()[i], points.ys()[i]);
      disk = points.radii().length == 0 ? disk : disk.withRadius(points.radii()[i]);
      action.accept(points.heights().length == 0 ? disk : disk.withZ(points.heights()[i]));
    }
  }

  private static Disk diskOf(Point point) {
    return Disk.at(point.id(), point.x(), point.y()).withRadius(point.radius());
  }

  private static long unlessStopped(Call call) throws Exception {
    try {
      return call.run();
    } catch (SearchStoppedException stopped) {
      return STOPPED;
    }
  }

  private static long keep(Clique clique) {
    kept = clique;
    return clique.weight();
  }

  record Finder(CliqueFinder finder, boolean limited) implements Source {
    Finder(CliqueFinder finder) {
      this(finder, false);
    }

    @Override
    public Call ask(Question question, Place place) {
      Call call = callFor(question, place);
      return limited ? () -> unlessStopped(call) : call;
    }

    private Call callFor(Question question, Place place) {
      Window w = place.window();
      double minX = w.minX();
      double minY = w.minY();
      double maxX = w.maxX();
      double maxY = w.maxY();
      return switch (question) {
        case WINDOW -> () -> finder.cliqueNumber(minX, minY, maxX, maxY);
        case CLIQUE -> () -> keep(finder.maximumClique(minX, minY, maxX, maxY));
        case IDS -> () -> finder.maximumClique(minX, minY, maxX, maxY).ids().size();
        case CIRCLE -> best(circle(place));
        case POLYGON -> best(polygon(place));
        case CONTAINING -> () -> keep(finder.maximumCliqueContaining(place.id(), ALL));
        case AT ->
            () -> keep(with(place.beside()).maximumCliqueContaining(place.beside().id(), ALL));
        // Lists may part ways after a tie, so only the first weight is the same in any release.
        case TOP_10 -> () -> cliques(w).stream().mapToLong(Clique::weight).max().orElse(0);
      };
    }

    @Override
    public List<List<String>> list(Window window) {
      return cliques(window).stream().map(Clique::ids).toList();
    }

    @Override
    public long solve() {
      return finder.maximumClique().weight();
    }

    @Override
    public long top(int limit) {
      return finder.cliques(ALL).limit(limit).toList().size();
    }

    @Override
    public long eachPoint() {
      long[] total = {0};
      finder.forEachPoint(ALL, (point, weight) -> total[0] += weight);
      return total[0];
    }

    @Override
    public long plan(List<String> channels) {
      ChannelOptions options =
          channels.isEmpty() ? ChannelOptions.fewest() : ChannelOptions.among(channels);
      return finder.channels(ALL, options).pointCount();
    }

    @Override
    public int size() {
      return finder.pointCount();
    }

    @Override
    public Source onOneThread() {
      return new Finder(finder.withThreads(1));
    }

    @Override
    public Source within(Duration limit) {
      return new Finder(finder.withTimeout(limit), true);
    }

    @Override
    public Source only(Set<String> ids) {
      return new Finder(((CliqueIndex) finder).filter(point -> ids.contains(point.id())));
    }

    @Override
    public Source without(Set<String> ids) {
      return new Finder(((CliqueIndex) finder).filter(point -> !ids.contains(point.id())));
    }

    @Override
    public Source edited(List<String> removed, List<Point> added) {
      CliqueIndexEditor editor = ((CliqueIndex) finder).edit();
      removed.forEach(editor::remove);
      added.forEach(point -> editor.add(diskOf(point)));
      return new Finder(editor.apply());
    }

    @Override
    public Source rebuilt() {
      return new Finder(((CliqueIndex) finder).toBuilder().build());
    }

    private Call best(Region region) {
      return () -> keep(finder.maximumClique(region));
    }

    private List<Clique> cliques(Window w) {
      Region window = Region.window(w.minX(), w.minY(), w.maxX(), w.maxY());
      return finder.cliques(window).limit(LISTED).toList();
    }

    /** Release 1.1 edits only an index, and for a solver throws {@link NoSuchMethodError}. */
    private CliqueFinder with(Point point) {
      return finder instanceof CliqueIndex index
          ? index.edit().add(diskOf(point)).apply()
          : finder.edit().add(diskOf(point)).apply();
    }

    private Region circle(Place place) {
      Coordinate middle = boxOf(place.window()).centre();
      return Region.circle(middle.x, middle.y, place.width() / 2);
    }

    /** Each corner is 70 to 100% of the way from the window's middle to its inscribed ellipse. */
    private Region polygon(Place place) {
      Envelope box = boxOf(place.window());
      SplittableRandom random = new SplittableRandom(place.seed());
      Coordinate[] ring = new Coordinate[CORNERS + 1];
      for (int i = 0; i < CORNERS; i++) {
        double angle = 2 * Math.PI * i / CORNERS;
        double out = random.nextDouble(0.7, 1) / 2;
        ring[i] =
            new Coordinate(
                box.centre().x + out * box.getWidth() * Math.cos(angle),
                box.centre().y + out * box.getHeight() * Math.sin(angle));
      }
      ring[CORNERS] = ring[0];
      return Region.polygon(new GeometryFactory().createPolygon(ring));
    }

    /** A window may run off the globe, but a centre or a corner may not. */
    private Envelope boxOf(Window w) {
      Envelope box = new Envelope(w.minX(), w.maxX(), w.minY(), w.maxY());
      return finder.space().isGeographic() ? box.intersection(GLOBE) : box;
    }
  }
}
