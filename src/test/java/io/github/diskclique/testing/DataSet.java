package io.github.diskclique.testing;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.CliqueSolverBuilder;
import io.github.diskclique.Space;
import io.github.diskclique.cli.Reading;
import io.github.diskclique.formats.input.InputPoint;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Points of weight 1 in memory: generated, or read from the {@link Shared} folder. */
public record DataSet(Space space, double[] xs, double[] ys, IntFunction<String> ids) {
  /** Returns seeded points in the unit square. */
  public static DataSet uniform(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] xs = random.doubles(count).toArray();
    double[] ys = random.doubles(count).toArray();
    return new DataSet(Space.PLANAR, xs, ys, point -> Integer.toString(point + 1));
  }

  /** Returns the distance at which so many uniform points have ten neighbours each. */
  public static double tenNeighbours(int count) {
    return Math.sqrt(10 / (Math.PI * count));
  }

  /** Reads one of motes, nyc, pla, belgium, uber and quakes. */
  public static DataSet real(String name) {
    return switch (name) {
      case "motes" -> read("mote_locs.txt", "x_location", "y_location", "moteid", "planar");
      case "nyc" -> read("nyc_wifi_hotspots.csv", "Longitude", "Latitude", "OBJECTID", "wgs84");
      case "pla" -> read("pla85900.csv.gz", "x", "y", "id", "planar");
      case "belgium" -> read("opencellid_206_belgium.csv.gz", "7", "8", null, "wgs84");
      case "uber" -> read("uber_pickups_apr14.zip", "Lon", "Lat", null, "wgs84");
      case "quakes" -> read("earthquakes_23k.csv", "Longitude", "Latitude", null, "wgs84");
      default -> throw new IllegalArgumentException(name);
    };
  }

  public int size() {
    return xs.length;
  }

  public CliqueIndexBuilder builder(double distance) {
    CliqueIndexBuilder builder = CliqueIndex.builder(space).distance(distance);
    for (int point = 0; point < size(); point++) {
      builder.add(ids.apply(point), xs[point], ys[point]);
    }
    return builder;
  }

  public CliqueSolver solver(double distance) {
    CliqueSolverBuilder builder = CliqueSolver.builder(space).distance(distance);
    for (int point = 0; point < size(); point++) {
      builder.add(ids.apply(point), xs[point], ys[point]);
    }
    return builder.build();
  }

  private static DataSet read(String file, String x, String y, String id, String crs) {
    String flags = "--x " + x + " --y " + y + " --crs " + crs + (id == null ? "" : " --id " + id);
    return of(Reading.of(Shared.file("data/" + file), flags));
  }

  static DataSet of(Reading reading) {
    List<InputPoint> points = reading.points();
    return new DataSet(
        reading.space(),
        points.stream().mapToDouble(InputPoint::x).toArray(),
        points.stream().mapToDouble(InputPoint::y).toArray(),
        points.stream().map(InputPoint::id).toList()::get);
  }
}
