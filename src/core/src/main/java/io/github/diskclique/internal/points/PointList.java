package io.github.diskclique.internal.points;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Axes;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.store.IdBlock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The points given to a builder, checked and in input order. Either all have a height or none does,
 * and likewise a time and a wall. Not thread-safe.
 */
public final class PointList {
  /** Past this many bytes of ids, or of positions, an index's builder keeps them on disk. */
  public static final long HEAP_LIMIT = 32 << 20;

  private static final int POINTS_PER_RECORD = 1024;
  private static final int PLAIN_RECORD = 2 * Double.BYTES + Long.BYTES;
  private static final int DETAILS = 3 * Double.BYTES + Integer.BYTES;

  /**
   * Takes a point as a site of its own, numbered by its place in the input. Its radius is NaN if it
   * was given none, and it has its time whether or not there is a span.
   */
  interface PointVisitor {
    void accept(Site point);
  }

  private final Space space;
  private final Spill idBlocks;
  private final Spill positions;
  private final AttributeList attributeList;
  private final List<String> recentIds = new ArrayList<>();
  private ByteBuffer recentPositions = ByteBuffer.allocate(0);
  private final Map<String, Integer> walls = new LinkedHashMap<>();
  private boolean hasHeights;
  private boolean hasTimes;
  private double within = Double.NaN;
  private final DoubleSummaryStatistics ownRadii = new DoubleSummaryStatistics();

  /** From this point on, a record holds more than a position and a weight. */
  private int firstDetailed = Integer.MAX_VALUE;

  private int count;
  private long totalWeight;

  /** Keeps about so many bytes of ids on the heap, and as many of positions and of attributes. */
  public PointList(Space space, long heapLimit) {
    this.space = Objects.requireNonNull(space, "space");
    this.idBlocks = new Spill(heapLimit);
    this.positions = new Spill(heapLimit);
    this.attributeList = new AttributeList(heapLimit);
  }

  /** Makes times decide which points meet: by how many milliseconds they may differ. */
  public void within(double millis) {
    within = millis;
  }

  /** Adds one of a set of equal disks. */
  public void add(String id, double x, double y, long weight) {
    add(new Member(id, x, y, Double.NaN, null, Double.NaN, weight, Map.of()), null);
  }

  /**
   * Adds a point, or changes nothing. A height or radius of NaN is one that the point lacks.
   *
   * @throws UncheckedIOException if a temporary file cannot be written
   */
  public void add(Member point, @Nullable String wall) {
    String id = point.id();
    long weight = point.weight();
    double z = point.z();
    double radius = point.radius();
    Instant time = point.time().orElse(null);
    Map<String, String> attributes = point.attributes();
    Limits.checkId(id);
    double checkedX;
    double checkedY;
    try {
      Limits.checkRoom(count, totalWeight, weight);
      checkedX = Limits.checkX(space, point.x());
      checkedY = Limits.checkY(space, point.y());
      attributeList.check(attributes);
    } catch (InvalidInputException e) {
      throw Limits.naming(id, e);
    }
    checkLikeTheOthers(id, "a height", !Double.isNaN(z), hasHeights);
    checkLikeTheOthers(id, "a time", time != null, hasTimes);
    checkLikeTheOthers(id, "a wall", wall != null, !walls.isEmpty());
    if (wall != null && Double.isNaN(z)) {
      throw new InvalidInputException("point " + id + " is on a wall, so it needs a height");
    }
    boolean detailed =
        count > firstDetailed || !Double.isNaN(z) || !Double.isNaN(radius) || time != null;
    makeRoom(PLAIN_RECORD + (detailed ? DETAILS : 0));
    hasHeights = !Double.isNaN(z);
    hasTimes = time != null;
    recentIds.add(id);
    attributeList.add(attributes);
    recentPositions.putDouble(checkedX).putDouble(checkedY).putLong(weight);
    if (detailed) {
      firstDetailed = Math.min(firstDetailed, count);
      recentPositions.putDouble(hasHeights ? z : 0).putDouble(radius);
      recentPositions.putDouble(time == null ? 0 : (double) time.toEpochMilli());
      recentPositions.putInt(wall == null ? 0 : walls.computeIfAbsent(wall, name -> walls.size()));
    }
    if (!Double.isNaN(radius)) {
      ownRadii.accept(radius);
    }
    count++;
    totalWeight += weight;
  }

  /** Returns whether any point was given a radius. */
  public boolean hasOwnRadii() {
    return ownRadii.getCount() > 0;
  }

  Space space() {
    return space;
  }

  int count() {
    return count;
  }

  public boolean hasHeights() {
    return hasHeights;
  }

  public boolean radiiDiffer() {
    return ownRadii.getMin() < ownRadii.getMax();
  }

  long totalWeight() {
    return totalWeight;
  }

  /**
   * Returns the kind of disks that the points so far are. One radius on all of them makes them
   * equal disks.
   *
   * @param distance twice the radius of the points that have none of their own
   * @throws InvalidInputException if a ball is off its wall
   */
  Disks disks(@Nullable BigDecimal distance) {
    boolean allOwn = ownRadii.getCount() == count;
    if (distance == null && !allOwn) {
      throw new IllegalStateException("set a distance or a radius, or give each point a radius");
    }
    BigDecimal common = distance;
    if (hasOwnRadii()) {
      double radius = ownRadii.getMax();
      if (radius == 0 || ownRadii.getMin() < radius) {
        common = null;
      } else if (allOwn || radius != halfOf(distance)) {
        common = allOwn ? AsTyped.decimal(radius).multiply(BigDecimal.valueOf(2)) : null;
      }
    }
    if (!Double.isNaN(within) && !hasTimes && count > 0) {
      throw new InvalidInputException(
          "points can be within a span of time only if they have times");
    }
    Axes axes = new Axes(hasHeights, hasTimes || !Double.isNaN(within), within);
    return new Disks(space, common, axes, Wall.directions(this, walls.keySet()));
  }

  /** Returns the radius that a distance gives, or NaN for none. */
  public static double halfOf(@Nullable BigDecimal distance) {
    return distance == null ? Double.NaN : AsTyped.toDouble(distance) / 2;
  }

  /** Returns the attributes so far, as the {@linkplain AttributeBlock blocks} of a file. */
  List<ByteBuffer> attributeBlocks() {
    return attributeList.blocks();
  }

  /** Returns the ids so far, as the {@linkplain IdBlock blocks} of a file. */
  List<ByteBuffer> idBlocks() {
    return idBlocks.followedBy(IdBlock.encode(recentIds));
  }

  void forEach(PointVisitor visitor) {
    int point = 0;
    for (ByteBuffer record : positions.followedBy(recentPositions.duplicate().flip())) {
      for (ByteBuffer in = record.duplicate().order(LITTLE_ENDIAN); in.hasRemaining(); point++) {
        double x = in.getDouble();
        double y = in.getDouble();
        long weight = in.getLong();
        boolean detailed = point >= firstDetailed;
        double z = detailed ? in.getDouble() : 0;
        double radius = detailed ? in.getDouble() : Double.NaN;
        double time = detailed ? in.getDouble() : 0;
        int wall = detailed ? in.getInt() : 0;
        visitor.accept(new Site(point, x, y, z, radius, wall, time, weight));
      }
    }
  }

  private void makeRoom(int length) {
    try {
      attributeList.makeRoom();
      if (recentIds.size() == IdBlock.CAPACITY) {
        idBlocks.makeRoom();
        idBlocks.add(IdBlock.encode(recentIds));
        recentIds.clear();
      }
      if (recentPositions.remaining() < length) {
        positions.makeRoom();
        positions.add(recentPositions.flip());
        int points = Math.min(POINTS_PER_RECORD, count + 1);
        recentPositions = ByteBuffer.allocate(points * length).order(LITTLE_ENDIAN);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + e.getMessage(), e);
    }
  }

  private void checkLikeTheOthers(String id, String what, boolean present, boolean others) {
    if (count > 0 && present != others) {
      throw new InvalidInputException(
          "point " + id + (present ? " has " : " lacks ") + what + ", unlike the points before it");
    }
  }
}
