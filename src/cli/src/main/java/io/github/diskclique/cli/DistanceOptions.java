package io.github.diskclique.cli;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.CliqueSolver;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Space;
import io.github.diskclique.formats.crs.Length;
import io.github.diskclique.formats.view.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The size of equal disks: {@code --distance} or {@code --radius}, with an optional unit. */
final class DistanceOptions {

  @Option(
      names = "--distance",
      paramLabel = "D",
      description =
          "Two points conflict when at most this far apart: 250, 250m, 0.5km, 800ft, 2mi.")
  private @Nullable Length distance;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description = "The radius of every disk, which is half the distance.")
  private @Nullable Length radius;

  /** Returns whether either flag was given. */
  boolean isGiven() {
    return distance != null || radius != null;
  }

  /** Refuses anything but one flag with a length above 0. Call it before opening the input. */
  void validate() {
    if ((distance == null) == (radius == null)) {
      throw new UsageException(
          isGiven()
              ? "give either --distance or --radius, not both"
              : "give --distance D or --radius R");
    }
    if (given().isZero()) {
      throw new UsageException(flag() + " must be greater than 0");
    }
  }

  /** Returns the distance in the space's unit: twice the radius as typed, if that was given. */
  double distanceIn(Space space) {
    validate();
    try {
      double length = (distance != null ? distance : given().doubled()).in(space);
      // A builder knows the limits.
      CliqueSolver.builder(space).distance(length);
      return length;
    } catch (InvalidInputException e) {
      throw new UsageException(flag() + ": " + e.getMessage());
    }
  }

  private Length given() {
    return requireNonNull(distance != null ? distance : radius);
  }

  private String flag() {
    return distance != null ? "--distance" : "--radius";
  }
}
