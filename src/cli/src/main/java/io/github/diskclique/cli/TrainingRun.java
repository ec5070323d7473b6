package io.github.diskclique.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Runs the usual commands on a few points. {@code tools/diskclique} notes which classes that loads,
 * and archives them so that later runs start sooner.
 */
final class TrainingRun {
  private static final int POINTS = 1200;

  /** A word that begins with {@code @} is a file in the scratch folder. */
  private static final List<String> COMMANDS =
      List.of(
          "solve @plane.csv --distance 0.5 --format json",
          "solve @globe.csv --id id --distance 3km --top 2 --keep all -o @groups.geojson",
          "solve @groups.geojson --where kind=member --radius 100 --format csv",
          "build @plane.csv --distance 0.05 -o @plane.dcq",
          "build @globe.csv --id id --distance 3km -o @globe.dcq",
          "query @plane.dcq --bbox 0,50,0.5,50.5",
          "query @globe.dcq --circle 0.5,50.5,30km --top 2 --format json",
          "query @globe.dcq --windows @windows.csv --format csv",
          "query @globe.dcq --windows @windows.csv --format json",
          "channels @plane.dcq --bbox 0,50,0.2,50.2",
          "info @globe.dcq",
          "verify @globe.dcq",
          "--version",
          "--help");

  private TrainingRun() {}

  /** Takes an empty folder, and fails if any command does. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    String rows = rows();
    Files.writeString(folder.resolve("plane.csv"), "id,x,y\n" + rows);
    Files.writeString(folder.resolve("globe.csv"), "id,longitude,latitude\n" + rows);
    Files.writeString(folder.resolve("windows.csv"), "minx,miny,maxx,maxy\n0,50,0.5,50.5\n");
    for (String command : COMMANDS) {
      String[] words =
          Arrays.stream(command.split(" "))
              .map(
                  word ->
                      word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
              .toArray(String[]::new);
      if (Main.run(words, OutputStream.nullOutputStream(), System.err) != 0) {
        throw new IllegalStateException("this failed: " + command);
      }
    }
  }

  private static String rows() {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int id = 0; id < POINTS; id++) {
      rows.append(id + "," + random.nextDouble() + "," + (50 + random.nextDouble()) + "\n");
    }
    return rows.toString();
  }
}
