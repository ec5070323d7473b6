package io.github.diskclique.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A clique solver that runs as a process of its own, and prints the size that it finds. */
record Peer(String name, Duration limit, Pattern size, Launcher launcher) {
  /** Saves a graph in a folder, and returns the command that solves it. */
  interface Launcher {
    List<String> commandFor(int[][] graph, Path folder) throws IOException;
  }

  static Peer mcBrb(Path binary) {
    return new Peer(
        "MC-BRB",
        Duration.ofMinutes(2),
        Pattern.compile("Max(?:imum)? Clique Size: (\\d+)"),
        (graph, folder) -> {
          int[] ends = Arrays.stream(graph).flatMapToInt(Arrays::stream).toArray();
          int[] degrees = Arrays.stream(graph).mapToInt(row -> row.length).toArray();
          int[] header = {Integer.BYTES, graph.length, ends.length};
          Files.write(folder.resolve("b_degree.bin"), bytesOf(header, degrees));
          Files.write(folder.resolve("b_adj.bin"), bytesOf(ends));
          return List.of(binary.toString(), "MC-BRB", folder.toString());
        });
  }

  static Peer cliquer(Path binary) {
    return new Peer(
        "cliquer",
        Duration.ofSeconds(15),
        Pattern.compile("size=(\\d+)"),
        (graph, folder) -> {
          Path file = folder.resolve("graph.clq");
          writeDimacs(graph, file);
          return List.of(binary.toString(), "-q", "-q", "-u", file.toString());
        });
  }

  /** Returns the process that solves a graph, which is saved for it ready-made. */
  Command commandFor(int[][] graph) throws IOException {
    return new Command(launcher.commandFor(graph, Files.createDirectories(Command.FOLDER)), limit);
  }

  private static byte[] bytesOf(int[]... arrays) {
    int[] values = Arrays.stream(arrays).flatMapToInt(Arrays::stream).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
    bytes.order(ByteOrder.nativeOrder()).asIntBuffer().put(values);
    return bytes.array();
  }

  private static void writeDimacs(int[][] graph, Path file) throws IOException {
    long edges = Arrays.stream(graph).mapToLong(row -> row.length).sum() / 2;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("p edge " + graph.length + " " + edges + "\n");
      for (int i = 0; i < graph.length; i++) {
        for (int j : graph[i]) {
          if (j < i) {
            out.write("e " + (i + 1) + " " + (j + 1) + "\n");
          }
        }
      }
    }
  }
}
