package io.github.diskclique.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds small indexes through the command line. */
public final class Indexes {
  /** At distance 2: a1 to a4, then b1 to b3, then c1 and c2, then d. There are no ties. */
  public static final String FOUR_GROUPS =
      """
      id,x,y
      a1,0,0
      b1,10,0
      a2,1,0
      a3,0,1
      a4,1,1
      b2,11,0
      b3,10.5,1
      c1,0,10
      c2,1.5,10
      d,10,10
      """;

  /** The same points with a band: a1 to a3 and c1 are on band 5, and the others on band 2. */
  public static final String BANDED =
      FOUR_GROUPS
          .replace("\n", ",2\n")
          .replaceFirst(",2", ",band")
          .replaceAll("(?m)^((a[123]|c1),.*),2$", "$1,5");

  private Indexes() {}

  /** Saves CSV that has a column named id in a folder, and returns its index. */
  public static Path build(Path folder, String csv, Object... flags) throws IOException {
    Path input = Files.writeString(Files.createTempFile(folder, "points", ".csv"), csv);
    Path index = input.resolveSibling(input.getFileName() + ".dcq");
    Cli.run("build", input, "-o", index, "--id", "id", flags).succeeds();
    return index;
  }
}
