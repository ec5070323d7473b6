package io.github.diskclique.web;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which groups a request asks for. Each parameter means what the flag of {@code query} does. */
record GroupQuestion(Region region, @Nullable String containing, int top) {
  static final List<String> PARAMETERS = List.of("bbox", "circle", "containing", "top");

  private static final int MOST_GROUPS = 100;

  static GroupQuestion of(Parameters parameters, Space space) {
    return new GroupQuestion(
        parameters.region(space),
        parameters.text("containing"),
        parameters.count("top", MOST_GROUPS));
  }

  /** Returns the groups, searching for each only when it is asked for. */
  Stream<Clique> ask(CliqueIndex index) {
    Stream<Clique> groups =
        containing == null ? index.cliques(region) : index.cliquesStartingWith(containing, region);
    return groups.limit(top);
  }
}
