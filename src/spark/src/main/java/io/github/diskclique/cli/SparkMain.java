package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.LimitExceededException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.apache.spark.SparkThrowable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code diskclique-spark} command line, and the class that {@code spark-submit} runs. */
@Command(
    name = "diskclique-spark",
    description = "Build an index in parts on Apache Spark. Every diskclique command reads it.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    footer = {
      "  diskclique-spark build trips.parquet -o trips --id trip --distance 50",
      "  diskclique query trips --top 10"
    },
    subcommands = SparkBuildCommand.class)
public final class SparkMain {
  private SparkMain() {}

  /** Runs one command. It exits only on a failure, as a cluster's manager expects. */
  public static void main(String[] args) {
    int exitCode =
        run(
            args,
            new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true));
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }

  /** Runs one command, and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine parser = parser().setOut(out).setErr(err);
    try {
      return parser.getExecutionStrategy().execute(parser.parseArgs(args));
    } catch (RuntimeException | OutOfMemoryError e) {
      return Failures.report(explained(e), err);
    }
  }

  static CommandLine parser() {
    return Quantities.register(new CommandLine(new SparkMain()));
  }

  /** Spark's own failures come in layers, each with a stack trace in its message. */
  private static Throwable explained(Throwable thrown) {
    Throwable failure =
        thrown instanceof CommandLine.ExecutionException ? thrown.getCause() : thrown;
    if (!(failure instanceof SparkThrowable)) {
      return thrown;
    }
    String message = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return new LimitExceededException(
            "a task ran out of memory; give Spark more, or use smaller parts with --part-points");
      }
    }
    return new IOException("Spark failed: " + message);
  }
}
