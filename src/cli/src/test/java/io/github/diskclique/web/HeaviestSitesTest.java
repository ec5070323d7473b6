package io.github.diskclique.web;

import static io.github.diskclique.testing.JsonText.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class HeaviestSitesTest {
  @Test
  void listsAStackOnceAndTheLightestFirst() {
    HeaviestSites sites = new HeaviestSites(new Envelope(0, 1, 0, 1), 4);
    sites.add(0, 0, 9);
    sites.add(0, 0, 9);
    sites.add(1e-12, 0, 2);
    assertThat(sites.toJson())
        .containsEntry("thinned", false)
        .containsEntry("sites", List.of(List.of(1e-12, 0.0, 2L), List.of(0.0, 0.0, 9L)));
  }

  @Test
  void thinsManySitesButKeepsEveryHotSpot() {
    HeaviestSites sites = new HeaviestSites(new Envelope(0, 99, 0, 99), 100);
    for (int x = 0; x < 100; x++) {
      for (int y = 0; y < 100; y++) {
        sites.add(x, y, x == y && x % 45 == 3 ? x : 1);
      }
    }
    List<Object> kept = at(sites.toJson(), "sites");
    assertThat(sites.toJson()).containsEntry("thinned", true);
    assertThat(kept)
        .hasSizeBetween(25, 100)
        .endsWith(List.of(3.0, 3.0, 3L), List.of(48.0, 48.0, 48L), List.of(93.0, 93.0, 93L));
  }
}
