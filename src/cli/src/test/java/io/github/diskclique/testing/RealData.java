package io.github.diskclique.testing;

import io.github.diskclique.Disk;
import io.github.diskclique.cli.Reading;
import java.nio.file.Path;
import java.util.List;

/** The point sets of the {@link Shared} folder, as the command line reads them. */
public final class RealData {
  private RealData() {}

  /** Reads one of motes, nyc, pla, belgium, uber, quakes and geonames. */
  public static DataSet named(String name) {
    return switch (name) {
      case "motes" -> read("mote_locs.txt", "x_location", "y_location", "moteid", "planar");
      case "nyc" -> read("nyc_wifi_hotspots.csv", "Longitude", "Latitude", "OBJECTID", "wgs84");
      case "pla" -> read("pla85900.csv.gz", "x", "y", "id", "planar");
      case "belgium" -> read("opencellid_206_belgium.csv.gz", "7", "8", null, "wgs84");
      case "uber" -> read("uber_pickups_apr14.zip", "Lon", "Lat", null, "wgs84");
      case "quakes" -> read("earthquakes_23k.csv", "Longitude", "Latitude", null, "wgs84");
      case "geonames" -> read("geonames_cities.json.gz", "longitude", "latitude", null, "wgs84");
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Reads one of uber, chicago and quakes, with its times. */
  public static DataSet timed(String name) {
    List<String> words = timedArguments(name);
    return of(Reading.of(Path.of(words.get(0)), String.join(" ", words.subList(1, words.size()))));
  }

  /** Returns the file of such a set, and then the flags that read it. */
  public static List<String> timedArguments(String name) {
    return switch (name) {
      case "uber" -> List.of(path("uber_pickups_apr14.zip"), "--time", "Date/Time");
      case "chicago" ->
          List.of(path("chicago_burglaries.csv.gz"), "--crs", "planar", "--time", "date_single");
      case "quakes" -> List.of(path("earthquakes_23k.csv"), "--time", "Date");
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static String path(String file) {
    return Shared.file("data/" + file).toString();
  }

  private static DataSet read(String file, String x, String y, String id, String crs) {
    String flags = "--x " + x + " --y " + y + " --crs " + crs + (id == null ? "" : " --id " + id);

    return of(Reading.of(Shared.file("data/" + file), flags));
  }

  static DataSet of(Reading reading) {
    List<Disk> points = reading.points();
    return new DataSet(
        reading.space(),
        points.stream().mapToDouble(Disk::x).toArray(),
        points.stream().mapToDouble(Disk::y).toArray(),
        points.stream().map(Disk::id).toList()::get,
        points.get(0).time().isEmpty()
            ? null
            : points.stream()
                .mapToLong(point -> point.time().orElseThrow().toEpochMilli())
                .toArray());
  }
}
