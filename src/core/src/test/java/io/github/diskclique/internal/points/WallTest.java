package io.github.diskclique.internal.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;

class WallTest {
  @Property(tries = 2000, seed = "1")
  void calipersFindTheFarthestPair(@ForAll long seed) {
    Random random = new Random(seed);
    double thickness = new double[] {0, 1e-4, 1}[random.nextInt(3)];
    Coordinate[] positions = new Coordinate[1 + random.nextInt(random.nextBoolean() ? 6 : 80)];
    Arrays.setAll(
        positions,
        i -> {
          double along = random.nextInt(12) / 10.0;
          return new Coordinate(0.6 * along, 0.8 * along + thickness * random.nextInt(12) / 10);
        });
    double farthest = 0;
    for (Coordinate a : positions) {
      for (Coordinate b : positions) {
        farthest = Math.max(farthest, a.distance(b));
      }
    }

    assertThat(Wall.farthestPair(positions).getLength()).isCloseTo(farthest, within(1e-12));
  }

  @Example
  void aBallMayBeOffByExactlyAThousandthOfTheSpan() {
    PointList points = new PointList(Space.PLANAR, Long.MAX_VALUE);
    points.add(new Member("west", 0.1, 7.3, 0, null, 1, 1, Map.of()), "w");
    points.add(new Member("east", 10.1, 7.3, 50, null, 1, 1, Map.of()), "w");
    points.add(new Member("proud", 5, 7.31, 0, null, 1, 1, Map.of()), "w");
    assertThat(Wall.directions(points, Set.of("w"))).hasSize(1);

    points.add(new Member("off", 5, 7.2899, 0, null, 1, 1, Map.of()), "w");
    assertThatThrownBy(() -> Wall.directions(points, Set.of("w")))
        .isInstanceOfSatisfying(
            InvalidInputException.class, e -> assertThat(e.pointIndex()).hasValue(3));
  }
}
