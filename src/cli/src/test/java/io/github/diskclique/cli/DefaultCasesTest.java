package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Input that invites a wrong answer gets the right one, or is refused with its cause. The system
 * property {@code cases} keeps only the rows that hold a regular expression.
 */
class DefaultCasesTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TestFactory
  Stream<DynamicTest> eachCase() throws IOException {
    return Files.readAllLines(Shared.file("defaults/cases.tsv")).stream()
        .skip(1)
        .filter(Pattern.compile(System.getProperty("cases", "")).asPredicate())
        .map(line -> line.split("\t", -1))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row[0], row[1])));
  }

  private static void check(String command, String expected) {
    Cli run = Cli.run(arguments(command), "--format", "json");
    assertThat(expected.split(" or ", -1))
        .withFailMessage("%s: expected %s, but got %s", command, expected, run)
        .anyMatch(choice -> Stream.of(choice.split(" and ", -1)).allMatch(it -> holds(it, run)));
  }

  private static boolean holds(String condition, Cli run) {
    String[] parts = condition.split("=", 2);
    if (parts[0].equals("refused")) {
      String message = run.err().replaceAll("(?m)^Read .*", "").toLowerCase(Locale.ROOT);
      return (run.exitCode() == Failures.USAGE || run.exitCode() == Failures.BAD_INPUT)
          && message.contains(parts[1].toLowerCase(Locale.ROOT));
    }
    return run.exitCode() == 0
        && switch (parts[0]) {
          case "quiet" -> !run.err().contains(Failures.WARNING);
          case "lines" -> run.out().lines().count() == Long.parseLong(parts[1]);
          case "id" ->
              run.jsonLines().get(0).get("ids") instanceof List<?> ids && ids.contains(parts[1]);
          default -> Long.valueOf(parts[1]).equals(run.jsonLines().get(0).get(parts[0]));
        };
  }

  /** Cuts a command line into words, and finds its files in their folder. */
  private static List<String> arguments(String line) {
    return WORD.matcher(line)
        .results()
        .map(match -> match.group(1) == null ? match.group() : match.group(1))
        .map(
            word -> {
              Path file = Shared.file("defaults").resolve(word);
              return Files.exists(file) ? file.toString() : word;
            })
        .toList();
  }
}
