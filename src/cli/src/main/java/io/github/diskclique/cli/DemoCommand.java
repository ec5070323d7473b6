package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.Layout;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Encoder;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.view.Bbox;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code diskclique demo}. */
@Command(
    name = "demo",
    description = "Index and query the Wi-Fi of a made-up town. It needs no input.",
    footer = "  diskclique demo")
final class DemoCommand implements Callable<Integer> {
  private static final double DISTANCE = 60;
  private static final Bbox STREET_WINDOW = new Bbox(100, -20, 300, 20);
  private static final Bbox TOWN_WINDOW = new Bbox(1000, 700, 1900, 1600);
  private static final int TIMED_WINDOWS = 100_000;
  private static final int PICTURED_GROUPS = 5;

  /** Its time is when a survey heard it. */
  private record AccessPoint(String id, double x, double y, Instant time) {
    Disk disk() {
      return Disk.at(id, x, y).withTime(time);
    }
  }

  @Spec private CommandSpec spec;

  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description = "Where to leave the files. Default: diskclique-demo.")
  private Path folder = Path.of("diskclique-demo");

  @Option(names = "--force", description = "Replace files that are not the demo's own.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    List<AccessPoint> town = DemoTown.town();
    String csv = csvOf(town);
    String picture = pictureOf(town);
    Files.createDirectories(folder);
    OutputFile csvFile = textFile("town.csv", csv);
    OutputFile pictureFile = textFile("town.svg", picture);
    OutputFile streetIndex = indexFile("street.dcq", DemoTown.street());
    OutputFile townIndex = indexFile("town.dcq", town);
    csvFile.write(out -> out.write(csv));
    say("Two Wi-Fi access points interfere when they are at most 60 m apart.");
    say("Which is the largest group that all interfere with each other?");
    show("One street", DemoTown.street(), Layout.TABLE, streetIndex, STREET_WINDOW);
    show("The town", town, Layout.STEPS, townIndex, TOWN_WINDOW);
    pictureFile.write(out -> out.write(picture));

    say("");
    say(
        "The town's points are in %s, and a picture is in %s."
            .formatted(name("town.csv"), name("town.svg")));
    say("Try next:");
    say("  diskclique query " + name("town.dcq") + " --bbox " + TOWN_WINDOW + " --top 3");
    say("  diskclique query " + name("town.dcq") + " --containing AP-17 --format json");
    say("  diskclique query " + name("town.dcq") + " --per day --rows groups");
    say(
        "  diskclique build %s --id id --distance 100 -o %s"
            .formatted(name("town.csv"), name("town-100.dcq")));
    say("  diskclique serve " + name("town.dcq"));
    return 0;
  }

  /** Refuses to go on if a file of this name holds any other text. */
  private OutputFile textFile(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    boolean ours =
        Files.isRegularFile(file)
            && Files.size(file) == bytes.length
            && Arrays.equals(Files.readAllBytes(file), bytes);
    return new OutputFile(spec.commandLine(), "--dir", file, force || ours);
  }

  /** Refuses to go on if a file of this name is anything but an index of these points. */
  private OutputFile indexFile(String name, List<AccessPoint> points) throws IOException {
    Path file = folder.resolve(name);
    boolean replace = force || (Files.isRegularFile(file) && holds(file, points));
    return new OutputFile(spec.commandLine(), "--dir", file, replace).requireRegular();
  }

  private static boolean holds(Path file, List<AccessPoint> points) throws IOException {
    try (CliqueIndex index = CliqueIndex.open(file)) {
      return index.pointCount() == points.size()
          && index.statistics().totalWeight() == points.size()
          && index.distance() == DISTANCE
          && index
              .points(Region.everywhere())
              .map(p -> new AccessPoint(p.id(), p.x(), p.y(), p.time().orElse(Instant.MIN)))
              .collect(Collectors.toSet())
              .containsAll(points);
    } catch (InvalidIndexException notOurs) {
      return false;
    }
  }

  private static String csvOf(List<AccessPoint> points) {
    return points.stream()
        .map(p -> p.id() + "," + Text.of(p.x()) + "," + Text.of(p.y()) + "," + p.time() + "\n")
        .collect(Collectors.joining("", "id,x,y,time\n", ""));
  }

  private void show(
      String title, List<AccessPoint> points, Layout layout, OutputFile file, Bbox window)
      throws IOException {
    Path path = file.path();
    long start = System.nanoTime();
    CliqueIndexBuilder builder =
        CliqueIndex.builder(Space.PLANAR).distance(DISTANCE).layout(layout);
    points.forEach(point -> builder.add(point.disk()));
    file.make(builder::write);
    String took = Text.duration(System.nanoTime() - start);

    say("");
    try (CliqueIndex index = CliqueIndex.open(path)) {
      say(title + ": " + InfoCommand.brief(index) + ", built in " + took);
      say("  everywhere: " + describe(index.maximumClique(Region.everywhere())));
      say("  in " + window + ": " + describe(index.maximumClique(window.in(Space.PLANAR))));
      say("  " + timeRandomWindows(index));
    }
  }

  private static String timeRandomWindows(CliqueIndex index) {
    Random random = new Random(1);
    Envelope all = index.bounds();
    long[] nanos = new long[TIMED_WINDOWS];
    long total = 0;
    for (int i = 0; i < nanos.length; i++) {
      double x = all.getMinX() + random.nextDouble() * all.getWidth();
      double y = all.getMinY() + random.nextDouble() * all.getHeight();
      double reach = DISTANCE * (0.5 + 5 * random.nextDouble());
      long start = System.nanoTime();
      total += index.cliqueNumber(x - reach, y - reach, x + reach, y + reach);
      nanos[i] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    return Text.count(nanos.length, "random window")
        + ": median time "
        + Text.duration(nanos[nanos.length / 2])
        + ", mean answer "
        + Text.rounded((double) total / nanos.length, 2);
  }

  private static String pictureOf(List<AccessPoint> town) {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(DISTANCE);
    town.forEach(point -> builder.add(point.id(), point.x(), point.y()));
    CliqueSolver solver = builder.build();
    Region window = TOWN_WINDOW.in(Space.PLANAR);
    StringWriter svg = new StringWriter();
    Encoder picture =
        Format.SVG.open(
            new PrintWriter(svg),
            new Document(
                Backdrop.ofWindow(solver, window),
                Document.Content.ANSWERS,
                null,
                List.of(),
                List.of()));
    int rank = 0;
    for (Clique clique : solver.cliques(window).limit(PICTURED_GROUPS).toList()) {
      picture.write(Row.ofGroup(Row.Subject.ALL, ++rank, clique));
    }
    picture.finish();
    return svg.toString();
  }

  private static String describe(Clique clique) {
    String some = clique.ids().stream().limit(4).collect(Collectors.joining(", "));
    return Text.count(clique.size(), "access point")
        + " ("
        + some
        + (clique.size() > 4 ? ", ...)" : ")");
  }

  private String name(String file) {
    String path = folder.resolve(file).toString();
    return path.contains(" ") ? '"' + path + '"' : path;
  }

  private void say(String line) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(Text.printable(line));
    out.flush();
  }

  /** Made-up Wi-Fi access points, in metres on a plane. They are the same on every run. */
  private static final class DemoTown {

    private static final int BLOCK = 150;
    private static final int SIDE = 3000;

    private static final Instant MONDAY = Instant.parse("2026-06-01T00:00:00Z");

    private final Random random = new Random(2026);
    private final Random clock = new Random(1);
    private final List<AccessPoint> points = new ArrayList<>();

    private DemoTown() {}

    /** Returns the houses on both sides of a street 400 m long. */
    static List<AccessPoint> street() {
      DemoTown street = new DemoTown();
      for (int house = 0; house < 40; house++) {
        street.add(400 * street.random.nextDouble(), street.setBack());
      }
      return street.points;
    }

    /** Returns a grid of streets that thins out from the middle, and a few busy squares. */
    static List<AccessPoint> town() {
      DemoTown town = new DemoTown();
      while (town.points.size() < 4600) {
        town.addHouse();
      }
      for (int square = 0; square < 16; square++) {
        double x = town.nearMiddle();
        double y = town.nearMiddle();
        for (int shop = 0; shop < 25; shop++) {
          town.add(x + 24 * town.random.nextGaussian(), y + 24 * town.random.nextGaussian());
        }
      }
      return town.points;
    }

    private void addHouse() {
      double along = nearMiddle();
      double across = BLOCK * Math.rint(nearMiddle() / BLOCK) + setBack();
      if (random.nextBoolean()) {
        add(along, across);
      } else {
        add(across, along);
      }
    }

    private double nearMiddle() {
      return SIDE * (random.nextDouble() + random.nextDouble()) / 2;
    }

    private double setBack() {
      return (random.nextBoolean() ? 1 : -1) * (8 + 12 * random.nextDouble());
    }

    private void add(double x, double y) {
      String id = "AP-" + (points.size() + 1);
      points.add(new AccessPoint(id, Math.rint(10 * x) / 10, Math.rint(10 * y) / 10, nextTime()));
    }

    /** Most are heard in the early evening, on any day of one week. */
    private Instant nextTime() {
      long minute = Math.floorMod(Math.round(18 * 60 + 180 * clock.nextGaussian()), 24 * 60);
      return MONDAY.plus(Duration.ofDays(clock.nextInt(7)).plusMinutes(minute));
    }
  }
}
