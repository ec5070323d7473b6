package io.github.diskclique.internal.solve;

import io.github.diskclique.Space;
import io.github.diskclique.internal.geometry.Limits;
import io.github.diskclique.internal.work.BadInputException;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks and collects points, in columns. A column that the points lack stays empty. */
public final class PointList {
  final Space space;
  final List<String> ids = new ArrayList<>();
  final DoubleArrayList xs = new DoubleArrayList();
  final DoubleArrayList ys = new DoubleArrayList();
  final DoubleArrayList zs = new DoubleArrayList();
  final DoubleArrayList radii = new DoubleArrayList();
  final LongArrayList weights = new LongArrayList();
  final IntArrayList walls = new IntArrayList();
  final Map<String, Integer> wallNumbers = new LinkedHashMap<>();
  private long totalWeight;

  public PointList(Space space) {
    this.space = space;
  }

  /** Adds a point, or changes nothing. A height or radius of NaN is one that the point lacks. */
  public void add(
      String id, double x, double y, double z, double radius, long weight, @Nullable String wall) {
    double checkedX = Limits.checkX(space, x);
    double checkedY = Limits.checkY(space, y);
    Limits.checkId(id);
    Limits.checkRoom(ids.size(), totalWeight, weight);
    checkLikeTheOthers(id, "a height", !Double.isNaN(z), zs);
    checkLikeTheOthers(id, "its own radius", !Double.isNaN(radius), radii);
    checkLikeTheOthers(id, "a wall", wall != null, walls);
    if (wall != null && Double.isNaN(z)) {
      throw new BadInputException("point " + id + " is on a wall, so it needs a height");
    }

    ids.add(id);
    xs.add(checkedX);
    ys.add(checkedY);
    weights.add(weight);
    totalWeight += weight;
    if (!Double.isNaN(z)) {
      zs.add(z);
    }
    if (!Double.isNaN(radius)) {
      radii.add(radius);
    }
    if (wall != null) {
      wallNumbers.putIfAbsent(wall, wallNumbers.size());
      walls.add(wallNumbers.getOrDefault(wall, 0).intValue());
    }
  }

  /** Returns a copy of the points so far, given the radius of all unless each has its own. */
  public Points snapshot(@Nullable BigDecimal commonRadius) {
    if (commonRadius == null && radii.size() < ids.size()) {
      throw new IllegalStateException("set a distance or a radius, or give each point a radius");
    }
    if (commonRadius != null && !radii.isEmpty()) {
      throw new IllegalStateException(
          "the points have their own radii, so a common distance or radius cannot be set");
    }
    return new Points(this, commonRadius);
  }

  private void checkLikeTheOthers(String id, String what, boolean present, List<?> column) {
    if (!ids.isEmpty() && present == column.isEmpty()) {
      throw new BadInputException(
          "point " + id + (present ? " has " : " lacks ") + what + ", unlike the points before it");
    }
  }
}
