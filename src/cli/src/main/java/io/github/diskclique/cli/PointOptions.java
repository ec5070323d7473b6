package io.github.diskclique.cli;

import io.github.diskclique.formats.input.InputRequest;
import io.github.diskclique.formats.input.PointInput;
import io.github.diskclique.formats.view.UsageException;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.function.Consumer;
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
   * @param texts asks for further columns as text, each of which becomes an attribute
   */
  PointLoader open(Consumer<InputRequest> texts) {
    Consumer<InputRequest> own = this::addTo;
    InputRequest request = input.request(own.andThen(texts));
    PointInput points = PointInput.open(request, System.in, Failures.warnings(spec.commandLine()));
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

  private void addTo(InputRequest request) {
    request.radiusColumn = radiusColumn;
    request.z = z;
    request.zScale = zScale;
    request.plane = plane;
    request.addText(PointLoader.KEEP, keep);
  }
}
