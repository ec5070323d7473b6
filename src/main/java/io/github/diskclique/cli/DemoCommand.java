package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Layout;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.cli.DemoTown.AccessPoint;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Answer;
import io.github.diskclique.formats.output.AnswerWriter;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.Outlines;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.view.Views;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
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
  private static final Box STREET_WINDOW = new Box(100, -20, 300, 20);
  private static final Box TOWN_WINDOW = new Box(1000, 700, 1900, 1600);
  private static final int TIMED_WINDOWS = 100_000;
  private static final int PICTURED_GROUPS = 5;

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
    DemoFolder files = new DemoFolder(spec.commandLine(), folder, force);
    OutputFile csvFile = files.claimText("town.csv", csv);
    OutputFile pictureFile = files.claimText("town.svg", picture);
    OutputFile streetIndex = files.claimIndex("street.dcq", DemoTown.street(), DISTANCE);
    OutputFile townIndex = files.claimIndex("town.dcq", town, DISTANCE);
    csvFile.write(out -> out.write(csv));
    say("Two Wi-Fi access points interfere when they are at most 60 m apart.");
    say("Which is the largest group that all interfere with each other?");
    show("One street", DemoTown.street(), Layout.TABLE, streetIndex, STREET_WINDOW);
    show("The town", town, Layout.STEPS, townIndex, TOWN_WINDOW);
    pictureFile.write(out -> out.write(picture));

    say("");
    say(
        "The town's points are in "
            + name("town.csv")
            + ", and a picture is in "
            + name("town.svg")
            + ".");
    say("Try next:");
    say("  diskclique query " + name("town.dcq") + " --bbox " + text(TOWN_WINDOW) + " --top 3");
    say("  diskclique query " + name("town.dcq") + " --containing AP-17 --format json");
    say(
        "  diskclique build "
            + name("town.csv")
            + " --id id --distance 100 -o "
            + name("town-100.dcq"));
    say("  diskclique serve " + name("town.dcq"));
    return 0;
  }

  private static String csvOf(List<AccessPoint> points) {
    return points.stream()
        .map(p -> p.id() + "," + AsTyped.text(p.x()) + "," + AsTyped.text(p.y()) + "\n")
        .collect(Collectors.joining("", "id,x,y\n", ""));
  }

  private void show(
      String title, List<AccessPoint> points, Layout layout, OutputFile file, Box window)
      throws IOException {
    Path path = file.path();
    long start = System.nanoTime();
    CliqueIndexBuilder builder =
        CliqueIndex.builder(Space.PLANAR).distance(DISTANCE).layout(layout);
    points.forEach(point -> builder.add(point.id(), point.x(), point.y()));
    file.make(builder::write);
    String took = Text.duration(System.nanoTime() - start);

    say("");
    say(title + ": " + IndexSummary.of(path).brief() + ", built in " + took);
    try (CliqueIndex index = CliqueIndex.open(path)) {
      say("  everywhere: " + describe(index.maximumClique(Region.everywhere())));
      say("  in " + text(window) + ": " + describe(index.maximumClique(region(window))));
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

  private static String pictureOf(List<AccessPoint> town) throws IOException {
    CliqueSolverBuilder builder = CliqueSolver.builder(Space.PLANAR).distance(DISTANCE);
    town.forEach(point -> builder.add(point.id(), point.x(), point.y()));
    CliqueSolver solver = builder.build();
    SiteSource sites = Views.sitesOf(solver);
    Backdrop backdrop = new Backdrop(sites, Outlines.window(Window.of(TOWN_WINDOW), sites));
    StringWriter svg = new StringWriter();
    AnswerWriter picture = Format.SVG.open(svg, Document.of(sites, backdrop));
    int group = 0;
    for (Clique clique : solver.cliques(region(TOWN_WINDOW)).limit(PICTURED_GROUPS).toList()) {
      picture.write(Answer.of(clique, ++group));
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

  private static Region region(Box box) {
    return Region.window(box.minX(), box.minY(), box.maxX(), box.maxY());
  }

  private static String text(Box box) {
    return Arrays.stream(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()})
        .mapToObj(AsTyped::text)
        .collect(Collectors.joining(","));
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
}
