package io.github.diskclique.formats.input;

import io.github.diskclique.formats.input.value.Value;
import java.util.List;

/**
 * The points of one row, which has some, with what tells it from the other rows of its device.
 *
 * @param id its {@link PointFields#key}, which is empty unless a column gave it one
 * @param rank what {@code --unique} compares it by
 * @param mac its MAC address where no id has that, and otherwise empty
 */
record RowPoints(List<InputPoint> points, String id, Value rank, String mac) {
  boolean hasId() {
    return !id.isEmpty();
  }
}
