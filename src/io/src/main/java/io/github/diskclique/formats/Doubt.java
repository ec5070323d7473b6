package io.github.diskclique.formats;

import io.github.diskclique.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of input that are probably a mistake, and would give a wrong answer as they stand. Each
 * has its name for {@code allow}, if it can be meant, its cause and its remedy. Whatever finds one
 * supplies only the evidence.
 */
public enum Doubt {
  ZERO(
      "zero",
      "no row has a position but 0, 0, which stands for none",
      "give the rows their positions"),
  DEGREES_AS_PLANE(
      null,
      "x and y look like degrees",
      "give PointFile.crs wgs84 if they are, or PointFile.crs planar if they are not"),
  SWAPPED(
      "swapped",
      "the axes look swapped",
      "x is the longitude or easting, so exchange PointFile.x and PointFile.y, or give PointFile.axes"),
  RADIANS("radians", "the angles look like radians", "give PointFile.xyScale 57.29577951308232"),
  WHOLE_DEGREES(
      "whole-degrees",
      "the degrees are read without their minutes",
      "list the columns, as in PointFile.x DEG,MIN,SEC"),
  SIGNS(
      "signs",
      "a column may hold hemispheres that the numbers' signs do not show",
      "if it does, give each row one, and list it as in PointFile.x COL,SIDE"),
  SCALE(
      "scale",
      "the projection's scale is over 5% off",
      "convert the points to longitude and latitude, or check PointFile.crs"),
  REPEATS(
      "repeats",
      "ids repeat",
      "keep one of each with PointFile.id and PointFile.unique first or max:COL"),
  HASHES("hashes", "some rows begin with #", "give PointFile.comments to skip them"),
  TITLES(
      "titles",
      "a row above the data may hold a position, but does not fit the columns",
      "give each part of a joined file by itself, or delete the row"),
  MULTILINE(
      "multiline",
      "the lines of a quoted cell look like rows",
      "give PointFile.quote none if they are rows"),
  PARTIAL(
      "partial",
      "part of the data is missing",
      "fetch it whole, or pick a sound layer with PointFile.layer"),
  DATUM(
      "datum",
      "the regions and the points are on datums that are only roughly tied",
      "save the regions in the system of the points"),
  UNSAVED_FORMULA(
      null, "a formula has no saved value", "open the workbook in a spreadsheet, and save it"),
  LOST_WEIGHT(null, "a positive weight rounds to 0", "give a larger PointFile.weightScale"),
  NO_POSITIONS(
      null,
      "no row has a position",
      "name the right columns with PointFile.x and PointFile.y, or PointFile.geometry"),
  GIVEN_TWICE(null, "one file is given twice", "give it once"),
  REGIONS_MISS(
      null,
      "the regions all miss the points, and may be in another system",
      "name the points' system with PointFile.crs when you build or solve, and save the regions with theirs"),
  REGION_NOT_DEGREES(
      null,
      "the region is not in degrees",
      "give longitude and latitude, in that order, or read the points with PointFile.crs planar to keep their own numbers");

  private final @Nullable String allowName;
  private final String cause;
  private final String remedy;

  Doubt(@Nullable String allowName, String cause, String remedy) {
    this.allowName = allowName;
    this.cause = cause;
    this.remedy = remedy;
  }

  /** Returns the doubt that {@code allow} calls so. */
  public static Doubt named(String name) {
    for (Doubt doubt : values()) {
      if (name.equalsIgnoreCase(doubt.allowName)) {
        return doubt;
      }
    }
    List<String> names = Stream.of(values()).flatMap(doubt -> doubt.allowName().stream()).toList();
    throw new InvalidInputException(
        "expected one of " + String.join(", ", names) + ", not '" + name + "'");
  }

  /** Returns the name by which a user takes such input as it stands, if that can be right. */
  public Optional<String> allowName() {
    return Optional.ofNullable(allowName);
  }

  /**
   * Refuses the input, unless this doubt is among those allowed.
   *
   * @param evidence what was seen, and where, as in "2 rows, first on line 4"
   */
  public void raise(Set<Doubt> allowed, String evidence) {
    if (!allowed.contains(this)) {
      throw refusal(evidence);
    }
  }

  /** Returns the refusal, which names the cause, the evidence and the remedy. */
  public Refusal refusal(String evidence) {
    String allow =
        allowName == null ? "" : "; PointFile.allow " + allowName + " takes the input as it is";
    return new Refusal(cause + ": " + evidence + "; " + remedy + allow);
  }

  /** A doubt is about the input as a whole, so it is never a reason to skip a row. */
  public static final class Refusal extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private Refusal(String message) {
      super(message);
    }
  }
}
