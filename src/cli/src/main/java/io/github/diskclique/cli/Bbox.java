package io.github.diskclique.cli;

import static java.util.stream.Collectors.joining;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.NumberList;
import io.github.diskclique.formats.Text;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The value of {@code --bbox}. Whether its bounds are in order depends on the space. */
record Bbox(double minX, double minY, double maxX, double maxY) {
  static final String LABEL = "MINX,MINY,MAXX,MAXY";

  static Bbox of(Envelope box) {
    return new Bbox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  /** Returns the window, or refuses it as a mistake in the command. */
  Region toRegion(Space space, CommandLine command) {
    try {
      checkDegrees(space);
      Region.window(minX, minY, maxX, maxY).bounds(space);
    } catch (InvalidInputException e) {
      throw new ParameterException(command, "--bbox: " + e.getMessage(), e);
    }
    return Region.window(minX, minY, maxX, maxY);
  }

  /** Refuses a window that has no latitude of the globe, or both sides past a turn and a half. */
  void checkDegrees(Space space) {
    if (space.isGeographic()
        && (minY > 90 || maxY < -90 || Math.min(minX, maxX) > 540 || Math.max(minX, maxX) < -540)) {
      throw Doubt.REGION_NOT_DEGREES.refusal("it spans " + this);
    }
  }

  /** Returns the bounds as the flag takes them. */
  @Override
  public String toString() {
    return DoubleStream.of(minX, minY, maxX, maxY).mapToObj(Text::of).collect(joining(","));
  }

  /** Reads four numbers. */
  static final class Converter extends FlagReader<Bbox> {
    @Override
    Bbox read(String text) {
      double[] bounds = NumberList.parse(text, LABEL);
      return new Bbox(bounds[0], bounds[1], bounds[2], bounds[3]);
    }
  }
}
