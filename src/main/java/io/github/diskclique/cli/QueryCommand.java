package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.cli.Questions.Question;
import io.github.diskclique.formats.output.Answer;
import io.github.diskclique.formats.output.AnswerWriter;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.PointWriter;
import io.github.diskclique.internal.store.IndexFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code diskclique query}. */
@Command(
    name = "query",
    description = "Find the best groups of an index, in a region or everywhere.",
    footer = {
      "  diskclique query hotspots.dcq --bbox -74.3,40.4,-73.6,41",
      "  diskclique query hotspots.dcq --circle -73.98,40.75,2km --top 10 -o worst.geojson",
      "  diskclique query hotspots.dcq --containing AP-17 --format json",
      "  diskclique query hotspots.dcq --regions districts.gpkg -o districts.csv",
      "  diskclique query hotspots.dcq --each-point -o heat.geojson"
    })
final class QueryCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INDEX", description = "An index that build wrote.")
  private Path path;

  @Mixin private RegionOptions regions;
  @Mixin private GroupOptions groups;

  @Option(
      names = "--each-point",
      description = "List every point, with the weight of the best group that holds it.")
  private boolean eachPoint;

  @Option(
      names = "--cache",
      paramLabel = "FILE",
      description = "Keep the answers of live searches here, for other runs and processes.")
  private @Nullable Path cache;

  @Mixin private OutputOptions output;

  @Override
  public Integer call() throws IOException {
    validate();
    try (CliqueIndex opened =
        cache == null ? CliqueIndex.open(path) : CliqueIndex.openWithCache(path, cache)) {
      CliqueIndex index = output.timeout().map(opened::withTimeout).orElse(opened);
      if (eachPoint) {
        Region region = regions.region(index.space());
        output.write(out -> printPoints(index, region, out));
      } else {
        groups.checkId(index);
        try (Questions questions = regions.open(index.space())) {
          output.write(out -> printGroups(index, questions, out));
        }
      }
      output.warnAbout(index.space());
    }
    return 0;
  }

  private void validate() throws IOException {
    regions.validate();
    output.check(path, regions.file(), cache);
    if (eachPoint && (groups.isGiven() || regions.file() != null)) {
      throw new ParameterException(
          spec.commandLine(),
          "--each-point does not go with --containing, --top, --at-least, --windows or --regions");
    }
    if (eachPoint && output.format() == Format.SVG) {
      throw new ParameterException(spec.commandLine(), "--each-point writes csv, geojson or json");
    }
  }

  private void printPoints(CliqueIndex index, Region region, Writer out) throws IOException {
    PointWriter writer = PointWriter.open(output.format(), out, index.space());
    index.forEachPoint(region, (point, weight) -> unchecked(() -> writer.write(point, weight)));
    writer.finish();
  }

  private void printGroups(CliqueIndex index, Questions questions, Writer out) throws IOException {
    // A program that feeds questions through a pipe may wait for each answer.
    Path file = regions.file();
    boolean dialogue = file != null && !Files.isRegularFile(file);
    AnswerWriter writer = output.format().open(out, index.space(), questions.columns(), backdrop());
    questions.forEach(
        question ->
            unchecked(
                () -> {
                  answer(index, question, writer);
                  if (dialogue) {
                    out.flush();
                  }
                }));
    writer.finish();
  }

  private void answer(CliqueIndex index, Question question, AnswerWriter writer)
      throws IOException {
    Iterator<Clique> found = groups.find(index, question.region()).iterator();
    if (!found.hasNext() && (question.row() != null || !groups.hasFloor())) {
      writer.write(new Answer(index.maximumClique(new Envelope()), 1, Map.of(), question.row()));
    }
    for (int group = 1; found.hasNext(); group++) {
      writer.write(new Answer(found.next(), group, Map.of(), question.row()));
    }
  }

  private Backdrop backdrop() throws IOException {
    if (output.format() != Format.SVG) {
      return Backdrop.NONE;
    }
    IndexFile file = IndexFile.open(path);
    return new Backdrop(file, regions.outline(file.contents()));
  }

  private interface Printing {
    void run() throws IOException;
  }

  private static void unchecked(Printing printing) {
    try {
      printing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
