package io.github.diskclique;

/** No point has the id that a question or an edit names. A service would answer 404. */
public final class UnknownIdException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final String id;

  /** Makes the refusal of an id. */
  public UnknownIdException(String id) {
    super("no point has the id \"" + id + "\"");
    this.id = id;
  }

  /** Returns the id that was not found. */
  public String id() {
    return id;
  }
}
