package io.github.diskclique;

/**
 * A search ran out of time or its thread was interrupted, so there is no answer. After an
 * interrupt, the thread's interrupt flag is still set.
 */
public final class SearchStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message says what stopped the search. */
  public SearchStoppedException(String message) {
    super(message);
  }
}
