package app;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.io.PointFile;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the point file at the first path into an index at the second, and queries it. */
public final class App {
  public static void main(String[] paths) throws IOException {
    Path path = Path.of(paths[1]);
    PointFile.of(Path.of(paths[0])).id("id").distance("250").toIndexBuilder().write(path);
    try (CliqueIndex index = CliqueIndex.open(path)) {
      System.out.println(index.maximumClique().ids());
    }
    System.out.println("module " + PointFile.class.getModule().getName());
  }
}
