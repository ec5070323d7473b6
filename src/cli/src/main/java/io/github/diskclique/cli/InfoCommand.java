package io.github.diskclique.cli;

import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code diskclique info}. */
@Command(
    name = "info",
    description = "Describe an index.",
    footer = {"  diskclique info hotspots.dcq", "  diskclique info hotspots.dcq --format json"})
final class InfoCommand implements Callable<Integer> {
  enum Style {
    TEXT,
    JSON
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INDEX", description = "The index to describe.")
  private Path index;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Style style = Style.TEXT;

  @Override
  public Integer call() throws IOException {
    IndexSummary summary = IndexSummary.of(index);
    PrintWriter out = spec.commandLine().getOut();
    if (style == Style.JSON) {
      Json.writeLine(out, summary.fields());
    } else {
      summary
          .lines()
          .forEach((label, fact) -> out.printf("%-9s %s%n", label, Text.printable(fact)));
    }
    return 0;
  }
}
