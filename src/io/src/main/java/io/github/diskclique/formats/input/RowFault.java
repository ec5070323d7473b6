package io.github.diskclique.formats.input;

import io.github.diskclique.InvalidInputException;

/** A fault that shows in one row but lies in how all are read, so that skipping it is no cure. */
final class RowFault extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final boolean isSkippable;

  private RowFault(String message, boolean isSkippable) {
    super(message);
    this.isSkippable = isSkippable;
  }

  /** Returns a fault that {@code skipInvalid} skips, but for which it is never suggested. */
  static RowFault unadvisable(String message) {
    return new RowFault(message, true);
  }

  static RowFault unskippable(String message) {
    return new RowFault(message, false);
  }

  RowFault saying(String message) {
    return new RowFault(message, isSkippable);
  }

  boolean isSkippable() {
    return isSkippable;
  }
}
