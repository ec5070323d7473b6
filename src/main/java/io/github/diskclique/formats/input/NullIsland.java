package io.github.diskclique.formats.input;

import io.github.diskclique.Clique;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import java.util.Optional;

/** Warns of points at 0, 0, which is where many programs put an unknown position. */
public final class NullIsland {
  private static final int MANY_ON_MAP = 3;
  private static final int MANY_ON_PLANE = 10;
  private static final String MEANING = "at 0, 0, which often stands for an unknown position";

  private NullIsland() {}

  /** Returns a warning if an answer on the earth has all of its members there. */
  public static Optional<String> warning(Clique answer) {
    boolean isThere =
        answer.space().crs().isPresent()
            && answer.size() > 0
            && answer.members().stream().allMatch(member -> member.x() == 0 && member.y() == 0);
    return isThere
        ? Optional.of("the answer is " + Text.count(answer.size(), "point") + " " + MEANING)
        : Optional.empty();
  }

  /** Returns a warning if so many of an input's points are too many to be there by chance. */
  static Optional<String> warning(Space space, long points) {
    return points >= (space.crs().isPresent() ? MANY_ON_MAP : MANY_ON_PLANE)
        ? Optional.of(points + " points sit " + MEANING + "; they all count")
        : Optional.empty();
  }
}
