package io.github.diskclique;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Reads an index by index-format.md alone, with none of the library's code. */
final class MinimalReader {
  private static final Set<String> KNOWN =
      Set.of(
          "IDS ", "SITE", "STEP", "TREE", "TABL", "RADI", "HUBS", "MEMB", "UNSV", "HGHT", "TIME",
          "PTIM", "FRST");

  private final Map<String, Integer> firstBlocks = new HashMap<>();
  private int sheets;
  private int unsolvedSites;
  private boolean ownRadii;
  private Duration within;
  private final ByteBuffer file;
  private final int pointCount;
  private final int siteCount;
  private final int tileSize;
  private final int weightBytes;
  private final int idBlocks;
  private final int tiles;

  MinimalReader(byte[] bytes) {
    file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(HexFormat.of().formatHex(bytes, 0, 8)).isEqualTo("894443510d0a1a0a");
    assertThat(version()).isIn(1, 2);
    assertThat(file.getLong(16)).isEqualTo(bytes.length);
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, file.getInt(12) - 4);
    assertThat(file.getInt(file.getInt(12) - 4)).isEqualTo((int) crc.getValue());
    pointCount = file.getInt(96);
    siteCount = file.getInt(100);
    tileSize = file.getInt(120);
    weightBytes = width(file.getLong(112));
    idBlocks = (pointCount + 127) / 128;
    tiles = (siteCount + tileSize - 1) / tileSize;
    if (version() == 2) {
      readSections();
    }
  }

  int version() {
    return file.getInt(8);
  }

  private void readSections() {
    int at = 168 + file.getInt(164);
    at += 4 + file.getInt(at);
    for (int left = file.getInt(at), entry = at + 4; left > 0; left--, entry += 16) {
      String tag = UTF_8.decode(file.slice(entry, 4)).toString();
      assertThat(file.getInt(entry + 4) == 0 || KNOWN.contains(tag)).as(tag).isTrue();
      if (file.getInt(entry + 12) > 0) {
        firstBlocks.put(tag, file.getInt(entry + 8));
      }
      sheets = tag.equals("SHET") ? file.getInt(entry + 12) : sheets;
    }
    ownRadii = has("RADI");
    unsolvedSites = has("UNSV") ? file.getInt(at + 4 + 16 * file.getInt(at) + 4) : 0;
    int timesAt = at + 4 + 16 * file.getInt(at) + (has("UNSV") ? 8 : 4);
    within = has("TIME") ? Duration.ofMillis((long) file.getDouble(timesAt + 16)) : null;
  }

  int unsolvedSites() {
    return unsolvedSites;
  }

  /** Whether the table of sections, which version 1 lacks, gives this one any blocks. */
  boolean has(String tag) {
    return firstBlocks.containsKey(tag);
  }

  /** Returns one of a section's blocks. */
  private ByteBuffer block(String tag, int index) {
    if (version() == 2) {
      return block(firstBlocks.get(tag) + index);
    }
    return block(
        switch (tag) {
          case "IDS " -> index;
          case "SITE" -> idBlocks + 2 * index;
          case "STEP" -> idBlocks + 2 * index + 1;
          case "TREE" -> idBlocks + 2 * tiles;
          default -> idBlocks + 2 * tiles + 1 + index;
        });
  }

  List<String> ids() {
    return IntStream.range(0, idBlocks)
        .boxed()
        .flatMap(number -> texts(block("IDS ", number), 0, pointsIn(number)).stream())
        .toList();
  }

  /** Returns the points that the id table offers for an id. */
  List<Integer> candidatesFor(String id) {
    CRC32C crc = new CRC32C();
    crc.update(id.getBytes(UTF_8));
    ByteBuffer bucket = block("IDHT", (int) ((crc.getValue() * idBlocks) >> 32));
    List<Integer> points = new ArrayList<>();
    for (int at = 0; at < bucket.limit(); at += 1 + width(siteCount)) {
      if (bucket.get(at) == (byte) crc.getValue()) {
        int site = (int) unsigned(bucket, at + 1, width(siteCount));
        ByteBuffer block = block("SITE", site / tileSize);
        int n = sitesIn(site / tileSize);
        int endsAt = n * (16 + weightBytes);
        int endAt = endsAt + 4 * (site % tileSize);
        IntStream.range(endAt == endsAt ? 0 : block.getInt(endAt - 4), block.getInt(endAt))
            .forEach(slot -> points.add(block.getInt(endsAt + 4 * (n + slot))));
      }
    }
    return points;
  }

  Map<String, String> attributes(int point) {
    List<String> names = texts(block("ATTR", 0), 2, block("ATTR", 0).getChar(0));
    ByteBuffer block = block("ATTR", 1 + point / 128);
    Map<String, String> attributes = new HashMap<>();
    for (int column = 0; column < block.getChar(0); column++) {
      int at = block.getInt(2 + 4 * column);
      int count = (int) unsigned(block, at, 1);
      int code = count == 0 ? 0 : (int) unsigned(block, at + 1 + point % 128, 1);
      if (code > 0) {
        attributes.put(
            names.get(column), texts(block, at + 1 + pointsIn(point / 128), count).get(code - 1));
      }
    }
    return attributes;
  }

  private int pointsIn(int idBlock) {
    return Math.min(128, pointCount - 128 * idBlock);
  }

  private static List<String> texts(ByteBuffer block, int start, int count) {
    List<String> texts = new ArrayList<>();
    for (int i = 0, at = start + 2 * count; i < count; at += block.getChar(start + 2 * i++)) {
      texts.add(UTF_8.decode(block.slice(at, block.getChar(start + 2 * i))).toString());
    }
    return texts;
  }

  PointSet points() {
    List<Point> points = new ArrayList<>();
    boolean weighted = file.getLong(104) != pointCount;
    for (int tile = 0; tile < tiles; tile++) {
      ByteBuffer block = block("SITE", tile);
      int n = sitesIn(tile);
      int endsAt = n * (16 + weightBytes);
      int p = block.getInt(endsAt + 4 * (n - 1));
      for (int site = 0, slot = 0; site < n; site++) {
        for (; slot < block.getInt(endsAt + 4 * site); slot++) {
          points.add(
              new Point(
                  block.getInt(endsAt + 4 * (n + slot)),
                  block.getDouble(8 * site),
                  block.getDouble(8 * (n + site)),
                  weighted
                      ? unsigned(block, endsAt + 4 * (n + p) + weightBytes * slot, weightBytes)
                      : 1,
                  has("HGHT") ? block("HGHT", tile).getDouble(8 * site) : Double.NaN,
                  ownRadii ? block("RADI", tile).getDouble(8 * site) : Double.NaN,
                  time(tile, site, slot)));
        }
      }
    }
    points.sort(Comparator.comparingInt(Point::number));
    String distance = UTF_8.decode(file.slice(168, file.getInt(164))).toString();
    return new PointSet(
        file.getInt(160) == 1 ? Space.WGS84 : Space.PLANAR,
        Double.parseDouble(distance),
        points,
        within);
  }

  private Instant time(int tile, int place, int slot) {
    if (has("TIME")) {
      return Instant.ofEpochMilli((long) block("TIME", tile).getDouble(8 * place));
    }
    return has("PTIM")
        ? Instant.ofEpochMilli((long) block("PTIM", tile).getDouble(8 * slot))
        : null;
  }

  /** Answers a window that does not cross the antimeridian. */
  long cliqueNumber(double[] window) {
    if (file.getInt(124) == 1) {
      return tableCell(window);
    }
    if (has("FRST")) {
      return byFirsts(window);
    }
    if (ownRadii) {
      return byHubs(window);
    }
    long best = 0;
    long bound = 0;
    ByteBuffer tree = block("TREE", 0);
    for (int node = 0; node < tree.limit(); node += 96) {
      if (tree.getInt(node + 76) == 0) {
        long[] bestAndBound = searchTile(tree.getInt(node + 80), window);
        best = Math.max(best, bestAndBound[0]);
        bound = Math.max(bound, bestAndBound[1]);
      }
    }
    return bound <= best ? best : solve(window);
  }

  private long byFirsts(double[] window) {
    int width = width(file.getLong(104));
    long best = 0;
    long bound = 0;
    for (int site = 0; site < siteCount; site++) {
      ByteBuffer block = block("FRST", site / tileSize);
      int membersAt = width * sitesIn(site / tileSize);
      long weight = unsigned(block, width * (site % tileSize), width);
      List<Integer> members =
          membersAt == block.limit()
              ? List.of()
              : members(block.slice(membersAt, block.limit() - membersAt), site % tileSize);
      if (!members.isEmpty()) {
        assertThat(members).contains(site);
        assertThat(members.stream().mapToLong(this::weightOf).sum()).isEqualTo(weight);
      }
      Predicate<Integer> isInside = member -> holds(window, at(member).x, at(member).y);
      best =
          !members.isEmpty() && members.stream().allMatch(isInside) ? Math.max(best, weight) : best;
      bound = isInside.test(site) ? Math.max(bound, weight) : bound;
    }
    return bound <= best ? best : solve(window);
  }

  /** Checks each stored clique against its members on the way. */
  private long byHubs(double[] window) {
    ByteBuffer tree = block("HUBS", 0);
    boolean wide = file.getInt(160) == 1 && window[2] - window[0] > 320;
    long best = 0;
    long bound = tree.limit() == 0 ? Long.MAX_VALUE : 0;
    for (int node = 0; node < tree.limit(); node += 96) {
      if (tree.getInt(node + 76) == 0) {
        long weight = tree.getLong(node);
        double[] hubs = doubles(tree, node + 8, 4);
        double[] box = doubles(tree, node + 40, 4);
        if (Double.isFinite(box[0])) {
          checkClique(tree.getInt(node + 80), weight, box);
        }
        if (holdsClique(window, box)) {
          best = Math.max(best, weight);
        }
        boolean across = wide || (hubs[0] <= window[2] && window[0] <= hubs[2]);
        if (across && hubs[1] <= window[3] && window[1] <= hubs[3]) {
          bound = Math.max(bound, weight);
        }
      }
    }
    return bound <= best ? best : solve(window);
  }

  private void checkClique(int clique, long weight, double[] box) {
    List<Integer> members = members(block("MEMB", clique / 32), clique % 32);
    Envelope bounds = new Envelope();
    members.forEach(site -> bounds.expandToInclude(at(site)));
    assertThat(members.stream().mapToLong(this::weightOf).sum()).isEqualTo(weight);
    assertThat((Object) bounds).isEqualTo(new Envelope(box[0], box[2], box[1], box[3]));
  }

  private static List<Integer> members(ByteBuffer block, int clique) {
    ByteBuffer gaps = block.order(ByteOrder.LITTLE_ENDIAN).duplicate();
    gaps.limit(block.getInt(4 * clique + 4)).position(block.getInt(4 * clique));
    List<Integer> members = new ArrayList<>();
    for (int site = 0; gaps.hasRemaining(); members.add(site)) {
      for (int shift = 0, piece = -1; piece < 0; shift += 7) {
        piece = gaps.get();
        site += (piece & 0x7f) << shift;
      }
    }
    return members;
  }

  private Coordinate at(int site) {
    ByteBuffer sites = block("SITE", site / tileSize);
    int n = sitesIn(site / tileSize);
    return new Coordinate(
        sites.getDouble(8 * (site % tileSize)), sites.getDouble(8 * (n + site % tileSize)));
  }

  private long weightOf(int site) {
    int at = 16 * sitesIn(site / tileSize) + weightBytes * (site % tileSize);
    return unsigned(block("SITE", site / tileSize), at, weightBytes);
  }

  private long solve(double[] window) {
    BruteForce solver = new BruteForce(points());
    return solver.best(solver.select(point -> holds(window, point.x(), point.y())));
  }

  /** Answers a window with no search, if the squares fit in it and cover every tile. */
  OptionalLong bySquares(double[] window) {
    if (sheets == 0 || !block("SHTR", 1).equals(ByteBuffer.allocate((tiles + 7) / 8))) {
      return OptionalLong.empty();
    }
    long best = 0;
    for (int tile = 0; tile < tiles; tile++) {
      best = Math.max(best, searchTile(tile, window)[0]);
    }
    for (int number = 0; number < sheets; number++) {
      MinimalSheet sheet = new MinimalSheet(block("SHET", number));
      if (!sheet.fitsIn(window) || sheet.best(window) < 0) {
        return OptionalLong.empty();
      }
      best = Math.max(best, sheet.best(window));
    }
    return OptionalLong.of(best);
  }

  private long[] searchTile(int tile, double[] window) {
    ByteBuffer sites = block("SITE", tile);
    ByteBuffer block = block("STEP", tile);
    long best = 0;
    long bound = 0;
    int at = 12 + 4 * block.getInt(0);
    for (int group = 0; group < block.getChar(10); group++, at += 48) {
      double[] box = doubles(block, at + 16, 4);
      if (holdsClique(window, box)) {
        best = Math.max(best, block.getLong(at));
      }
      for (int place = 0, n = sitesIn(tile); place < n; place++) {
        if ((block.getLong(at + 8) >>> place & 1) == 1
            && holds(window, sites.getDouble(8 * place), sites.getDouble(8 * (n + place)))) {
          bound = Math.max(bound, block.getLong(at));
        }
      }
    }
    int g = block.getChar(4);
    at += g * (6 + weightBytes);
    int[] across = snap(doubles(block, at, g), window[0], window[2]);
    int[] up = snap(doubles(block, at + 8 * g, g), window[1], window[3]);
    int[] lanes = {g - 1 - across[0], up[1], across[1], g - 1 - up[0]};
    return new long[] {
      Math.max(best, bestStep(block, at + 16 * g, block.getChar(8), lanes)), bound
    };
  }

  private static long bestStep(ByteBuffer block, int nodesAt, int nodeCount, int[] lanes) {
    int bits = block.get(6);
    int stepWeightBytes = block.get(7);
    long best = 0;
    for (int node = nodesAt; node < nodesAt + 32 * nodeCount; node += 32) {
      int target = node + block.getInt(node + 24);
      best = Math.max(best, bestStep(block, target, block.getChar(node + 28), lanes));
      for (int step = 0; step < block.getChar(node + 30); step++) {
        int at = target + step * (bits / 2 + stepWeightBytes);
        long rectangle = unsigned(block, at, bits / 2);
        if (IntStream.range(0, 4)
            .allMatch(i -> (rectangle >>> (i * bits)) % (1 << bits) <= lanes[i])) {
          best = Math.max(best, unsigned(block, at + bits / 2, stepWeightBytes));
        }
      }
    }
    return best;
  }

  private long tableCell(double[] window) {
    int columns = file.getInt(128);
    int rows = file.getInt(132);
    ByteBuffer grid = block("TABL", 0);
    int[] across = snap(doubles(grid, 0, columns), window[0], window[2]);
    int[] up = snap(doubles(grid, 8 * columns, rows), window[1], window[3]);
    if (across[0] > across[1] || up[0] > up[1]) {
      return 0;
    }
    int cell =
        (tri(columns - 1 - across[0]) + across[1] - across[0]) * tri(rows) + tri(up[1]) + up[0];
    int width = width(file.getLong(104));
    return unsigned(block("TABL", 1 + cell / 65_536), cell % 65_536 * width, width);
  }

  private ByteBuffer block(int number) {
    int entry = file.limit() - 16 * (file.getInt(24) - number);
    ByteBuffer block = file.slice((int) file.getLong(entry), file.getInt(entry + 8));
    CRC32C crc = new CRC32C();
    crc.update(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(0, number));
    crc.update(block.duplicate());
    assertThat(file.getInt(entry + 12)).isEqualTo((int) crc.getValue());
    return block.order(ByteOrder.LITTLE_ENDIAN);
  }

  private int sitesIn(int tile) {
    return Math.min(tileSize, siteCount - tile * tileSize);
  }

  private static int[] snap(double[] lines, double min, double max) {
    return new int[] {
      (int) Arrays.stream(lines).filter(line -> line < min).count(),
      (int) Arrays.stream(lines).filter(line -> line <= max).count() - 1
    };
  }

  /** An infinite box marks a mere bound. */
  static boolean holdsClique(double[] window, double[] box) {
    return Double.isFinite(box[0])
        && holds(window, box[0], box[1])
        && holds(window, box[2], box[3]);
  }

  private static boolean holds(double[] window, double x, double y) {
    return window[0] <= x && x <= window[2] && window[1] <= y && y <= window[3];
  }

  private static double[] doubles(ByteBuffer block, int at, int count) {
    return IntStream.range(0, count).mapToDouble(i -> block.getDouble(at + 8 * i)).toArray();
  }

  private static long unsigned(ByteBuffer block, int at, int width) {
    return IntStream.range(0, width).mapToLong(i -> (block.get(at + i) & 0xffL) << (8 * i)).sum();
  }

  private static int width(long value) {
    return value < 256 ? 1 : 1 + width(value >>> 8);
  }

  private static int tri(int k) {
    return k * (k + 1) / 2;
  }
}
