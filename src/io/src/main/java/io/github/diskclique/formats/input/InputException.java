package io.github.diskclique.formats.input;

import io.github.diskclique.formats.Text;

/** An input that cannot be read. The message is one line that names the place and the cause. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(Text.printable(message));
  }

  InputException(String message, Throwable cause) {
    super(Text.printable(message), cause);
  }
}
