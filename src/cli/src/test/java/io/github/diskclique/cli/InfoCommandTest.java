package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.internal.store.Coverage;
import io.github.diskclique.internal.store.IndexFile;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfoCommandTest {
  @TempDir Path folder;

  /** The first distance makes steps cheap, and the second calls for squares. */
  @ParameterizedTest
  @ValueSource(doubles = {0.06, 0.2})
  void theBudgetThatItSuggestsCoversEverySite(double distance) throws IOException {
    Path path = folder.resolve("index.dcq");
    CliqueIndexBuilder builder = DataSet.uniform(3000, 1).builder(distance);
    builder.sizeBudget(300 << 10).write(path);
    Coverage tight = IndexFile.open(path).header().coverage();
    assertThat(tight.liveSites()).isGreaterThan(tight.squaredSites());
    assertThat(tight.indexableSites()).isEqualTo(3000);
    assertThat(Files.size(path)).isBetween(150L << 10, 300L << 10);

    String advised =
        Cli.run("info", path).out().replaceFirst("(?s).*--size-budget (\\d+)M.*", "$1");
    builder.sizeBudget(Long.parseLong(advised) << 20).write(path);
    Coverage ample = IndexFile.open(path).header().coverage();
    assertThat(ample.liveSites()).isEqualTo(ample.squaredSites());
    assertThat((double) Files.size(path))
        .isBetween(0.6 * tight.fullBytes(), 1.25 * tight.fullBytes());
    assertThat(Cli.run("info", path).out()).contains("would buy nothing");
  }

  @Test
  void itSaysWhatTheBuildLeftUnsolved() throws IOException {
    Path path = Sample.planar(200, 1).writeUnsolved(folder.resolve("unsolved.dcq"), 0);

    assertThat(Cli.run("info", path).out()).contains("At 200 sites (100%)", "only a bound");
    assertThat(Cli.run("info", path, "--format=json").out())
        .containsPattern("unsolved_sites\": ?200");
  }

  @Test
  void theLibrarysStatisticsSayAllThatItDoes() throws IOException {
    Path path = Sample.planar(200, 1).writeLive(folder.resolve("live.dcq"));

    assertThat(CliqueIndex.open(path).statistics().toMap().keySet())
        .containsAll(Cli.run("info", path, "--format=json").json().keySet());
  }
}
