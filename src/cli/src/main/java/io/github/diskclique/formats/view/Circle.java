package io.github.diskclique.formats.view;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.NumberList;
import io.github.diskclique.formats.crs.Length;

/**
 * A centre and a radius, as {@code --circle} and {@code --at} give them.
 *
 * @param radius in the unit of distances, or NaN if it was left out
 */
public record Circle(double x, double y, double radius) {
  /** Reads {@code X,Y,R}, where R is written like a distance. */
  public static Circle parse(String text, Space space) {
    Circle circle = parse(text, space, 3, "X,Y,R");
    circle.toRegion().bounds(space);
    return circle;
  }

  /** Reads {@code X,Y} or {@code X,Y,R}. */
  static Circle parseWithOptionalRadius(String text, Space space) {
    return parse(text, space, 2, "X,Y or X,Y,R");
  }

  private static Circle parse(String text, Space space, int leastParts, String form) {
    String[] parts = text.split(",", -1);
    if (parts.length < leastParts || parts.length > 3) {
      throw new InvalidInputException("expected " + form + ", not '" + text + "'");
    }
    double[] centre = NumberList.parse(parts[0] + "," + parts[1], "X,Y");
    double radius = parts.length == 3 ? Length.parse(parts[2].strip()).in(space) : Double.NaN;
    return new Circle(centre[0], centre[1], radius);
  }

  public Region toRegion() {
    return Region.circle(x, y, radius);
  }
}
