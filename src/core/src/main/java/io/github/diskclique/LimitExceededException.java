package io.github.diskclique;

/** An input is well formed, but past a stated limit or the size budget. */
public final class LimitExceededException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the limit and what the input needs. */
  public LimitExceededException(String message) {
    super(message);
  }
}
