package io.github.diskclique.internal.parts;

import static io.github.diskclique.testing.PointSet.pick;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Layout;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.Space;
import io.github.diskclique.internal.build.BuildOptions;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.store.Contents;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.internal.store.PartEntry;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes an index in parts with no Spark, however much its margins copy. */
public final class Folders {
  /** Every point keeps this column, whose value is "v" and its id. */
  public static final String KEPT = "label";

  private Folders() {}

  /** Returns seeded points on a grid of 100 by 100, at a distance of 8. */
  public static PointSet grid(int count, long seed) {
    Random random = new Random(seed);
    return new PointSet(
        Space.PLANAR,
        8,
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new PointSet.Point(
                        i, random.nextInt(100), random.nextInt(100), 1 + random.nextInt(3)))
            .toList());
  }

  /** Opens a new folder beneath a root, with random parts, tiles and budgets. */
  public static CliqueIndex random(PointSet set, Random random, Path root) throws IOException {
    Path folder =
        write(
            set,
            pick(random, 1, 2, 3, 5, 9, 12),
            pick(random, 1, 2, 5, 64),
            () ->
                random.nextBoolean() ? OptionalLong.empty() : OptionalLong.of(random.nextInt(8000)),
            OptionalInt.empty(),
            Files.createTempDirectory(root, "parts"));
    CliqueIndex.verify(folder);
    return CliqueIndex.open(folder);
  }

  public static Path write(PointSet set, int parts, Path folder) throws IOException {
    return write(
        set, parts, Contents.MAX_TILE_SIZE, OptionalLong::empty, OptionalInt.empty(), folder);
  }

  /** Gives each part the next of the budgets, or the default if it cannot fit that. */
  public static Path write(
      PointSet set,
      int parts,
      int tileSize,
      Supplier<OptionalLong> budgets,
      OptionalInt mostSolved,
      Path folder)
      throws IOException {
    BigDecimal distance = BruteForce.asTyped(set.distance());
    Disks disks = Disks.plain(set.space(), distance);
    Cores cores =
        Cores.unchecked(
            set.points().stream().mapToDouble(PointSet.Point::x).toArray(),
            set.points().stream().mapToDouble(PointSet.Point::y).toArray(),
            parts,
            disks);
    Path built = Files.createDirectories(folder).resolve("built");
    List<PartEntry> entries = new ArrayList<>();
    for (int part = 0; part < cores.count(); part++) {
      PartEntry entry;
      try {
        entry =
            writer(set, cores, disks, part)
                .write(options(distance, budgets.get(), tileSize, mostSolved), built);
      } catch (LimitExceededException tooSmall) {
        entry =
            writer(set, cores, disks, part)
                .write(options(distance, OptionalLong.empty(), tileSize, mostSolved), built);
      }
      Files.move(built, folder.resolve(entry.fileName(part)), StandardCopyOption.ATOMIC_MOVE);
      entries.add(entry);
    }
    Files.write(built, new Manifest(entries, "test").encode());
    Files.move(built, folder.resolve(Manifest.FILE_NAME), StandardCopyOption.ATOMIC_MOVE);
    return folder;
  }

  /** Returns the files of a folder's parts, in order. */
  public static List<Path> parts(Path folder) throws IOException {
    return Manifest.read(folder).fileNames().stream().map(folder::resolve).toList();
  }

  private static PartWriter writer(PointSet set, Cores cores, Disks disks, int wanted) {
    PartWriter writer = new PartWriter(set.space(), List.of(KEPT));
    List<PointSet.Point> shuffled = new ArrayList<>(set.points());
    Collections.shuffle(shuffled, new Random(wanted));
    for (PointSet.Point p : shuffled) {
      cores.route(
          disks.metric(),
          p.x(),
          p.y(),
          (part, owns) -> {
            if (part == wanted) {
              writer.add(
                  new PartPoint(p.id(), p.x(), p.y(), p.weight(), new String[] {"v" + p.id()}),
                  owns);
            }
          });
    }
    return writer;
  }

  private static BuildOptions options(
      BigDecimal distance, OptionalLong budget, int tileSize, OptionalInt mostSolved) {
    return new BuildOptions(
        distance,
        Layout.STEPS,
        budget,
        1,
        tileSize,
        done -> {},
        OptionalInt.empty(),
        mostSolved,
        Map.of(),
        warning -> {});
  }
}
