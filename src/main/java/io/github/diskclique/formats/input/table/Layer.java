package io.github.diskclique.formats.input.table;

import java.io.IOException;

/** A table within a file: a sheet, a database table, a file in an archive, or the whole file. */
public record Layer(String name, Opener<Table> opener) {
  /** Starts a new pass over the rows. */
  public Table open() throws IOException {
    return opener.open();
  }
}
