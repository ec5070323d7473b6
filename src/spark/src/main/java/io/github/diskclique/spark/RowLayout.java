package io.github.diskclique.spark;

import java.io.Serializable;
import java.util.List;

/**
 * The cells of a selected row: its position, id and kept columns, then its weight, and last whether
 * its line was corrupt.
 *
 * @param positionCells 2 for x and y, or 1 for a geometry
 */
record RowLayout(
    SpatialReference reference, int positionCells, int idCells, List<String> keptColumns)
    implements Serializable {

  int firstId() {
    return positionCells;
  }

  int firstKept() {
    return firstId() + idCells;
  }

  int weight() {
    return firstKept() + keptColumns.size();
  }

  int corrupt() {
    return weight() + 1;
  }
}
