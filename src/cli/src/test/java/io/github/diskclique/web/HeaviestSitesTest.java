package io.github.diskclique.web;

import static io.github.diskclique.testing.JsonText.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.Member;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class HeaviestSitesTest {
  @Test
  void listsEachPointOfAStackAndTheLightestFirst() {
    HeaviestSites sites = new HeaviestSites(new Envelope(0, 1, 0, 1), 4);
    sites.add(point(0, 0), 9);
    sites.add(point(0, 0), 8);
    sites.add(point(1e-12, 0), 2);
    assertThat(sites.toJson())
        .containsEntry("thinned", false)
        .containsEntry("points", List.of(dot(1e-12, 0, 2), dot(0, 0, 8), dot(0, 0, 9)));
  }

  @Test
  void thinsManySitesButKeepsEveryHotSpot() {
    HeaviestSites sites = new HeaviestSites(new Envelope(0, 99, 0, 99), 100);
    for (int x = 0; x < 100; x++) {
      for (int y = 0; y < 100; y++) {
        sites.add(point(x, y), x == y && x % 45 == 3 ? x : 1);
      }
    }
    List<Object> kept = at(sites.toJson(), "points");
    assertThat(sites.toJson()).containsEntry("thinned", true);
    assertThat(kept)
        .hasSizeBetween(25, 100)
        .endsWith(dot(3, 3, 3), dot(48, 48, 48), dot(93, 93, 93));
  }

  private static Member point(double x, double y) {
    return new Member("p", x, y, Double.NaN, null, 1, 1, Map.of());
  }

  private static List<Object> dot(double x, double y, long weight) {
    return List.of(x, y, "p", weight);
  }
}
