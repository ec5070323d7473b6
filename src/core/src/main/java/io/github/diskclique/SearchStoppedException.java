package io.github.diskclique;

/** A search or a build was stopped, so there is no answer. None of its work is still running. */
public final class SearchStoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What stopped it. */
  public enum Reason {
    /** Its time ran out. */
    TIMEOUT,
    /** Its thread was interrupted, and that thread's interrupt flag is still set. */
    INTERRUPT
  }

  private final Reason reason;

  /** Creates the exception of an interrupt. */
  public SearchStoppedException(String message) {
    this(Reason.INTERRUPT, message);
  }

  /** Creates an exception whose message says what stopped the search. */
  public SearchStoppedException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns what stopped the search. */
  public Reason reason() {
    return reason;
  }
}
