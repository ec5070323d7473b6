package io.github.diskclique.formats.view;

import io.github.diskclique.formats.input.value.DecimalMark;
import io.github.diskclique.internal.geometry.Catchment;
import io.github.diskclique.internal.geometry.SiteSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The decimal mark of each kept column, found from its values when it is first needed. */
final class AttributeMarks {
  private static final int VOTES = 1000;

  private final SiteSource source;
  private final Map<Integer, Optional<DecimalMark>> marks = new HashMap<>();

  AttributeMarks(SiteSource source) {
    this.source = source;
  }

  /** Returns the column's mark, or null if no value shows it. */
  @Nullable DecimalMark of(int column) {
    return marks.computeIfAbsent(column, this::survey).orElse(null);
  }

  private Optional<DecimalMark> survey(int column) {
    String name = source.attributeNames().get(column);
    List<DecimalMark> shown = new ArrayList<>();
    SiteSource.StackVisitor vote =
        (point, weight) ->
            Optional.ofNullable(source.attributes(point).get(name))
                .map(DecimalMark::settledBy)
                .ifPresent(shown::add);
    int[] tiles = source.tilesIn(Catchment.EVERYTHING).toIntArray();
    for (int i = 0; i < tiles.length && shown.size() < VOTES; i++) {
      for (int site : source.sitesIn(tiles[i], Catchment.EVERYTHING).numbers()) {
        source.forEachPoint(site, vote);
      }
    }
    return Optional.ofNullable(DecimalMark.prevailing(shown));
  }
}
