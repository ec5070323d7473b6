package io.github.diskclique.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.diskclique.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each sh block of the cookbook, and compares its output with the text block after it. */
class CookbookTest {
  private static final Pattern RECIPE =
      Pattern.compile("```sh\n(.*?)```(?:\\s*```text\n(.*?)```)?", Pattern.DOTALL);

  @Tag("slow")
  @Test
  void everyCommandPrintsWhatThePageShows(@TempDir Path folder) throws Exception {
    assumeTrue(Programs.find("bash").isPresent(), "skipped: there is no bash");
    String java =
        Programs.diskclique().stream().map(word -> "'" + word + "'").collect(joining(" "));
    String preamble = "set -eo pipefail; diskclique() { " + java + " \"$@\"; }\n";
    List<MatchResult> recipes =
        RECIPE.matcher(Files.readString(Path.of("docs", "cookbook.md"))).results().toList();
    assertThat(recipes).isNotEmpty();
    for (MatchResult recipe : recipes) {
      ProcessBuilder shell = new ProcessBuilder("bash", "-c", preamble + recipe.group(1));
      assertThat(Programs.output(shell.directory(folder.toFile()), 0))
          .as(recipe.group(1))
          .isEqualTo(Objects.requireNonNullElse(recipe.group(2), ""));
    }
  }
}
