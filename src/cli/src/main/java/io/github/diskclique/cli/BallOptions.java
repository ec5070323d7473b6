package io.github.diskclique.cli;

import io.github.diskclique.formats.input.ExtraColumns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that turn a solver's disks into balls. */
final class BallOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--z",
      paramLabel = "COL",
      description =
          "A column of heights, which makes the disks balls. With longitude and latitude: metres"
              + " above the ellipsoid, and distance is the straight line.")
  private @Nullable String z;

  @Option(
      names = "--plane",
      paramLabel = "COL",
      description = "With --z, a column that names each ball's upright wall.")
  private @Nullable String plane;

  /** Returns the columns to read, which are none unless the flags were given. */
  ExtraColumns columns() {
    if (plane != null && z == null) {
      throw new ParameterException(
          spec.commandLine(), "--plane needs --z, since a wall holds balls");
    }
    return new ExtraColumns(z, null, plane);
  }
}
