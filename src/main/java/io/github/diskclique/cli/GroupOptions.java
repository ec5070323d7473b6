package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Option;

/** Which groups {@code query} lists for a region. */
final class GroupOptions {
  @Option(
      names = "--containing",
      paramLabel = "ID",
      description = "The first group must hold the point with this id.")
  private @Nullable String containing;

  @Option(
      names = "--top",
      paramLabel = "K",
      converter = Quantities.Count.class,
      description = "List up to K disjoint groups, each the best of what the earlier ones left.")
  private @Nullable Long top;

  @Option(
      names = "--at-least",
      paramLabel = "WEIGHT",
      converter = Quantities.Count.class,
      description = "List disjoint groups until one weighs less than this.")
  private @Nullable Long atLeast;

  boolean isGiven() {
    return containing != null || top != null || atLeast != null;
  }

  /** Returns whether light groups are left out, so that there may be none to list. */
  boolean hasFloor() {
    return atLeast != null;
  }

  /** Refuses an unknown or repeated id, before anything is printed. */
  void checkId(CliqueIndex index) {
    if (containing != null) {
      index.maximumCliqueContaining(containing, Region.window(new Envelope()));
    }
  }

  /** Returns the groups, best first, searching for each only when it is asked for. */
  Stream<Clique> find(CliqueIndex index, Region region) {
    if (top == null && atLeast == null) {
      return Stream.of(
          containing == null
              ? index.maximumClique(region)
              : index.maximumCliqueContaining(containing, region));
    }
    long floor = atLeast == null ? 1 : atLeast;
    return (containing == null
            ? index.cliques(region)
            : index.cliquesStartingWith(containing, region))
        .takeWhile(group -> group.weight() >= floor)
        .limit(top == null ? Long.MAX_VALUE : top);
  }
}
