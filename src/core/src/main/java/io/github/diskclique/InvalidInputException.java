package io.github.diskclique;

import java.util.OptionalInt;

/**
 * The caller's mistake: a point, a region, an id or a setting is refused, and the message says why.
 * A service would answer 400. Any other {@link IllegalArgumentException} is a fault of the library.
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the value and what is wrong with it. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates such an exception from the failure that showed the mistake. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Returns how many points were added before the one at fault, if only a build could find it, as
   * with a ball that is off its wall.
   */
  public OptionalInt pointIndex() {
    return OptionalInt.empty();
  }
}
