package io.github.diskclique.cli;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.Layout;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code diskclique build}. */
@Command(
    name = "build",
    description = "Build an index from a file of points.",
    customSynopsis =
        "diskclique build INPUT... -o INDEX (--distance D | --radius R | --radius-column COL)",
    footer = {
      "  diskclique build hotspots.csv --distance 250m -o hotspots.dcq",
      "  diskclique build sensors.txt --x 2 --y 3 --crs planar --radius 5 -o sensors.dcq",
      "  diskclique build towers.geojson --radius-column range -o towers.dcq",
      "  diskclique build cells.gpkg --id cell --weight users --distance 1km -o cells.dcq",
      "  diskclique build trips.csv --time pickup --distance 250m --within 10min -o trips.dcq",
      "  diskclique build aps.csv --z floor --z-scale 3.5 --distance 25 -o campus.dcq"
    })
final class BuildCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "INDEX",
      description = "The index to write.")
  private Path index;

  @Option(names = "--force", description = "Replace INDEX if it exists.")
  private boolean force;

  @Mixin private PointOptions points;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description = "auto, table (small inputs only) or steps. Default: auto.")
  private Layout layout = Layout.AUTO;

  @Option(
      names = "--size-budget",
      paramLabel = "SIZE",
      converter = Quantities.Size.class,
      description = "A cap on the file, such as 400K or 2G. Default: 1K a point, and at least 64M.")
  private @Nullable Long sizeBudget;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Threads.class,
      description = "How many threads to use. Default: one for each core.")
  private @Nullable Integer threads;

  @Override
  public Integer call() throws IOException {
    points.validate();
    Path[] inputs = points.input().files().toArray(Path[]::new);
    OutputFile output =
        new OutputFile(spec.commandLine(), "-o", index, force, inputs).requireRegular();
    PrintWriter err = spec.commandLine().getErr();
    long start = System.nanoTime();
    try (PointLoader loader = points.open(request -> {})) {
      CliqueIndexBuilder builder =
          configure(Progress.during("Reading", err, loader::toIndexBuilder));
      try (Progress progress = Progress.onTerminal("Indexing", err)) {
        Consumer<String> warnings = Failures.warnings(spec.commandLine());
        builder.warnings(text -> progress.aside(() -> warnings.accept(text)));
        output.make(builder.progress(progress)::write);
      }
    }
    String took = Text.duration(System.nanoTime() - start);
    CliqueIndex built = CliqueIndex.open(index);
    err.println(Text.printable("Built " + index + " in " + took + ": " + InfoCommand.brief(built)));
    err.println(InfoCommand.coverage(built));
    return 0;
  }

  private CliqueIndexBuilder configure(CliqueIndexBuilder builder) {
    builder.layout(layout);
    if (sizeBudget != null) {
      builder.sizeBudget(sizeBudget);
    }
    if (threads != null) {
      builder.threads(threads);
    }
    return builder;
  }
}
