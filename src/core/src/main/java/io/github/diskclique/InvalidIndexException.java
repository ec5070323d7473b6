package io.github.diskclique;

/**
 * A file is damaged, too new, or no index. Unchecked, because each part of a file is checked by the
 * first query that reads it.
 */
public final class InvalidIndexException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why a file cannot be used. */
  public enum Reason {
    /** It does not begin as an index does. */
    NOT_AN_INDEX,
    /** A later release wrote it, in a format that this one cannot read. */
    TOO_NEW,
    /** It was cut short or changed. */
    DAMAGED
  }

  private final Reason reason;

  /** Creates an exception whose message names the file and the cause. */
  public InvalidIndexException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns why the file cannot be used. */
  public Reason reason() {
    return reason;
  }
}
