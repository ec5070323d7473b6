package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.Programs;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @TempDir Path folder;

  @Test
  void everyCommandHasHelpWithItsOwnExamples() {
    String overview = Cli.run("--help").succeeds().out();
    for (String command : List.of("demo", "build", "query", "info", "verify", "serve")) {
      assertThat(overview).contains("\n  " + command + " ");
      assertThat(Cli.run(command, "--help").succeeds().out())
          .containsPattern("Examples:\\R  diskclique " + command);
    }
    assertThat(Cli.run("--version").succeeds().out()).startsWith("diskclique ");
  }

  @Test
  void bashCompletesCommandsFlagsAndValues() throws Exception {
    assumeTrue(Programs.find("bash").isPresent(), "skipped: there is no bash");
    Path script =
        Files.writeString(folder.resolve("script"), Cli.run("completion").succeeds().out());

    assertThat(completions(script, "so")).containsExactly("solve");
    assertThat(completions(script, "build --dist")).containsExactly("--distance");
    assertThat(completions(script, "query --format geo")).containsExactly("geojson");
  }

  private static List<String> completions(Path script, String line) throws Exception {
    String press =
        """
        source "$0"; COMP_LINE="diskclique $1"; COMP_WORDS=($COMP_LINE)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_diskclique; printf '%s\\n' "${COMPREPLY[@]}"
        """;
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", press, script.toString(), line);
    return Programs.output(bash, 0).lines().toList();
  }

  @Test
  void aMissingOrMisspeltCommandIsAUsageError() {
    Cli bare = Cli.run();
    assertThat(bare.exitCode()).isEqualTo(2);
    assertThat(bare.err()).contains("Commands:");
    Cli.run("biuld").failsWith(2, "biuld", "build");
    Cli.run("query").failsWith(2, "INDEX");
    Cli.run("serve", "any.dcq", "--port", 70_000).failsWith(2, "--port");
  }

  @ParameterizedTest
  @CsvSource({"query, size", "channels, channels"})
  @Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
  void answersEachWindowOfAPipeAtOnceAndEndsQuietlyWhenItCloses(String name, String key)
      throws Exception {
    Path index = Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 2);
    List<String> command = Programs.diskclique();
    command.addAll(List.of(name, index.toString(), "--windows", "-", "--format", "json"));
    Process query = new ProcessBuilder(command).start();
    try (Writer questions = query.outputWriter(UTF_8)) {
      try (BufferedReader answers = query.inputReader(UTF_8)) {
        questions.append("minx,miny,maxx,maxy\n0,0,1,1\n").flush();
        assertThat(answers.readLine()).startsWith("{").contains("\"" + key + "\":4,");
      }
      questions.append("0,0,1,0\n").flush();
      assertThat(query.waitFor()).isZero();
      assertThat(query.getErrorStream().readAllBytes()).isEmpty();
    } finally {
      query.destroy();
    }
  }

  @Test
  void aFullDiskIsNotTakenForAClosedPipe() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(new String[] {"--version"}, full, err);
    new Cli(exitCode, "", err.toString(UTF_8)).failsWith(1, "No space left");
  }

  @Tag("slow")
  @Test
  void runningOutOfHeapGivesAdvice() throws Exception {
    Path input = folder.resolve("many.csv");
    try (Writer out = Files.newBufferedWriter(input)) {
      out.write("x,y\n");
      for (int i = 0; i < 1_000_000; i++) {
        out.write(i % 1000 + "," + i / 1000 + "\n");
      }
    }
    List<String> command = Programs.diskclique("-Xmx12m");
    command.addAll(List.of("build", input.toString(), "--distance=1", "-o", folder + "/many.dcq"));
    assertThat(Programs.output(new ProcessBuilder(command).redirectErrorStream(true), 5))
        .contains("out of memory", "-Xmx")
        .doesNotContain("\tat ", "Exception");
    assertThat(folder.toFile().list()).containsExactly("many.csv");
  }

  @Test
  void readsSizesAndTimes() {
    assertThat(List.of("400K", "1.5g", "64MiB", "2 KB", "99"))
        .map(new Quantities.Size()::convert)
        .containsExactly(409_600L, 3L << 29, 64L << 20, 2048L, 99L);
    assertThat(List.of("500ms", "2", "1.5m", "1h"))
        .map(Quantities::time)
        .map(Duration::toMillis)
        .containsExactly(500L, 2000L, 90_000L, 3_600_000L);
  }
}
