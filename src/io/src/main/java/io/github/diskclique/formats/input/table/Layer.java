package io.github.diskclique.formats.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;

/**
 * A table within a file: a sheet, a database table, a file in an archive, or the whole file.
 *
 * @param nesting finds the tables within this one, which may take a pass over it
 * @param encoding finds the character set in which its text is read
 */
public record Layer(
    String name, Opener<Table> opener, Opener<Nesting> nesting, Opener<Charset> encoding) {
  /**
   * The tables within a layer, as a JSON file has arrays of records within its own.
   *
   * @param isWrapped whether the layer itself is one record, and so likelier a wrapper than data
   */
  public record Nesting(List<Layer> layers, boolean isWrapped) {
    public static final Nesting NONE = new Nesting(List.of(), false);
  }

  public Layer(String name, Opener<Table> opener) {
    this(name, opener, () -> Nesting.NONE, () -> UTF_8);
  }

  Layer(String name, Opener<Table> opener, Opener<Charset> encoding) {
    this(name, opener, () -> Nesting.NONE, encoding);
  }

  /** Starts a new pass over the rows. */
  public Table open() throws IOException {
    return opener.open();
  }
}
