package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.Region;
import io.github.diskclique.internal.store.BlockWriter;
import io.github.diskclique.internal.view.Views;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import picocli.CommandLine;

/** The demo's four files. It replaces one only if that is just what the demo would write. */
final class DemoFolder {
  /** The SHA-256 of the picture that release 1 drew. */
  private static final String FIRST_PICTURE =
      "97b11f33c9f6cc996eea918c5627db5122f5b185ee3d780e60e4085a5fb15758";

  private final CommandLine command;
  private final Path folder;
  private final boolean force;

  DemoFolder(CommandLine command, Path folder, boolean force) throws IOException {
    this.command = command;
    this.folder = Files.createDirectories(folder);
    this.force = force;
  }

  /** Refuses to go on if a file of this name holds any other text. */
  OutputFile claimText(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    boolean ours = false;
    if (Files.isRegularFile(file) && Files.size(file) <= 4L * text.length()) {
      String found = sha256(Files.readAllBytes(file));
      ours = found.equals(sha256(text.getBytes(UTF_8))) || found.equals(FIRST_PICTURE);
    }
    return new OutputFile(command, "--dir", file, force || ours);
  }

  /** Refuses to go on if a file of this name is anything but an index of these points. */
  OutputFile claimIndex(String name, List<DemoTown.AccessPoint> points, double distance)
      throws IOException {
    Path file = folder.resolve(name);
    boolean ours = !force && Files.isRegularFile(file) && holds(file, points, distance);
    return new OutputFile(command, "--dir", file, force || ours).requireRegular();
  }

  private static boolean holds(Path file, List<DemoTown.AccessPoint> points, double distance)
      throws IOException {
    try (CliqueIndex index = CliqueIndex.open(file)) {
      if (index.pointCount() != points.size()
          || index.distance() != distance
          || Views.sitesOf(index).isWeighted()) {
        return false;
      }
      List<DemoTown.AccessPoint> found = new ArrayList<>();
      index.forEachPoint(
          Region.everywhere(),
          (point, weight) -> found.add(new DemoTown.AccessPoint(point.id(), point.x(), point.y())));
      return found.equals(points);
    } catch (InvalidIndexException notOurs) {
      return false;
    }
  }

  private static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(BlockWriter.sha256().digest(bytes));
  }
}
