package io.github.diskclique.formats.view;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.input.value.DecimalMark;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/** A window as it was typed. Whether its bounds are in order depends on the space. */
public record Bbox(double minX, double minY, double maxX, double maxY) {
  public static final String FORM = "MINX,MINY,MAXX,MAXY";

  public static Bbox parse(String text) {
    double[] bounds = numbers(text, FORM);
    return new Bbox(bounds[0], bounds[1], bounds[2], bounds[3]);
  }

  public static Bbox of(Envelope box) {
    return new Bbox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** Refuses a window that has no latitude of the globe, or both sides past a turn and a half. */
  public Region in(Space space) {
    if (space.isGeographic()
        && (minY > 90 || maxY < -90 || Math.min(minX, maxX) > 540 || Math.max(minX, maxX) < -540)) {
      throw Doubt.REGION_NOT_DEGREES.refusal("it spans " + this);
    }
    return Region.window(minX, minY, maxX, maxY);
  }

  /** Returns the bounds as they are typed. */
  @Override
  public String toString() {
    return DoubleStream.of(minX, minY, maxX, maxY)
        .mapToObj(Text::of)
        .collect(Collectors.joining(","));
  }

  /** Returns one number for each name in a form such as {@code X,Y}. They may be infinite. */
  static double[] numbers(String text, String form) {
    String[] names = form.split(",", -1);
    String[] parts = text.split(",", -1);
    if (parts.length != names.length) {
      throw new InvalidInputException("expected " + form + ", not '" + text + "'");
    }
    double[] numbers = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      numbers[i] = DecimalMark.parseBound(parts[i].strip());
      if (Double.isNaN(numbers[i])) {
        throw new InvalidInputException(names[i] + " must be a number, not '" + parts[i] + "'");
      }
    }
    return numbers;
  }
}
