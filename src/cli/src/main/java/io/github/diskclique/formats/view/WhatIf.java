package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueEditor;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Disk;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.UnknownIdException;
import java.util.List;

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
  public static CliqueFinder without(CliqueFinder finder, List<String> ids) {
    if (ids.isEmpty()) {
      return finder;
    }
    for (String id : ids) {
      if (!finder.contains(id)) {
        throw new UnknownIdException(id);
      }
    }
    if (finder.hasHeights()) {
      return finder.filter(point -> !ids.contains(point.id()));
    }
    CliqueEditor<?> editor = finder.edit();
    ids.stream().distinct().forEach(editor::remove);
    return editor.apply();
  }

  /**
   * Returns a new point, of weight 1, at {@code X,Y} or {@code X,Y,R}.
   *
   * @throws InvalidInputException if the text is no position, or lacks R where radii differ
   */
  public static Disk at(CliqueFinder finder, String place) {
    if (finder.hasHeights()) {
      throw new InvalidInputException("the points are balls, and a new one would need a height");
    }
    Circle circle = Circle.parseWithOptionalRadius(place, finder.space());
    if (Double.isNaN(circle.radius()) && finder.hasOwnRadii()) {
      throw new InvalidInputException("each disk has its own radius, so give X,Y,R");
    }
    Disk.checkPosition(finder.space(), circle.x(), circle.y());
    Disk disk = Disk.at(NEW_ID, circle.x(), circle.y());
    return Double.isNaN(circle.radius()) ? disk : disk.withRadius(circle.radius());
  }
}
