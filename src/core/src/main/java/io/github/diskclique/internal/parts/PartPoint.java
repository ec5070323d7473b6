package io.github.diskclique.internal.parts;

import io.github.diskclique.internal.query.IdOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A checked point on its way to a part.
 *
 * @param texts its value in each kept column
 */
public record PartPoint(String id, double x, double y, long weight, String[] texts) {
  /** By id. The rest only keeps the bytes from depending on the order in which points arrive. */
  static final Comparator<PartPoint> INPUT_ORDER =
      Comparator.comparing(PartPoint::id, IdOrder::compare)
          .thenComparingDouble(PartPoint::x)
          .thenComparingDouble(PartPoint::y)
          .thenComparingLong(PartPoint::weight)
          .thenComparing(PartPoint::texts, Arrays::compare);

  /** Returns its texts under the names of their columns. */
  public Map<String, String> attributes(List<String> columns) {
    if (texts.length == 0) {
      return Map.of();
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < texts.length; i++) {
      attributes.put(columns.get(i), texts[i]);
    }
    return attributes;
  }
}
