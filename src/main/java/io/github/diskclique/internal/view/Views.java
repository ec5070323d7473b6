package io.github.diskclique.internal.view;

import io.github.diskclique.internal.query.Engines;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the command line and the map filter and edit any finder, a solver too, and by more than the
 * public API shows: by the numbers of points, and into many categories at once.
 */
public final class Views {
  /** The way into a {@code CliqueFinder}, which lies above this package. */
  public interface Access {
    View viewOf(Object finder);

    Object showing(Object finder, View view);
  }

  private static volatile @Nullable Access access;

  private Views() {}

  /** Called once, by the public API as it loads. */
  public static void register(Access toFinders) {
    access = toFinders;
    Engines.register(finder -> toFinders.viewOf(finder).engine());
  }

  /** Returns what a {@code CliqueFinder} answers from. */
  public static View of(Object finder) {
    return Objects.requireNonNull(access).viewOf(finder);
  }

  /** Returns a finder of the same class and settings, which answers from another view. */
  @SuppressWarnings("unchecked")
  public static <F> F showing(F finder, View view) {
    return (F) Objects.requireNonNull(access).showing(finder, view);
  }
}
