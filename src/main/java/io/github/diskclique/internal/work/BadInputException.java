package io.github.diskclique.internal.work;

/**
 * A value from a user is refused, and the message says why in the user's terms.
 *
 * <p>Only this and {@code LimitExceededException} may become exit code 3 or 5, a 400 or a skipped
 * row. Any other {@link IllegalArgumentException} is a fault of ours, and must surface as one.
 */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
