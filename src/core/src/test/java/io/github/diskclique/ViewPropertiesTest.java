package io.github.diskclique;

import static io.github.diskclique.testing.PointSet.pick;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.internal.parts.Folders;
import io.github.diskclique.testing.BruteForce;
import io.github.diskclique.testing.PointSet;
import io.github.diskclique.testing.PointSet.Point;
import io.github.diskclique.testing.Seeds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

/** Random chains of filters and edits, with every question, against the brute force. */
class ViewPropertiesTest {
  /** A view, and which points of a fixed set it should have. Later points are added in order. */
  static final class Chain {
    final PointSet set;
    final BruteForce oracle;
    final Random random;
    final BitSet present = new BitSet();
    final BitSet labelled = new BitSet();
    int next;
    CliqueFinder view;

    Chain(PointSet set, int built, CliqueFinder index, Random random) {
      this.set = set;
      this.oracle = new BruteForce(set);
      this.random = random;
      this.next = built;
      this.view = index;
      present.set(0, built);
    }

    void step() {
      if (random.nextInt(3) == 0) {
        filter();
      } else {
        edit();
      }
    }

    void filter() {
      double share = pick(random, 0.15, 0.5, 0.9, 0.9);
      present.stream()
          .filter(point -> random.nextDouble() > share)
          .boxed()
          .toList()
          .forEach(present::clear);
      Predicate<Member> kept = member -> present.get(Integer.parseInt(member.id()));
      view =
          present.cardinality() % 2 == 0 ? view.filter(kept) : view.groupBy(kept::test).get(true);
    }

    void edit() {
      CliqueEditor<?> editor = view.edit();
      // The best clique's members are the removals that spoil what is stored.
      for (String id : view.maximumClique().ids()) {
        if (random.nextInt(4) == 0) {
          remove(editor, Integer.parseInt(id));
        }
      }
      for (int edits = random.nextInt(8); edits > 0; edits--) {
        int some = present.nextSetBit(random.nextInt(next + 1));
        if (some >= 0 && random.nextBoolean()) {
          remove(editor, some);
        } else if (next < set.points().size()) {
          editor = add(editor, set.points().get(next++));
        }
      }
      view = editor.apply();
    }

    private void remove(CliqueEditor<?> editor, int point) {
      editor.remove(Integer.toString(point));
      present.clear(point);
    }

    /** A point may first be added elsewhere, so that it is a replacement. */
    private CliqueEditor<?> add(CliqueEditor<?> editor, Point point) {
      CliqueEditor<?> latest = editor;
      if (random.nextInt(3) == 0) {
        Point elsewhere = set.randomPoint(random);
        latest.add(
            new Point(
                    point.number(),
                    elsewhere.x(),
                    elsewhere.y(),
                    1,
                    elsewhere.z(),
                    set.distance(),
                    elsewhere.time())
                .disk());
        latest = random.nextBoolean() ? latest.apply().edit() : latest;
      }
      present.set(point.number());
      labelled.set(point.number());
      return latest.add(point.disk().withAttribute("label", "v" + point.id()));
    }

    void check(CliqueFinder finder) {
      QuestionPropertiesTest.checkEveryQuestion(set, oracle, present, finder, random);
      for (int i = 0; i < 12; i++) {
        double[] w = WindowPropertiesTest.randomWindow(set, random);
        BitSet inside = oracle.select(p -> BruteForce.isInWindow(set.space(), w, p.x(), p.y()));
        inside.and(present);
        long weight = oracle.best(inside);
        assertThat(finder.cliqueNumber(w[0], w[1], w[2], w[3])).isEqualTo(weight);
        oracle.check(finder.maximumClique(w[0], w[1], w[2], w[3]), inside, weight);
      }
      if (next < set.points().size()) {
        Point extra = set.points().get(next);
        BitSet with = (BitSet) present.clone();
        with.set(next);
        Disk disk =
            Double.isNaN(extra.radius())
                ? extra.disk().withRadius(set.distance() / 2)
                : extra.disk();
        Clique clique = finder.maximumCliqueWith(disk, Region.everywhere());
        assertThat(oracle.check(clique, with, oracle.bestContaining(extra, with)).get(next))
            .isTrue();
      }
      Envelope bounds = new Envelope();
      double radius = 0;
      for (Point point : set.points()) {
        Optional<Member> member = finder.member(point.id());
        assertThat(member.isPresent()).isEqualTo(present.get(point.number()));
        if (member.isPresent()) {
          assertThat(member.get().attributes().get("label"))
              .isEqualTo(labelled.get(point.number()) ? "v" + point.id() : null);
          double own = Double.isNaN(point.radius()) ? set.distance() / 2 : point.radius();
          assertThat(member.get().radius()).isEqualTo(own);
          bounds.expandToInclude(point.x(), point.y());
          radius = Math.max(radius, own);
        }
      }
      assertThat(finder.pointCount()).isEqualTo(present.cardinality());
      assertThat((Object) finder.bounds()).isEqualTo(bounds);
      assertThat(present.isEmpty() || finder.distance() == 2 * radius).isTrue();
    }
  }

  @Property(tries = 130, seed = "13", shrinking = ShrinkingMode.OFF)
  void aChainOfViewsAndItsRebuiltFileAnswerEveryQuestion(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Layout layout = random.nextInt(8) == 0 ? Layout.TABLE : Layout.STEPS;
    int built = 1 + random.nextInt(layout == Layout.TABLE ? 20 : 60);
    PointSet equal = PointSet.any(random, built + 12);
    // Radii differ nowhere, among the added points alone, or throughout.
    int firstOwn = pick(random, built + 12, built + 12, built, layout == Layout.TABLE ? built : 0);
    PointSet set = withRadiiFrom(firstOwn, equal, random);
    PointSet first = set.first(built);
    checkChain(new Chain(set, built, RandomIndex.of(first, layout, random), random));
  }

  @Property(tries = 40, seed = "15", shrinking = ShrinkingMode.OFF)
  void aChainOfViewsOfASolverAnswersEveryQuestion(@ForAll long seed) {
    Random random = new Random(seed);
    int built = 1 + random.nextInt(50);
    PointSet set =
        withRadiiFrom(pick(random, built + 12, built, 0), PointSet.any(random, built + 12), random);
    PointSet first = set.first(built);
    checkChain(new Chain(set, built, first.solver().build(pick(random, 1, 3, 64)), random));
  }

  @Test
  void viewsOfACrowdAnswerEveryQuestion() throws IOException {
    Random random = new Random(3);
    PointSet set = PointSet.crowded(random, 120);
    PointSet first = new PointSet(set.space(), set.distance(), set.points().subList(0, 110));
    checkChain(new Chain(set, 110, RandomIndex.of(first, Layout.STEPS, random), random));
  }

  @Test
  void viewsOfAFolderOfPartsAnswerEveryQuestion(@TempDir Path root) throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(Seeds.shifted(seed * 7919L));
      int built = 1 + random.nextInt(60);
      PointSet set =
          withRadiiFrom(built + pick(random, 0, 12), PointSet.any(random, built + 12), random);
      PointSet first = set.first(built);
      Chain chain = new Chain(set, built, Folders.random(first, random, root), random);
      chain.labelled.set(0, built);
      checkChain(chain);
    }
  }

  @Property(tries = 40, seed = "14", shrinking = ShrinkingMode.OFF)
  void tiesDoNotDependOnWhatWasAskedBeforeOrByWhichThread(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    PointSet set = PointSet.any(random, 120);
    CliqueIndex index = RandomIndex.of(set, Layout.STEPS, random);
    Point added = set.randomPoint(random);
    Supplier<CliqueIndex> views =
        () ->
            index
                .filter(member -> !member.id().endsWith("7"))
                .edit()
                .remove("3")
                .add("5", added.x(), added.y())
                .apply();
    List<Region> regions =
        Stream.generate(() -> WindowPropertiesTest.randomWindow(set, random))
            .limit(12)
            .map(w -> Region.window(w[0], w[1], w[2], w[3]))
            .toList();
    CliqueIndex shared = views.get();

    assertThat(regions.parallelStream().map(r -> shared.cliques(r).limit(3).toList()).toList())
        .isEqualTo(regions.stream().map(r -> views.get().cliques(r).limit(3).toList()).toList());
  }

  static void checkChain(Chain chain) {
    CliqueFinder index = chain.view;
    Clique before = index.maximumClique();
    for (int steps = 1 + chain.random.nextInt(4); steps > 0; steps--) {
      chain.step();
      if (steps == 1 || chain.random.nextBoolean()) {
        chain.check(chain.view);
      }
    }
    if (!chain.present.isEmpty() && chain.view instanceof CliqueIndex edited) {
      chain.check(edited.toBuilder().layout(Layout.STEPS).threads(1).build());
    }
    assertThat(index.maximumClique()).isEqualTo(before);
  }

  static PointSet withRadiiFrom(int firstOwn, PointSet equal, Random random) {
    if (firstOwn == equal.points().size()) {
      return equal;
    }
    List<Point> points = new ArrayList<>(equal.withRadii(random, 3).points());
    for (Point p : equal.points().subList(0, firstOwn)) {
      points.set(
          p.number(), new Point(p.number(), p.x(), p.y(), p.weight(), p.z(), equal.distance() / 2));
    }
    return new PointSet(equal.space(), equal.distance(), points);
  }
}
