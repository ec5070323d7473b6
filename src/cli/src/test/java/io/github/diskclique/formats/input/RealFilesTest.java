package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Files as they were published give the number of points and the answer on record. */
class RealFilesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachFileWithEachCommand() throws IOException {
    return Files.readAllLines(Shared.file("answers/files.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .flatMap(
            row ->
                Stream.of(row[1].split(",", -1))
                    .map(
                        command ->
                            DynamicTest.dynamicTest(
                                command + " " + row[0] + " " + row[2], () -> check(command, row))));
  }

  private void check(String command, String[] row) {
    List<Object> input = List.of(Shared.file("data/" + row[0]), row[2].split(" ", -1));
    Map<String, Object> summary;
    Map<String, Object> answer;
    if (command.equals("build")) {
      Path index = folder.resolve("index");
      Cli.run("build", input, "-o", index, "--force").succeeds();
      summary = Cli.run("info", index, "--format", "json").json();
      answer = Cli.run("query", index, "--format", "json").json();
    } else {
      answer = Cli.run("solve", input, "--format", "json").json();
      summary = answer;
    }
    assertThat(summary).containsEntry("points", Long.valueOf(row[3]));
    assertThat(answer).containsEntry("weight", Long.valueOf(row[4]));
  }
}
