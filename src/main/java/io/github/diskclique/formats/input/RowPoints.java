package io.github.diskclique.formats.input;

import java.util.List;

/**
 * The points of one row, which has some, with what tells it from the other rows of its device.
 *
 * @param hasId whether a column gave it an id that is not empty
 * @param mac its MAC address where no id has that, and otherwise empty
 */
record RowPoints(List<InputPoint> points, boolean hasId, UniqueRows.Rank rank, String mac) {
  String id() {
    return points.get(0).id();
  }
}
