package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.PointSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/** Reads a folder of parts by index-format.md alone, with none of the library's code. */
final class MinimalFolderReader {
  private record Part(
      double[] core, int ownPoints, long bestWeight, double[] bestBox, MinimalReader file) {}

  private final List<Part> parts = new ArrayList<>();

  MinimalFolderReader(Path folder) throws IOException, NoSuchAlgorithmException {
    byte[] bytes = Files.readAllBytes(folder.resolve("manifest"));
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(HexFormat.of().formatHex(bytes, 0, 12)).isEqualTo("895052540d0a1a0a01000000");
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - 4);
    assertThat(in.getInt(bytes.length - 4)).isEqualTo((int) crc.getValue());
    int at = 16;
    for (int number = 0; number < in.getInt(12); number++) {
      byte[] header = Arrays.copyOfRange(bytes, at + 88, at + 88 + in.getInt(at + 100));
      String hash =
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(header), 0, 12);
      byte[] file =
          Files.readAllBytes(
              folder.resolve(String.format(Locale.ROOT, "part-%05d-%s.dcq", number, hash)));
      assertThat(file).startsWith(header);
      Part part =
          new Part(
              box(in, at),
              in.getInt(at + 32),
              in.getLong(at + 48),
              box(in, at + 56),
              new MinimalReader(file));
      List<PointSet.Point> own = part.file.points().points().subList(0, part.ownPoints);
      assertThat(own.stream().map(p -> List.of(p.x(), p.y())).distinct())
          .hasSize(in.getInt(at + 36));
      assertThat(own.stream().mapToLong(PointSet.Point::weight).sum())
          .isEqualTo(in.getLong(at + 40));
      parts.add(part);
      at += 88 + header.length;
    }
    assertThat(at).isEqualTo(bytes.length - 4);
  }

  /** Returns the points, whose ids must be their numbers. */
  PointSet points() {
    List<PointSet.Point> all = new ArrayList<>();
    for (Part part : parts) {
      List<String> ids = part.file.ids();
      for (PointSet.Point p : part.file.points().points()) {
        assertThat(holds(part.core, p.x(), p.y())).isEqualTo(p.number() < part.ownPoints);
        if (p.number() < part.ownPoints) {
          all.add(
              new PointSet.Point(Integer.parseInt(ids.get(p.number())), p.x(), p.y(), p.weight()));
        }
      }
    }
    all.sort(Comparator.comparingInt(PointSet.Point::number));
    PointSet first = parts.get(0).file.points();
    return new PointSet(first.space(), first.distance(), all);
  }

  long cliqueNumber(double[] window) {
    long best = 0;
    for (Part part : parts) {
      double[] core = part.core;
      if (MinimalReader.holdsClique(window, part.bestBox)) {
        best = Math.max(best, part.bestWeight);
      } else if (core[0] <= window[2]
          && core[1] <= window[3]
          && core[2] >= window[0]
          && core[3] >= window[1]) {
        best = Math.max(best, part.file.cliqueNumber(window));
      }
    }
    return best;
  }

  private static boolean holds(double[] box, double x, double y) {
    return x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
  }

  private static double[] box(ByteBuffer in, int at) {
    return IntStream.range(0, 4).mapToDouble(i -> in.getDouble(at + 8 * i)).toArray();
  }
}
