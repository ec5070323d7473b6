package io.github.diskclique.internal.query;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the command line and the map reach the engine behind a finder, which the public API does not
 * show. So they read the very file that it answers from, and never open its path again.
 */
public final class Engines {
  private static volatile @Nullable Function<Object, Engine> accessor;

  private Engines() {}

  /** Called once, by the public API as it loads. */
  public static void register(Function<Object, Engine> fromFinder) {
    accessor = fromFinder;
  }

  /** Returns the engine of a {@code CliqueFinder}. */
  public static Engine of(Object finder) {
    return Objects.requireNonNull(accessor).apply(finder);
  }
}
