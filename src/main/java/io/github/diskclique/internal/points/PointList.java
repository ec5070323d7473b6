package io.github.diskclique.internal.points;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.AsTyped;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.store.IdBlock;
import io.github.diskclique.internal.work.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The points given to a builder, checked and in input order. Either all have their own radius or
 * none does, and likewise a height and a wall. Not thread-safe.
 */
public final class PointList {
  /** Past this many bytes of ids, or of positions, an index's builder keeps them on disk. */
  public static final long HEAP_LIMIT = 32 << 20;

  private static final int POINTS_PER_RECORD = 1024;

  /** Takes a point as a site of its own, numbered by its place in the input. */
  interface PointVisitor {
    void accept(Site point);
  }

  private final Space space;
  private final Spill idBlocks;
  private final Spill positions;
  private final List<String> recentIds = new ArrayList<>();
  private ByteBuffer recentPositions = ByteBuffer.allocate(0);
  private final Map<String, Integer> walls = new LinkedHashMap<>();
  private boolean hasHeights;
  private boolean hasRadii;
  private double firstRadius;
  private boolean radiiDiffer;
  private int count;
  private long totalWeight;

  /** Keeps about so many bytes of ids on the heap, and as many of positions. */
  public PointList(Space space, long heapLimit) {
    this.space = Objects.requireNonNull(space, "space");
    this.idBlocks = new Spill(heapLimit);
    this.positions = new Spill(heapLimit);
  }

  /** Adds one of a set of equal disks. */
  public void add(String id, double x, double y, long weight) {
    add(id, x, y, Double.NaN, Double.NaN, weight, null);
  }

  /**
   * Adds a point, or changes nothing. A height or radius of NaN is one that the point lacks.
   *
   * @throws UncheckedIOException if a temporary file cannot be written
   */
  public void add(
      String id, double x, double y, double z, double radius, long weight, @Nullable String wall) {
    Limits.checkId(id);
    Limits.checkRoom(count, totalWeight, weight);
    double checkedX = Limits.checkX(space, x);
    double checkedY = Limits.checkY(space, y);
    checkLikeTheOthers(id, "a height", !Double.isNaN(z), hasHeights);
    checkLikeTheOthers(id, "its own radius", !Double.isNaN(radius), hasRadii);
    checkLikeTheOthers(id, "a wall", wall != null, !walls.isEmpty());
    if (wall != null && Double.isNaN(z)) {
      throw new BadInputException("point " + id + " is on a wall, so it needs a height");
    }
    hasHeights = !Double.isNaN(z);
    hasRadii = !Double.isNaN(radius);
    makeRoom();
    firstRadius = count == 0 ? radius : firstRadius;
    radiiDiffer |= hasRadii && (radius != firstRadius || radius == 0);
    recentIds.add(id);
    recentPositions.putDouble(checkedX).putDouble(checkedY).putLong(weight);
    if (hasDetails()) {
      recentPositions.putDouble(hasHeights ? z : 0).putDouble(hasRadii ? radius : 0);
      recentPositions.putInt(wall == null ? 0 : walls.computeIfAbsent(wall, name -> walls.size()));
    }
    count++;
    totalWeight += weight;
  }

  Space space() {
    return space;
  }

  int count() {
    return count;
  }

  long totalWeight() {
    return totalWeight;
  }

  /** Returns whether the points are plain disks, which one radius on all of them leaves them. */
  boolean arePlain() {
    return !hasHeights && !radiiDiffer;
  }

  /** Returns whether a record holds more than a position and a weight. */
  private boolean hasDetails() {
    return hasHeights || hasRadii;
  }

  /**
   * Returns the kind of disks that the points so far are.
   *
   * @param distance that of all pairs, or null if each point has its own radius
   * @throws OffWallException if a ball is off its wall
   */
  Disks disks(@Nullable BigDecimal distance) {
    if (distance == null && !hasRadii && count > 0) {
      throw new IllegalStateException("set a distance or a radius, or give each point a radius");
    }
    if (distance != null && hasRadii) {
      throw new IllegalStateException(
          "the points have their own radii, so a common distance or radius cannot be set");
    }
    BigDecimal common =
        hasRadii && !radiiDiffer
            ? AsTyped.decimal(firstRadius).multiply(BigDecimal.valueOf(2))
            : distance;
    return new Disks(space, common, hasHeights, Wall.directions(this, walls.keySet()));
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
        double z = hasDetails() ? in.getDouble() : 0;
        double radius = hasDetails() ? in.getDouble() : 0;
        int wall = hasDetails() ? in.getInt() : 0;
        visitor.accept(new Site(point, x, y, z, radiiDiffer ? radius : 0, wall, weight));
      }
    }
  }

  private void makeRoom() {
    try {
      if (recentIds.size() == IdBlock.CAPACITY) {
        idBlocks.makeRoom();
        idBlocks.add(IdBlock.encode(recentIds));
        recentIds.clear();
      }
      if (!recentPositions.hasRemaining()) {
        positions.makeRoom();
        positions.add(recentPositions.flip());
        int length = 3 * Long.BYTES + (hasDetails() ? 2 * Double.BYTES + Integer.BYTES : 0);
        recentPositions = ByteBuffer.allocate(POINTS_PER_RECORD * length).order(LITTLE_ENDIAN);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write a temporary file: " + e.getMessage(), e);
    }
  }

  private void checkLikeTheOthers(String id, String what, boolean present, boolean others) {
    if (count > 0 && present != others) {
      throw new BadInputException(
          "point " + id + (present ? " has " : " lacks ") + what + ", unlike the points before it");
    }
  }
}
