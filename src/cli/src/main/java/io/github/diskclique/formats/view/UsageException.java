package io.github.diskclique.formats.view;

import io.github.diskclique.InvalidInputException;

/** A mistake in a command's flags or a request's parameters, and not in the data. */
public final class UsageException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
