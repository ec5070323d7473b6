package io.github.diskclique.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointFileTest {
  private static final String TOWERS =
      """
      name,lon,lat,radio,users,seen
      a,4.3500,50.8500,LTE,2,01/02/2024
      b,4.3510,50.8500,LTE,3,01/03/2024
      c,4.3505,50.8501,GSM,9,13/01/2024
      d,,,LTE,1,01/02/2024
      """;

  @TempDir Path folder;

  @Test
  void readsAFileIntoAnIndex() throws IOException {
    List<String> warnings = new ArrayList<>();
    CliqueIndex index =
        file(TOWERS)
            .id("name")
            .weight("users")
            .keep("seen")
            .where("radio=LTE")
            .distance("0.25km")
            .warnings(warnings::add)
            .toIndexBuilder()
            .build();

    assertThat(index.distance()).isEqualTo(250);
    assertThat(index.maximumClique().members())
        .map(member -> member.id() + member.weight() + member.attributes())
        .containsExactly("a2{seen=01/02/2024}", "b3{seen=01/03/2024}");
    assertThat(index.properties())
        .as("a row that was left out settles the dates")
        .containsValue("dmy");
    assertThat(warnings).singleElement().asString().contains("skipped 1 row", "line 5");
  }

  @Test
  void readsBallsIntoASolver() throws IOException {
    String balls = "p;q;h;r;id\n0;0;0;1;a\n10;0;0;1;b\n10;0;5;1;c\n90;0;0;1;a\nbad;0;0;1;d\n";
    CliqueSolver solver =
        file(balls)
            .x("p")
            .y("q")
            .crs("planar")
            .xyScale(0.1)
            .z("h")
            .radiusColumn("r")
            .id("id")
            .unique("first")
            .skipInvalid()
            .warnings(warning -> {})
            .toSolverBuilder()
            .build();

    assertThat(solver.maximumClique().ids()).containsExactly("a", "b");
  }

  @Test
  void readsTextAsItsOptionsDescribeIt() throws IOException {
    String text =
        "name;at;kg;day\n# a note\n\"Ж;50.85 4.35;1.5;01/02/2024\nb;50.85 4.35;1;03/01/2024\n";
    Charset cyrillic = Charset.forName("windows-1251");
    Path path = Files.writeString(folder.resolve("points.txt"), text, cyrillic);
    PointFile file =
        PointFile.of(path)
            .encoding(cyrillic)
            .quote("none")
            .comments()
            .geometry("at")
            .axes("yx")
            .crs("wgs84")
            .id("name")
            .weight("kg")
            .weightScale(10)
            .dateOrder("mdy")
            .where("day<2024-02-01")
            .distance("1");

    assertThat(file.toSolverBuilder().build().maximumClique().members())
        .map(member -> List.of(member.id(), member.x(), member.weight()))
        .containsExactly(List.of("\"Ж", 4.35, 15L));
  }

  @Test
  void aRefusalNamesTheRowAndAnOptionButNoFlag() throws IOException {
    PointFile bad = file(TOWERS + "e,4.35,north,LTE,1,\n").distance("250");
    assertThatThrownBy(bad::toIndexBuilder)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("points.csv, line 6", "PointFile.skipInvalid")
        .hasMessageNotContaining("--");
    assertThatThrownBy(bad.strict()::toIndexBuilder)
        .hasMessageContainingAll("line 5", "PointFile.strict");
  }

  @Test
  void doubtfulInputIsRefusedUnlessAllowed() throws IOException {
    PointFile repeats = file("id,x,y\na,1,1\na,2,2\n").id("id").distance("5");
    assertThatThrownBy(repeats::toIndexBuilder).hasMessageContaining("PointFile.allow repeats");
    assertThat(repeats.allow("repeats").toIndexBuilder().build().pointCount()).isEqualTo(2);

    PointFile degrees = file("x,y\n4.3512,50.8512\n4.3634,50.8634\n").distance("250");
    assertThatThrownBy(degrees::toIndexBuilder).hasMessageContaining("look like degrees");
  }

  @Test
  void misusedOptionsAndMissingFilesAreToldApart() throws IOException {
    assertThatThrownBy(file(TOWERS)::toIndexBuilder).hasMessageContaining("PointFile.distance");
    assertThatThrownBy(file(TOWERS).distance("1").x("lon")::toIndexBuilder)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("go together");
    assertThatThrownBy(() -> file(TOWERS).axes("zx")).isInstanceOf(InvalidInputException.class);
    for (Path missing : List.of(folder.resolve("none.csv"), Path.of("-"))) {
      assertThatThrownBy(PointFile.of(missing).distance("1")::toIndexBuilder)
          .isInstanceOf(NoSuchFileException.class);
    }
  }

  private PointFile file(String text) throws IOException {
    return PointFile.of(Files.writeString(folder.resolve("points.csv"), text));
  }
}
