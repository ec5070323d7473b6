package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.formats.input.table.TempFiles;
import io.github.diskclique.formats.view.Parameters;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line's entry point. */
@Command(
    name = "diskclique",
    description = "Finds the largest group of points that are all within a distance of each other.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    footerHeading = "%nExamples:%n",
    footer = {
      "  diskclique demo",
      "  diskclique build hotspots.csv --distance 250m -o hotspots.dcq",
      "  diskclique query hotspots.dcq --bbox -74.3,40.4,-73.6,41",
      "  diskclique serve hotspots.dcq",
      "",
      "Exit codes: 0 done, 2 usage, 3 bad input, 4 damaged or too new index,",
      "5 a limit or time-out was reached, 1 anything else."
    })
public final class Main {
  private Main() {}

  private static Map<String, Class<?>> subcommands() {
    Map<String, Class<?>> all = new LinkedHashMap<>();
    all.put("demo", DemoCommand.class);
    all.put("build", BuildCommand.class);
    all.put("query", QueryCommand.class);
    all.put("solve", SolveCommand.class);
    all.put("channels", ChannelsCommand.class);
    all.put("info", InfoCommand.class);
    all.put("verify", VerifyCommand.class);
    all.put("serve", ServeCommand.class);
    all.put("completion", CompletionCommand.class);
    return all;
  }

  /** Runs one command and exits. */
  public static void main(String[] args) {
    // Looking for Groovy would open the jar, which the launcher's class archive otherwise spares.
    System.setProperty("picocli.disable.closures", "true");
    // The library logs a failing cache, which should read like any other warning.
    System.getProperties()
        .putIfAbsent("java.util.logging.SimpleFormatter.format", Failures.WARNING + "%5$s%n");
    Runtime.getRuntime().addShutdownHook(new Thread(TempFiles::deleteAll));
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), System.err));
  }

  /** Runs one command, printing UTF-8, and returns its exit code. */
  public static int run(String[] args, OutputStream stdout, OutputStream stderr) {
    PrintWriter out = UncheckedOutput.writer(stdout, "standard output");
    PrintWriter err = new PrintWriter(new OutputStreamWriter(stderr, UTF_8), true);
    try {
      try {
        return execute(parser(args).setOut(out).setErr(err), args);
      } finally {
        // The answers that came before a failure are right, and the user should have them.
        out.flush();
      }
    } catch (RuntimeException | OutOfMemoryError | InternalError e) {
      return Failures.report(e, err);
    }
  }

  private static int execute(CommandLine parser, String[] args) {
    if (args.length == 0) {
      parser.usage(parser.getErr());
      return Failures.USAGE;
    }
    ParseResult parsed = parser.parseArgs(args);
    return parser.getExecutionStrategy().execute(parsed);
  }

  /** Reflection on a command takes tens of milliseconds, so only the one named is modelled. */
  static CommandLine parser(String... args) {
    Map<String, Class<?>> commands = subcommands();
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands = Map.of(args[0], commands.get(args[0]));
    }
    CommandLine parser = new CommandLine(new Main());
    // A method reference would keep picocli's main class out of the launcher's class archive.
    for (Map.Entry<String, Class<?>> command : commands.entrySet()) {
      parser.addSubcommand(command.getKey(), command.getValue());
    }
    return Quantities.register(parser);
  }

  /** Returns the flags that a command was given, by their names without the hyphens. */
  static Parameters flagsOf(CommandSpec command) {
    Map<String, List<String>> flags = new HashMap<>();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      Object value = option.getValue();
      if (!Boolean.FALSE.equals(value)) {
        List<?> values = value instanceof List<?> repeated ? repeated : List.of(value);
        flags.put(
            option.longestName().substring(2), values.stream().map(Object::toString).toList());
      }
    }
    return new Parameters("--", flags);
  }

  /** Reads the release from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String release = Main.class.getPackage().getImplementationVersion();
      return new String[] {"diskclique " + Objects.requireNonNullElse(release, "(unpackaged)")};
    }
  }
}
