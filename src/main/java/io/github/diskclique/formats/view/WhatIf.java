package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.UnknownIdException;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.query.PointData;
import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.view.Views;
import io.github.diskclique.internal.work.Deadline;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code --without} and {@code --at}: a finder as it would be after a change. */
public final class WhatIf {
  /** The id of the point that {@link #at} adds. A question for it never means an older point. */
  public static final String NEW_ID = "new";

  private WhatIf() {}

  /**
   * Returns a view without the points of some ids, or with none, the finder itself.
   *
   * @throws UnknownIdException if no point has one of them
   */
  public static <F extends CliqueFinder> F without(F finder, List<String> ids) {
    if (ids.isEmpty()) {
      return finder;
    }
    View view = Views.of(finder);
    for (String id : ids) {
      if (lacks(finder, id)) {
        throw new UnknownIdException(id);
      }
    }
    return Views.showing(finder, view.edit(new LinkedHashSet<>(ids), List.of()));
  }

  public static boolean lacks(CliqueFinder finder, String id) {
    return Views.of(finder).engine().pointsWithId(id, Deadline.NONE).isEmpty();
  }

  /**
   * Returns a view with one more point, of weight 1, at {@code X,Y} or {@code X,Y,R}.
   *
   * @throws InvalidInputException if the text is no position, or lacks R where radii differ
   */
  public static <F extends CliqueFinder> F at(F finder, String place) {
    View view = Views.of(finder);
    Disks disks = view.engine().source().disks();
    if (disks.areBalls()) {
      throw new InvalidInputException("the points are balls, and a new one would need a height");
    }
    Circle disk = Circle.parseWithOptionalRadius(place, finder.space());
    if (Double.isNaN(disk.radius()) && disks.haveOwnRadii()) {
      throw new InvalidInputException("each disk has its own radius, so give X,Y,R");
    }
    PointData point =
        new PointData(NEW_ID, disk.x(), disk.y(), Double.NaN, disk.radius(), 1, Map.of());
    return Views.showing(finder, view.edit(Set.of(), List.of(view.checkAddition(point))));
  }
}
