package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** A group as one row: its rank, its size and its place. */
final class GroupRow {
  static final List<String> COLUMNS =
      List.of("group", "size", "weight", "x", "y", "diameter", "unit");

  private static final int DIAMETER_DIGITS = 9;
  // A tenth of a millimetre in degrees, and none of the noise that a mean leaves.
  private static final int POSITION_DIGITS = 12;

  private GroupRow() {}

  /** Returns a value for each column. The empty group has no place. */
  static Map<String, @Nullable Object> of(Answer answer) {
    Clique clique = answer.clique();
    Coordinate place = clique.size() == 0 ? null : place(clique);
    Space space = clique.space();
    Optional<String> unit = Text.unit(space);
    double scale = unit.isPresent() ? 1 : space.metresPerUnit().orElse(1);
    return Headings.named(
        COLUMNS,
        Arrays.<@Nullable Object>asList(
            answer.group(),
            clique.size(),
            clique.weight(),
            place == null ? null : place.x,
            place == null ? null : place.y,
            Text.significant(clique.diameter() * scale, DIAMETER_DIGITS),
            unit.orElse(space.metresPerUnit().isPresent() ? "m" : "map units")));
  }

  /** Returns the centroid of a group that is not empty. */
  static Coordinate place(Clique clique) {
    Point centroid = clique.centroid();
    return new Coordinate(
        Text.significant(centroid.getX(), POSITION_DIGITS),
        Text.significant(centroid.getY(), POSITION_DIGITS));
  }
}
