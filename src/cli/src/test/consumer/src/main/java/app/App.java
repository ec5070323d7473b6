package app;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Space;
import java.io.IOException;
import java.nio.file.Path;
import org.locationtech.jts.geom.Envelope;

/** Builds an index at the first path and queries it, with a cache if there is a second. */
public final class App {
  public static void main(String[] paths) throws IOException {
    Path path = Path.of(paths[0]);
    CliqueIndex.builder(Space.WGS84)
        .distance(250)
        .add("near", -73.9857, 40.7484)
        .add("far", -73.95, 40.78)
        .add("close", -73.9850, 40.7490)
        .write(path);
    try (CliqueIndex index =
        paths.length == 1
            ? CliqueIndex.open(path)
            : CliqueIndex.openWithCache(path, Path.of(paths[1]))) {
      System.out.println(index.maximumClique(new Envelope(-74, -73.9, 40.7, 40.8)).ids());
    }
    System.out.println("module " + CliqueIndex.class.getModule().getName());
  }
}
