package io.github.diskclique.web;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.view.WhatIf;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which groups a request asks for. Each parameter means what the flag of {@code query} does. */
record GroupQuestion(
    Region region,
    List<String> where,
    List<String> without,
    @Nullable String containing,
    @Nullable String at,
    int top) {
  static final List<String> PARAMETERS =
      List.of("bbox", "circle", "where", "without", "containing", "at", "top");

  private static final int MOST_GROUPS = 100;

  GroupQuestion {
    if (containing != null && at != null) {
      throw new InvalidInputException("give only one of containing and at");
    }
    if (containing != null && without.contains(containing)) {
      throw new InvalidInputException("containing and without name the same point");
    }
  }

  static GroupQuestion of(Parameters parameters, Space space) {
    return new GroupQuestion(
        parameters.region(space),
        parameters.texts("where"),
        parameters.texts("without"),
        parameters.text("containing"),
        parameters.numberText("at"),
        parameters.count("top", MOST_GROUPS));
  }

  /** Returns the groups, searching for each only when it is asked for. */
  Stream<Clique> ask(ServedIndex served, Duration timeout) {
    CliqueIndex index = points(served).withTimeout(timeout);
    String place = at;
    if (place != null) {
      return index
          .cliquesStartingWith(Parameters.reading("at", () -> WhatIf.at(index, place)), region)
          .limit(top);
    }
    return (containing == null
            ? index.cliques(region)
            : index.cliquesStartingWith(containing, region))
        .limit(top);
  }

  private CliqueIndex points(ServedIndex served) {
    // A point is left out before the filter, which may hide its id.
    CliqueIndex kept =
        without.isEmpty()
            ? served.filters().apply(where).index()
            : served
                .filters()
                .applyTo((CliqueIndex) WhatIf.without(served.index(), without), where)
                .index();
    if (containing != null
        && !where.isEmpty()
        && kept.member(containing).isEmpty()
        && served.index().member(containing).isPresent()) {
      throw new InvalidInputException("where leaves out the point \"" + containing + "\"");
    }
    return kept;
  }
}
