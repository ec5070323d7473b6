package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an index says of itself. */
class IndexFactsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"TABLE, 1", "STEPS, 1", "AUTO, 2"})
  void propertiesOutliveWritingViewsAndRebuilding(Layout layout, double radius) throws IOException {
    Path path = folder.resolve("points.dcq");
    pair(radius)
        .layout(layout)
        .property("é", "")
        .property("a", "1")
        .property("a", "😀")
        .write(path);
    CliqueIndex.verify(path);

    CliqueIndex view = CliqueIndex.open(path).filter(point -> point.id().equals("a"));

    assertThat(view.properties()).containsExactly(entry("a", "😀"), entry("é", ""));
    assertThat(view.toBuilder().build().properties()).isEqualTo(view.properties());
    assertThat(pair(radius).build().properties()).isEmpty();
  }

  @Test
  void propertiesCountTowardsTheBudgetAndHaveLimits() {
    CliqueIndexBuilder builder = pair(1).property("notes", "x".repeat(60_000));

    assertThatThrownBy(() -> builder.sizeBudget(50_000).build())
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> builder.property("notes", "x".repeat(70_000)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void everySiteIsLiveWhereRadiiDiffer() {
    IndexStatistics statistics = pair(2).build().statistics();

    assertThat(statistics.liveSiteCount()).isEqualTo(2);
    assertThat(statistics.toMap()).containsEntry("live_sites", 2).containsEntry("indexed_sites", 0);
  }

  private static CliqueIndexBuilder pair(double radius) {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).radius(1).add("a", 0, 0);
    return builder.add(radius == 1 ? Disk.at("b", 1, 1) : Disk.at("b", 1, 1).withRadius(radius));
  }
}
