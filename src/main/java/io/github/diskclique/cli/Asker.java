package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.NullIsland;
import io.github.diskclique.formats.output.Answer;
import io.github.diskclique.formats.output.AnswerWriter;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.PointWriter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.query.Engines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Puts a command line's question to an index or a solver, and prints the answers. */
final class Asker {
  private final CommandLine command;
  private final RegionOptions regions;
  private final QuestionOptions question;
  private final OutputOptions output;

  Asker(
      CommandLine command, RegionOptions regions, QuestionOptions question, OutputOptions output) {
    this.command = command;
    this.regions = regions;
    this.question = question;
    this.output = output;
  }

  /** Refuses flags that clash, and an output that is an input. Call it before any long work. */
  void validate(List<@Nullable Path> inputs) throws IOException {
    regions.validate();
    output.check(Stream.concat(inputs.stream(), Stream.of(regions.file())).toArray(Path[]::new));
    if (question.isEachPoint() && (question.listsGroups() || regions.file() != null)) {
      throw new ParameterException(
          command,
          "--each-point does not go with --containing, --top, --at-least, --windows or --regions");
    }
    if (question.isEachPoint() && output.format() == Format.SVG) {
      throw new ParameterException(command, "--each-point writes csv, geojson or json");
    }
  }

  /**
   * Prints the answers.
   *
   * @param facts what to print beside each group of a region
   */
  void ask(CliqueFinder unset, Function<Region, Map<String, ?>> facts) throws IOException {
    CliqueFinder finder =
        question.configure(output.timeout().map(unset::withTimeout).orElse(unset));
    if (question.isEachPoint()) {
      Region region = regions.region(finder.space());
      output.write(out -> printPoints(finder, region, out));
    } else {
      question.checkId(finder);
      try (Questions questions = regions.open(finder.space())) {
        output.write(out -> printGroups(finder, questions, facts, out));
      }
    }
    output.warnAbout(finder.space());
  }

  private void printPoints(CliqueFinder finder, Region region, Writer out) throws IOException {
    PointWriter writer = PointWriter.open(output.format(), out, finder.space());
    finder.forEachPoint(region, (point, weight) -> unchecked(() -> writer.write(point, weight)));
    writer.finish();
  }

  private void printGroups(
      CliqueFinder finder, Questions questions, Function<Region, Map<String, ?>> facts, Writer out)
      throws IOException {
    // A program that feeds questions through a pipe may wait for each answer.
    Path file = regions.file();
    boolean dialogue = file != null && !Files.isRegularFile(file);
    AnswerWriter writer =
        output.format().open(out, finder.space(), questions.columns(), backdrop(finder));
    questions.forEach(
        asked ->
            unchecked(
                () -> {
                  answer(finder, asked, facts.apply(asked.region()), writer);
                  if (dialogue) {
                    out.flush();
                  }
                }));
    writer.finish();
  }

  private void answer(
      CliqueFinder finder, Questions.Question asked, Map<String, ?> facts, AnswerWriter writer)
      throws IOException {
    Iterator<Clique> found = question.find(finder, asked.region()).iterator();
    if (!found.hasNext() && (asked.row() != null || !question.hasFloor())) {
      writer.write(new Answer(finder.maximumClique(new Envelope()), 1, facts, asked.row()));
    }
    for (int group = 1; found.hasNext(); group++) {
      Clique clique = found.next();
      if (group == 1 && asked.row() == null) {
        NullIsland.warning(clique).ifPresent(Failures.warnings(command));
      }
      writer.write(new Answer(clique, group, facts, asked.row()));
    }
  }

  private Backdrop backdrop(CliqueFinder finder) {
    if (output.format() != Format.SVG) {
      return Backdrop.NONE;
    }
    SiteSource sites = Engines.of(finder).source();
    return new Backdrop(sites, regions.outline(sites));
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
