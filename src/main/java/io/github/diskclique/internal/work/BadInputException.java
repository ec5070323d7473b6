package io.github.diskclique.internal.work;

import io.github.diskclique.InvalidInputException;

/**
 * An {@link InvalidInputException} that is neither past a limit nor an unknown id. The readers of
 * files catch it by this name, to skip a row or to blame a flag.
 */
public class BadInputException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
