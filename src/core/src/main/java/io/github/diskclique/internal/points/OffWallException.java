package io.github.diskclique.internal.points;

import io.github.diskclique.InvalidInputException;
import java.util.OptionalInt;

/** A ball does not lie on the wall that it names. */
public final class OffWallException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final int point;

  OffWallException(int point, String message) {
    super(message);
    this.point = point;
  }

  /** Returns how many points were added before the ball. */
  public int point() {
    return point;
  }

  @Override
  public OptionalInt pointIndex() {
    return OptionalInt.of(point);
  }
}
