package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Region;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Option;

/** What {@code query} and {@code solve} ask about a region. */
final class QuestionOptions {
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

  @Option(
      names = "--each-point",
      description = "List every point, with the weight of the best group that holds it.")
  private boolean eachPoint;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Quantities.Count.class,
      description = "How many threads a long search uses. Default: one for each core.")
  private long threads = Runtime.getRuntime().availableProcessors();

  int threads() {
    return (int) Math.min(threads, Integer.MAX_VALUE);
  }

  CliqueFinder configure(CliqueFinder finder) {
    return finder.withThreads(threads());
  }

  boolean isEachPoint() {
    return eachPoint;
  }

  boolean listsGroups() {
    return containing != null || top != null || atLeast != null;
  }

  /** Returns whether light groups are left out, so that there may be none to list. */
  boolean hasFloor() {
    return atLeast != null;
  }

  /** Refuses an unknown or repeated id, before anything is printed. */
  void checkId(CliqueFinder finder) {
    if (containing != null) {
      finder.maximumCliqueContaining(containing, Region.window(new Envelope()));
    }
  }

  /** Returns the groups, best first, searching for each only when it is asked for. */
  Stream<Clique> find(CliqueFinder finder, Region region) {
    if (top == null && atLeast == null) {
      return Stream.of(
          containing == null
              ? finder.maximumClique(region)
              : finder.maximumCliqueContaining(containing, region));
    }
    long floor = atLeast == null ? 1 : atLeast;
    return (containing == null
            ? finder.cliques(region)
            : finder.cliquesStartingWith(containing, region))
        .takeWhile(group -> group.weight() >= floor)
        .limit(top == null ? Long.MAX_VALUE : top);
  }
}
