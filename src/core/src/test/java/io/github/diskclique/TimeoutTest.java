package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.points.PointList;
import io.github.diskclique.internal.points.Tiling;
import io.github.diskclique.internal.query.Engine;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.work.SearchSettings;
import io.github.diskclique.testing.DataSet;
import io.github.diskclique.testing.Sample;
import io.github.diskclique.testing.SearchSpy;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A time-out counts the search alone, and wastes nothing that a later question needs. */
class TimeoutTest {
  private static final Duration LIMIT = Duration.ofMillis(700);

  @TempDir Path folder;

  @Test
  void timeThatTheCallerSpendsDoesNotCount() throws Exception {
    Path path = Sample.planar(40, 1).write(folder.resolve("a.dcq"), Layout.STEPS);
    CliqueIndex index = CliqueIndex.open(path);
    List<Clique> all = index.cliques(Region.everywhere()).toList();

    Iterator<Clique> slowly = index.withTimeout(LIMIT).cliques(Region.everywhere()).iterator();
    List<Clique> found = new ArrayList<>(List.of(slowly.next()));
    Thread.sleep(LIMIT.toMillis() + 50);
    slowly.forEachRemaining(found::add);
    assertThat(found).isEqualTo(all);
  }

  /**
   * Each search takes a quarter of the time allowed. On a busy machine one may use it all up alone,
   * which shows nothing, so the list is asked again with more.
   */
  @Test
  void theSearchesOfAStreamShareOneTimeOut() {
    CliqueSolver solver = DataSet.uniform(40, 1).solver(0.1);
    for (long limit = 100_000_000; ; limit *= 2) {
      long quarter = limit / 4;
      Stream<Clique> list =
          solver.withTimeout(Duration.ofNanos(limit)).cliques(Region.everywhere());
      AtomicLong searchBegan = new AtomicLong(System.nanoTime());
      Runnable questions = () -> list.forEach(clique -> searchBegan.set(System.nanoTime()));
      LongPredicate dawdles =
          check -> {
            LockSupport.parkNanos(searchBegan.get() + quarter - System.nanoTime());
            return false;
          };

      assertThatThrownBy(() -> SearchSpy.ask(questions, dawdles)).hasMessageContaining("timed out");
      if (System.nanoTime() - searchBegan.get() < limit) {
        return;
      }
    }
  }

  /** So few sites are read once, and each later clique is found with no graph. */
  @Test
  void aListThatHasReadAllItsSitesStillStops() {
    Iterator<Clique> list =
        DataSet.uniform(40, 1).solver(0.3).cliques(Region.everywhere()).iterator();
    list.next();
    assertThatThrownBy(() -> SearchSpy.ask(list::next, check -> true))
        .isInstanceOf(SearchStoppedException.class);
  }

  /** The first size is read in place, and the second on a thread of its own. */
  @ParameterizedTest
  @ValueSource(ints = {2_000, 70_000})
  void idsAreReadOnceHoweverManyQuestionsTimeOut(int count) {
    PointList points = new PointList(Space.PLANAR, Long.MAX_VALUE);
    IntStream.range(0, count).forEach(i -> points.add("p" + i, i, 0, 1));
    Tiling tiling = new Tiling(points, BigDecimal.ONE, 64, 1);
    AtomicLong walks = new AtomicLong();
    SiteSource counted =
        (SiteSource)
            java.lang.reflect.Proxy.newProxyInstance(
                SiteSource.class.getClassLoader(),
                new Class<?>[] {SiteSource.class},
                (proxy, method, arguments) -> {
                  boolean all = arguments != null && SiteFilter.EVERYTHING.equals(arguments[0]);
                  walks.addAndGet(all && method.getName().equals("forEachTile") ? 1 : 0);
                  return method.invoke(tiling, arguments);
                });
    CliqueSolver solver =
        new CliqueSolver(
            View.of(Engine.of(counted, Bounds.BY_WEIGHT, null)),
            new SpaceWarnings(Space.PLANAR),
            SearchSettings.DEFAULT);

    for (int i = 0; i < 5; i++) {
      assertThatThrownBy(
              () ->
                  solver
                      .withTimeout(Duration.ofNanos(1))
                      .maximumCliqueContaining("p7", Region.everywhere()))
          .isInstanceOf(SearchStoppedException.class);
    }
    assertThat(solver.maximumCliqueContaining("p7", Region.everywhere()).ids()).contains("p7");
    assertThat(walks).hasValue(1);
  }
}
