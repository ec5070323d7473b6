package io.github.diskclique.cli;

import io.github.diskclique.formats.input.ExtraColumns;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn disks into balls. */
final class BallOptions {
  @Option(
      names = "--z",
      paramLabel = "COL",
      description =
          "A column of heights, which makes the disks balls. With longitude and latitude: metres"
              + " above the ellipsoid, and distance is the straight line.")
  private @Nullable String z;

  @Option(
      names = "--z-scale",
      paramLabel = "F",
      description = "Multiply each height by F, such as 3.5 for the numbers of floors.")
  private @Nullable BigDecimal zScale;

  @Option(
      names = "--plane",
      paramLabel = "COL",
      description = "With --z, a column that names each ball's upright wall.")
  private @Nullable String plane;

  /** Returns the columns to read, which are none unless the flags were given. */
  ExtraColumns columns() {
    return new ExtraColumns(z, zScale, plane, null, Map.of());
  }
}
