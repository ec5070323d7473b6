package io.github.diskclique;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.work.SearchSettings;
import java.time.Duration;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers every question without an index: for equal disks, disks with their own radii, or balls.
 * Immutable, and safe for any number of threads.
 *
 * <pre>{@code
 * Clique clique =
 *     CliqueSolver.builder(Space.WGS84)
 *         .add(Disk.at("tower-1", 26.72, 58.38).withRadius(900))
 *         .add(Disk.at("tower-2", 26.73, 58.37).withRadius(1500))
 *         .build()
 *         .maximumClique();
 * }</pre>
 *
 * <p>A question throws {@link LimitExceededException} if {@link Method#SLAB} is forced on a region
 * that has too many classes.
 */
public final class CliqueSolver extends CliqueFinder {
  /**
   * How to search. Every method is exact. A <i>class</i> is the points of one radius on one plane:
   * a wall if they have one, or else a height.
   */
  public enum Method {
    /**
     * {@code SLAB} for balls of up to 6 classes on one plane or 2 on two; otherwise {@code
     * GENERAL}.
     */
    AUTO,
    /** Keil and Mondal's slabs. Polynomial for a fixed number of classes; takes up to 12. */
    SLAB,
    /**
     * A best-first search for any radii and positions. On equal disks it falls back on slabs, and
     * so is polynomial too.
     */
    GENERAL
  }

  private final View view;

  CliqueSolver(View view, SpaceWarnings warnings, SearchSettings settings) {
    super(warnings, view.engine().source().bounds(), view.engine().source().pointCount(), settings);
    this.view = view;
  }

  /** Returns a builder for a solver of points in this space. */
  public static CliqueSolverBuilder builder(Space space) {
    return new CliqueSolverBuilder(space);
  }

  @Override
  public CliqueSolver withTimeout(Duration timeout) {
    return new CliqueSolver(view, warnings, settings.withTimeout(timeout));
  }

  @Override
  public CliqueSolver withThreads(int threads) {
    return new CliqueSolver(view, warnings, settings.withThreads(threads));
  }

  @Override
  public CliqueSolver withProgress(DoubleConsumer listener) {
    return new CliqueSolver(view, warnings, settings.withProgress(listener));
  }

  @Override
  public CliqueSolver filter(Predicate<? super Member> test) {
    return showing(view().filter(test));
  }

  @Override
  public <K> Map<K, CliqueSolver> groupBy(Function<? super Member, ? extends @Nullable K> keyOf) {
    return view().groupBy(keyOf, this::showing);
  }

  @Override
  public CliqueEditor<CliqueSolver> edit() {
    return new CliqueEditor<>(this, this::showing);
  }

  /** Returns the method that questions about a region use, which is never {@code AUTO}. */
  public Method methodFor(Region region) {
    Area area = areaOf(region);
    boolean slab = engine(region, area).methodFor(area) == LocalSearch.Kind.SLAB;
    return slab ? Method.SLAB : Method.GENERAL;
  }

  @Override
  public String toString() {
    return "CliqueSolver of " + pointCount() + " points in " + space();
  }

  @Override
  View view() {
    return view;
  }

  @Override
  CliqueSolver showing(View other) {
    return new CliqueSolver(other, warnings, settings);
  }
}
