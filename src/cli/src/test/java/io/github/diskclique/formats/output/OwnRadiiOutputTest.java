package io.github.diskclique.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The answers of an index whose disks have their own radii. */
class OwnRadiiOutputTest {
  @TempDir Path folder;
  private Path input;
  private Path index;

  @BeforeEach
  void build() throws IOException {
    input = folder.resolve("towers.csv");
    index = folder.resolve("towers.dcq");
    Files.writeString(input, "x,y,r,w\n0,0,0,5\n3,4,5,5\n20,0,1,1\n20,0,3,1\n");
    Cli.run("build", input, "--radius-column=r", "--weight=w", "-o", index).succeeds();
  }

  @Test
  void everyFormatGivesEachRadius() {
    assertThat(query("--format=csv").out())
        .isEqualTo("group,id,x,y,weight,radius\n1,1,0,0,5,0\n1,2,3,4,5,5\n");
    assertThat(JsonText.<Object>at(query("--format=json").json(), "members", 1, "radius"))
        .isEqualTo(5L);
    assertThat(query("--format=geojson").out()).contains("\"radius\":0", "\"radius\":5");
    assertThat(query("--bbox=3,4,3,4").out()).contains("radius");
    assertThat(query("--each-point").out())
        .startsWith("id,x,y,weight,clique_weight,radius\n")
        .endsWith("4,20,0,1,2,3\n");
    assertThat(query("--each-point", "--format=json").jsonLines().get(2))
        .containsEntry("radius", 1L);
  }

  @Test
  void aPictureDrawsTheDisksBehindTheGroupAtTheirOwnSizes() {
    String svg = query("--format=svg").out();
    int from = svg.indexOf("stroke='#5c7c9c'");
    List<Double> radii =
        Pattern.compile(" r='([\\d.]+)'")
            .matcher(svg.substring(from, svg.indexOf("</g>", from)))
            .results()
            .map(found -> Double.valueOf(found.group(1)))
            .toList();
    assertThat(radii.stream().map(pixels -> Math.round(5 * pixels / radii.get(0))))
        .containsExactly(5L, 1L, 3L);
  }

  private Cli query(String... flags) {
    return Cli.run("query", index, flags).succeeds();
  }
}
