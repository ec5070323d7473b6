package io.github.diskclique.cli;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code diskclique verify}. */
@Command(
    name = "verify",
    description = "Check every byte of an index, and name the section that is damaged.",
    footer = "  diskclique verify hotspots.dcq")
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INDEX", description = "The index to check.")
  private Path index;

  @Override
  public Integer call() throws IOException {
    CliqueIndex opened = CliqueIndex.open(index);
    opened.verify();
    String verdict = index + ": OK, " + InfoCommand.brief(opened);
    spec.commandLine().getOut().println(Text.printable(verdict));
    return 0;
  }
}
