package io.github.diskclique.cli;

import io.github.diskclique.formats.input.ExtraColumns;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.UsageException;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The points that a command reads and the size of their disks, and the way into a builder. */
final class PointOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private DistanceOptions size;

  @Option(
      names = "--radius-column",
      paramLabel = "COL",
      description = "A column that gives each disk its own radius. A radius of 0 is a point.")
  private @Nullable String radiusColumn;

  @Option(
      names = "--keep",
      paramLabel = "COLS",
      description = "Carry these columns into the answers, as text: A,B or all.")
  private @Nullable String keep;

  @Mixin private InputOptions input;

  InputOptions input() {
    return input;
  }

  /** Returns whether any flag sizes the disks. */
  boolean hasSize() {
    return size.isGiven() || radiusColumn != null;
  }

  /** Refuses anything but one way to size the disks. Call it before opening the input. */
  void validate() {
    if (size.isGiven() == (radiusColumn != null)) {
      throw new UsageException("give one of --distance D, --radius R and --radius-column COL");
    }
    if (size.isGiven()) {
      size.validate();
    }
  }

  /**
   * Opens the input, and says how it is read.
   *
   * @param more heights, walls and further text columns. Every text column becomes an attribute
   */
  PointLoader open(ExtraColumns more) {
    ExtraColumns columns =
        new ExtraColumns(more.z(), more.zScale(), more.plane(), radiusColumn, Map.of())
            .withText(PointLoader.KEEP, keep);
    for (Map.Entry<String, String> text : more.texts().entrySet()) {
      columns = columns.withText(text.getKey(), text.getValue());
    }
    PointInput points = input.open(columns, Failures.warnings(spec.commandLine()));
    try {
      OptionalDouble distance =
          size.isGiven()
              ? OptionalDouble.of(size.distanceIn(points.space()))
              : OptionalDouble.empty();
      spec.commandLine().getErr().println("Read " + points.description());
      return new PointLoader(points, distance);
    } catch (RuntimeException e) {
      points.close();
      throw e;
    }
  }
}
