package io.github.diskclique.cli;

import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.NumberList;
import io.github.diskclique.internal.geometry.Window;
import io.github.diskclique.internal.work.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The value of {@code --bbox}. Whether its bounds are in order depends on the space. */
record Bbox(double minX, double minY, double maxX, double maxY) {
  static final String LABEL = "MINX,MINY,MAXX,MAXY";

  /** Returns the window, or refuses it as a mistake in the command. */
  Region toRegion(Space space, CommandLine command) {
    try {
      Window.of(space, minX, minY, maxX, maxY);
    } catch (BadInputException e) {
      throw new ParameterException(command, "--bbox: " + e.getMessage(), e);
    }
    return Region.window(minX, minY, maxX, maxY);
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
