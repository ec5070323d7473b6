package io.github.diskclique.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.cli.Main;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, inside the test's own process. */
public record Cli(int exitCode, String out, String err) {
  /** Runs a command. An argument may be any object, or an array or collection of them. */
  public static Cli run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(words(arguments).toArray(String[]::new), out, err);
    return new Cli(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static Stream<String> words(Object argument) {
    if (argument instanceof Object[] array) {
      return Arrays.stream(array).flatMap(Cli::words);
    }
    return argument instanceof Collection<?> items
        ? items.stream().flatMap(Cli::words)
        : Stream.of(argument.toString());
  }

  /** Asserts that the command succeeded. */
  public Cli succeeds() {
    assertThat(exitCode).as("exit code, after: %s", err).isZero();
    return this;
  }

  /** Asserts that the command printed no result, and one line of error with all the phrases. */
  public void failsWith(int expectedCode, String... phrases) {
    // The line that names the columns comes before the work, and so before some failures.
    assertThat(err.replaceAll("(?m)^Read .*\\R", ""))
        .hasLineCount(1)
        .startsWith("diskclique: ")
        .contains(phrases);
    assertThat(exitCode).as("exit code, after: %s", err).isEqualTo(expectedCode);
    assertThat(out).isEmpty();
  }

  /** Returns the one JSON object that a successful command printed. */
  public Map<String, Object> json() {
    return JsonText.object(succeeds().out);
  }

  /** Returns the JSON objects that a successful command printed, one a line. */
  public List<Map<String, Object>> jsonLines() {
    return succeeds().out.lines().map(JsonText::object).toList();
  }
}
