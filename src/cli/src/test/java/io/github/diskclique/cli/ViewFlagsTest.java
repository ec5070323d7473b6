package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.formats.view.Category;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Filters, categories and what-if, which {@code query} and {@code solve} answer alike. */
class ViewFlagsTest {
  // b and c are stacked, and only c is LTE.
  private static final String CELLS =
      """
      id,x,y,radio,net
      a,0,0,LTE,10
      b,1,0,GSM,10
      c,1,0,LTE,2
      d,2,0,LTE,10
      e,9,0,GSM,2
      f,9,1,GSM,2
      """;

  @TempDir Path folder;
  private Path index;
  private Path input;

  @BeforeEach
  void build() throws IOException {
    input = Files.writeString(folder.resolve("cells.csv"), CELLS);
    index = folder.resolve("cells.dcq");
    Cli.run("build", input, "--id=id", "--distance=2", "--keep=radio,net", "-o", index).succeeds();
  }

  @Test
  void aFilterMayDropPartOfAStack() {
    assertThat(ids("--where", "radio=LTE")).containsExactly("acd");
    assertThat(ids("--where", "radio=LTE", "--where", "net>9")).containsExactly("ad");
    assertThat(ids("--where", "radio=none")).containsExactly("");
  }

  @Test
  void eachCategoryHasItsOwnAnswer() {
    assertThat(ids("--by", "radio,net")).containsExactly("ef", "b", "c", "ad");
    assertThat(ids("--by", "radio", "--top", 2)).containsExactly("ef", "b", "acd");
    assertThat(ids("--by", "radio", "--at-least", 3)).containsExactly("acd");
    assertThat(ids("--by", "radio", "--bbox", "5,0,9,9")).containsExactly("ef", "");
    assertThat(ids("--by", "net", "--where", "radio=LTE")).containsExactly("c", "ad");
    assertThat(Cli.run("query", index, "--by", "RADIO", "--format=json").jsonLines())
        .map(line -> line.get("by"))
        .containsExactly(Map.of("radio", "GSM"), Map.of("radio", "LTE"));
  }

  @Test
  void aPointIsAskedAboutInItsOwnCategory() {
    assertThat(ids("--by", "radio", "--containing", "b")).containsExactly("b");
    Cli.run("query", index, "--by", "radio", "--containing", "z").failsWith(3, "no point has");
    Cli.run("query", index, "--where", "radio=LTE", "--containing", "b")
        .failsWith(3, "--where leaves out");
  }

  @Test
  void aPointThatTheFilterDropsIsStillKnown() {
    assertThat(ids("--where", "radio=LTE", "--without", "b", "--without", "a"))
        .containsExactly("cd");
    List<String> lte = List.of("--distance=2", "--where=radio=LTE");
    Cli.run("solve", input, lte.toArray(), "--containing=2").failsWith(3, "--where leaves out");
    Cli.run("solve", input, lte.toArray(), "--without=7").failsWith(3, "no point has the id");
  }

  @Test
  void aColumnIsComparedUnderItsDecimalMark() throws IOException {
    String rows = "id;x;y;people;share\na;0;0;12.345;0.25\nb;0;1;1.234.567;1.500\nc;1;0;90;700\n";
    Files.writeString(input, rows);
    Cli.run("build", input, "--id=id", "--distance=2", "--keep=all", "--force", "-o", index)
        .succeeds();

    assertThat(ids("--where", "people>=100")).containsExactly("ab");
    assertThat(ids("--where", "share<2")).containsExactly("ab");
  }

  @Test
  void aPointCanBeAddedRemovedAndMoved() {
    assertThat(ids("--at", "9,2")).containsExactly("efnew");
    assertThat(ids("--at", "-5,-5")).containsExactly("new");
    assertThat(ids("--at", "6,0,2")).containsExactly("enew");
    assertThat(ids("--without", "b", "--without", "d", "--top", 1, "--bbox=0,0,5,5"))
        .containsExactly("ac");
    assertThat(ids("--without", "e", "--at", "1,1", "--top", 2)).containsExactly("abcdnew", "f");
    assertThat(ids("--at", "1,1", "--by", "radio")).containsExactly("bnew", "acdnew");
  }

  @Test
  void eachPointIsWeighedInItsCategory() {
    assertThat(Cli.run("query", index, "--each-point", "--by=radio", "--without=a").out())
        .isEqualTo(
            """
            radio,id,x,y,weight,clique_weight,net
            GSM,b,1,0,1,1,10
            GSM,e,9,0,1,2,2
            GSM,f,9,1,1,2,2
            LTE,c,1,0,1,2,2
            LTE,d,2,0,1,2,10
            """);
  }

  @Test
  void oneCommandGivesBelgiumsWorkList() {
    String flags =
        "--x 7 --y 8 --crs wgs84 --distance 250m --by 1,3 --id 1,2,3,4,5 --top 3 --rows groups";
    Path cells = Shared.file("data/opencellid_206_belgium.csv.gz");
    assertThat(Cli.run("solve", cells, flags.split(" ", -1), "--format=csv").succeeds().out())
        .startsWith("1,3,group,size,weight,x,y,diameter,unit\n")
        .contains("\nLTE,1,1,20,20,");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    Cli.run("query", index, "--where", "band=3").failsWith(3, "--where", "band", "radio", "net");
    Cli.run("query", index, "--by", "band").failsWith(3, "--by", "band", "radio", "net");
    Cli.run("query", index, "--where", "radio").failsWith(2, "COL=VALUE");
    Cli.run("query", index, "--without", "z").failsWith(3, "no point has the id \"z\"");
    Cli.run("query", index, "--without=a", "--containing=a").failsWith(2, "same point");
    Cli.run("query", index, "--at", "1").failsWith(2, "--at", "X,Y");
    Cli.run("query", index, "--at=1,1", "--containing=a").failsWith(2, "only one of");
    Cli.run("query", index, "--at=1,1", "--each-point").failsWith(2, "--at");
    Cli.run("solve", input, "--radius-column=net", "--at=1,1").failsWith(2, "X,Y,R");
    Cli.run("query", Indexes.build(folder, CELLS, "--distance", 2), "--by", "radio")
        .failsWith(3, "--keep");
  }

  @Test
  void tooManyCategoriesAreRefusedBeforeTheRestIsRead() throws IOException {
    String rows =
        IntStream.rangeClosed(0, Category.MAX_COUNT)
            .mapToObj(i -> i + ",0\n")
            .collect(Collectors.joining("", "x,y\n", "malformed,0\n"));
    Path many = Files.writeString(folder.resolve("many.csv"), rows);
    Cli.run("solve", many, "--distance=1", "--by=x").failsWith(5, "10,000 combinations");
  }

  /** Returns each answer's ids run together, on which both commands must agree. */
  private List<String> ids(Object... flags) {
    List<String> queried = idsOf(Cli.run("query", index, flags, "--format=json"));
    assertThat(idsOf(Cli.run("solve", input, "--id=id", "--distance=2", flags, "--format=json")))
        .isEqualTo(queried);
    return queried;
  }

  private static List<String> idsOf(Cli run) {
    return run.jsonLines().stream()
        .map(
            line ->
                ((List<?>) line.get("ids"))
                    .stream().map(Object::toString).collect(Collectors.joining()))
        .toList();
  }
}
