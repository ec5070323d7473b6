package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoCommandTest {
  @TempDir Path folder;

  @Test
  void showsBothLayoutsAndSuggestsCommandsThatWork() throws IOException {
    String out = Cli.run("demo", "--dir", folder).succeeds().out();
    assertThat(out).contains("table layout", "steps layout", "everywhere: 34 access points");
    List<String> suggestions =
        out.lines().filter(line -> line.matches("  diskclique (query|build) .*")).toList();
    assertThat(suggestions).hasSize(4);
    for (String suggestion : suggestions) {
      Cli.run(List.of(suggestion.replace("  diskclique ", "").split(" ", -1))).succeeds();
    }

    // The picture in the docs is the demo's, give or take the choice among tied groups.
    for (Path picture : List.of(folder.resolve("town.svg"), Path.of("docs", "demo.svg"))) {
      assertThat(picture).content().contains("5 groups among 5,000 points", "Close up: 23 points");
    }
    Cli.run("demo", "--dir", folder).succeeds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"town.csv", "town.svg", "town.dcq", "street.dcq"})
  void keepsAFileThatIsNotItsOwn(String name) throws IOException {
    Path mine = Files.writeString(folder.resolve(name), "precious");
    Cli.run("demo", "--dir", folder).failsWith(2, name, "--force");
    assertThat(mine).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  @Test
  void keepsAnotherIndexOfTheSameName() throws IOException {
    Path mine =
        Files.move(
            Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 60),
            folder.resolve("town.dcq"));
    byte[] before = Files.readAllBytes(mine);
    Cli.run("demo", "--dir", folder).failsWith(2, "town.dcq", "--force");
    assertThat(mine).hasBinaryContent(before);
  }
}
