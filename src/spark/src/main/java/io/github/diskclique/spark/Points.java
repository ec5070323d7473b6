package io.github.diskclique.spark;

import io.github.diskclique.internal.parts.PartPoint;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * What a build reads, from files or from a {@code Dataset}.
 *
 * @param properties what the index is to say about its kept columns
 * @param count how many entries there are
 */
record Points(
    SpatialReference reference,
    List<String> keptColumns,
    Map<String, String> properties,
    long count,
    JavaRDD<Entry> entries) {

  /**
   * A point, or a row that should have been one.
   *
   * @param fault if there is no point, the row's id and what is wrong with it
   * @param isAlone whether its row has no other point
   * @param id its row's id, which no other row should have; empty on a row's later points
   * @param mac the same for a MAC address that is not in the id
   */
  record Entry(@Nullable PartPoint point, String fault, boolean isAlone, String id, String mac) {
    static Entry bad(String fault) {
      return new Entry(null, fault, true, "", "");
    }

    boolean isAtOrigin() {
      return point != null && isAlone && point.x() == 0 && point.y() == 0;
    }
  }

  Points withoutOrigin(long dropped) {
    JavaRDD<Entry> rest = entries.filter(entry -> !entry.isAtOrigin());
    return new Points(reference, keptColumns, properties, count - dropped, rest);
  }
}
