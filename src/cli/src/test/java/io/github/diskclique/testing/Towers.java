package io.github.diskclique.testing;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.cli.Reading;
import java.util.function.ToDoubleFunction;

/** Points of weight 1 that each have their own radius. */
public record Towers(DataSet data, double[] radii) {
  private static final String BELGIUM = "opencellid_206_belgium.csv.gz";

  /** Reads one of nyc-powers, belgium-radios, belgium-ranges and tartu-ranges. */
  public static Towers real(String name) {
    return switch (name) {
      case "nyc-powers" ->
          read(
              "nyc_wifi_hotspots.csv",
              "--x Longitude --y Latitude --id OBJECTID",
              "OBJECTID",
              id -> 50 + 50 * (Integer.parseInt(id) % 3));
      case "belgium-radios" ->
          read(
              BELGIUM,
              "--x 7 --y 8",
              "1",
              radio -> radio.equals("GSM") ? 500 : radio.equals("UMTS") ? 250 : 125);
      case "belgium-ranges" -> read(BELGIUM, "--x 7 --y 8", "9", Double::parseDouble);
      case "tartu-ranges" -> read("tartu_celltowers.geojson", "", "range", Double::parseDouble);
      default -> throw new IllegalArgumentException(name);
    };
  }

  public CliqueIndexBuilder builder() {
    CliqueIndexBuilder builder = CliqueIndex.builder(data.space());
    for (int i = 0; i < data.size(); i++) {
      builder.add(Disk.at(data.ids().apply(i), data.xs()[i], data.ys()[i]).withRadius(radii[i]));
    }
    return builder;
  }

  private static Towers read(
      String file, String flags, String column, ToDoubleFunction<String> radius) {
    Reading reading =
        Reading.of(
            Shared.file("data/" + file),
            flags + " --crs wgs84",
            request -> request.addText("--keep", column));
    return new Towers(
        RealData.of(reading),
        reading.points().stream()
            .map(point -> point.attributes().values().iterator().next())
            .mapToDouble(radius)
            .toArray());
  }
}
