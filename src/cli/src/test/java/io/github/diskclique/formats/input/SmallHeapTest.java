package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.cli.Main;
import io.github.diskclique.testing.Child;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is not needed stays off the heap, and a limit is named before the heap runs out. */
class SmallHeapTest {
  @TempDir Path folder;

  @Test
  void aPhotoInAGeoPackageIsNotLoaded() throws Exception {
    byte[] bytes = BinaryFiles.geoPackage(4326, Map.of("sites", BinaryFiles.POINTS));
    Path file = Files.write(folder.resolve("a.gpkg"), bytes);
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      sql.executeUpdate("UPDATE sites SET kind = zeroblob(40000000) WHERE rowid = 1");
    }

    assertThat(Child.run(solve("-Xmx32m", file))).contains("Group 1");
  }

  @Tag("slow")
  @Test
  void aPlacemarkOfMillionsOfElementsIsRefusedByName() throws Exception {
    String kml = "<kml><Placemark>" + "<a/>".repeat(4_000_000) + "</Placemark></kml>";

    try (Child child =
        new Child(solve("-Xmx128m", Files.writeString(folder.resolve("a.kml"), kml)))) {
      assertThat(child.exitsWith(5)).contains("1000000 elements and attributes");
    }
  }

  private static List<String> solve(String heap, Path file) {
    return Child.java(List.of(heap), Main.class, "solve", file, "--distance", "100");
  }
}
