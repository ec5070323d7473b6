package io.github.diskclique.internal.view;

import io.github.diskclique.internal.geometry.SiteSource;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets the command line and the map reach what lies behind a finder, which the public API does not
 * show. So they read the very file that it answers from, and never open its path again. And they
 * can filter and edit a solver too, or split a finder into many categories at once.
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
  }

  /** Returns what a {@code CliqueFinder} answers from. */
  public static View of(Object finder) {
    return Objects.requireNonNull(access).viewOf(finder);
  }

  /** Returns the sites of a {@code CliqueFinder}. */
  public static SiteSource sitesOf(Object finder) {
    return of(finder).engine().source();
  }

  /** Returns a finder of the same class and settings, which answers from another view. */
  @SuppressWarnings("unchecked")
  public static <F> F showing(F finder, View view) {
    return (F) Objects.requireNonNull(access).showing(finder, view);
  }
}
