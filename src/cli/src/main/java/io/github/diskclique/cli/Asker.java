package io.github.diskclique.cli;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Space;
import io.github.diskclique.formats.output.Backdrop;
import io.github.diskclique.formats.output.Document;
import io.github.diskclique.formats.output.Format;
import io.github.diskclique.formats.output.PointWriter;
import io.github.diskclique.formats.view.Category;
import io.github.diskclique.formats.view.KeptColumns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Puts a command line's question to an index or a solver, and prints the answers. */
final class Asker {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private RegionOptions regions;
  @Mixin private QuestionOptions question;
  @Mixin private OutputOptions output;

  @Option(
      names = "--rows",
      paramLabel = "members|groups",
      description = "Write one kind of row or feature: each member, or each group at its centroid.")
  private Document.@Nullable Rows rows;

  RegionOptions regions() {
    return regions;
  }

  QuestionOptions question() {
    return question;
  }

  /** Refuses flags that clash, and an output that is an input. Call it before any long work. */
  void validate(List<@Nullable Path> inputs) throws IOException {
    regions.validate();
    question.validate();
    output.check(Stream.concat(inputs.stream(), Stream.of(regions.file())).toArray(Path[]::new));
    if (question.isEachPoint() && (question.listsGroups() || regions.file() != null)) {
      throw misuse(
          "--each-point does not go with --containing, --at, --top, --at-least, --windows or --regions");
    }
    if (question.isEachPoint() && output.format() == Format.SVG) {
      throw misuse("--each-point writes csv, geojson or json");
    }
    if (question.isEachPoint() && rows == Document.Rows.GROUPS) {
      throw misuse("--each-point has a row for each point; for groups, give --at-least 1");
    }
    if (rows != null && output.format() == Format.SVG) {
      throw misuse("--rows does not go with svg");
    }
  }

  /**
   * Prints the answers.
   *
   * @param where conditions on the points' attributes
   * @param unread the ids that the question names, and that {@code --where} kept from the finder
   * @param by the attributes that the categories differ in
   * @param kept the attributes to print with each point
   */
  void ask(
      CliqueFinder unset,
      KeptColumns columns,
      List<String> where,
      Set<String> unread,
      List<String> by,
      List<String> kept)
      throws IOException {
    CliqueFinder finder =
        output.timeout().map(unset::withTimeout).orElse(unset).withThreads(question.threads());
    Space space = finder.space();
    boolean watched = !regions.isDialogue() && Terminal.showsErrors();
    try (Progress progress = Progress.start("Searching", spec.commandLine().getErr(), watched);
        Questions questions = regions.open(finder)) {
      List<Category<CliqueFinder>> categories =
          question.categories(finder, columns, where, unread, by);
      Backdrop backdrop =
          regions.backdrop(categories.size() == 1 ? categories.get(0).finder() : finder);
      // Programs read a solver's CSV by its columns, so only an index adds one.
      boolean radii = finder instanceof CliqueIndex && finder.hasOwnRadii();
      Document document = new Document(space, questions.columns(), by, kept, radii, rows, backdrop);
      boolean live =
          regions.isDialogue() || (watched && !output.isFile() && Terminal.mayShowOutput());
      output.write(
          out -> {
            Listing listing = new Listing(question, categories, progress, live ? out : null);
            if (question.isEachPoint()) {
              listing.printPoints(
                  regions.region(space), PointWriter.open(output.format(), out, document));
            } else {
              listing.printGroups(questions, output.format().open(out, document));
            }
          });
    }
    output.warnAbout(space);
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
