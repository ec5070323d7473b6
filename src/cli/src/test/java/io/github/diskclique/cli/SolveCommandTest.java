package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> answersEveryTrapByEveryMethod() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String[] trap : rowsForSolve("traps/cases.tsv").toList()) {
      for (String method : List.of("auto", "general", "slab")) {
        String flags =
            trap[2] + " --method " + method + (trap[3].equals("-") ? "" : " --bbox " + trap[3]);
        tests.add(dynamicTest(trap[0] + " " + flags, () -> checkTrap(trap, flags)));
      }
    }
    return tests;
  }

  @ParameterizedTest
  @ValueSource(strings = {"--distance=2", "--radius-column=r --keep=band --weight=w"})
  void printsWhatQueryDoesButForThePointsAndTheMethod(String reading) throws IOException {
    // No two groups tie, since either command may choose among those that do.
    Path points =
        save(
            "id,x,y,r,w,band/a1,0,0,1,1,5/a2,1,0,1.5,2,5/a3,0,1,1,1,5/a4,1,1,1,3,2/b1,10,0,1,1,5/b2,11,0,2,1,5/c,0,10,0,1,5");
    Path windows =
        Files.writeString(folder.resolve("w.csv"), "minx,miny,maxx,maxy\n5,0,20,5\n3,3,4,4\n");
    Path index = folder.resolve("points.dcq");
    List<String> input = List.of((reading + " --id=id --crs=planar").split(" "));
    Cli.run("build", points, input, "-o", index).succeeds();
    List<String> questions =
        new ArrayList<>(
            List.of(
                "--top=3",
                "--at-least=2 --bbox=0,0,11,9",
                "--containing=b1 --top=2",
                "--circle=0,0,1.2",
                "--polygon=POLYGON((0_0,1_0,1_1,0_0))",
                "--without=a2 --at=9,0,1",
                "--bbox=3,3,4,4",
                "--top=2 --rows=groups",
                "--top=2 --rows=members",
                "--each-point",
                "--windows=" + windows));
    if (reading.contains("band")) {
      questions.addAll(List.of("--by=band --top=2", "--by=band --each-point"));
    }
    for (String question : questions) {
      for (String format : List.of("text", "json", "csv", "geojson", "svg")) {
        if (!format.equals("svg") || !question.matches(".*(--rows|--each-point).*")) {
          List<String> flags =
              Stream.of((question + " --format=" + format).split(" "))
                  .map(flag -> flag.startsWith("--polygon") ? flag.replace('_', ' ') : flag)
                  .toList();
          String solved = Cli.run("solve", points, input, flags).succeeds().out();
          assertThat(
                  solved.replaceAll(
                      ",\"method\":\"\\w+\",\"points\":\\d+| \\(method: \\w+, points: \\d+\\)", ""))
              .as("%s", flags)
              .isNotEmpty()
              .isEqualTo(Cli.run("query", index, flags).succeeds().out());
        }
      }
    }
  }

  @Test
  void answersAFileOfWindowsWhoseColumnsHaveTakenNames(@TempDir Path files) throws IOException {
    Path points = Files.writeString(files.resolve("points.csv"), Indexes.FOUR_GROUPS);
    Path windows =
        Files.writeString(
            files.resolve("w.csv"), "minx,miny,maxx,maxy,size,weight\n5,0,20,5,L,9\n");
    Cli run = Cli.run("solve", points, "--distance", 2, "--windows", windows, "--format", "csv");
    assertThat(run.succeeds().out())
        .isEqualTo("minx,miny,maxx,maxy,size_,weight_,size,weight\n5,0,20,5,L,9,3,3\n");
  }

  @Test
  void listsTheWorstGroupsOfTowersWithTheirOwnRanges() {
    Path towers = Shared.file("data/tartu_celltowers.geojson");
    assertThat(solve(towers, "--radius-column range --top 5").jsonLines())
        .hasSize(5)
        .first()
        .satisfies(group -> assertThat(group).containsEntry("size", 669L));
  }

  private static void checkTrap(String[] trap, String flags) {
    Cli run = solve(Shared.file("traps/" + trap[0]), flags);
    if (trap[0].equals("radii-any.csv") && flags.endsWith("slab")) {
      run.failsWith(5, "at most 12 classes");
    } else {
      assertThat(run.json()).containsEntry("weight", Long.valueOf(trap[4]));
    }
  }

  @TestFactory
  Stream<DynamicTest> answersRealFilesOfBallsAndOfManyRadii() throws IOException {
    return rowsForSolve("answers/files.tsv")
        .filter(row -> row[1].equals("solve"))
        .map(
            row ->
                dynamicTest(
                    row[0],
                    () ->
                        assertThat(solve(Shared.file("data/" + row[0]), row[2]).json())
                            .containsEntry("points", Long.valueOf(row[3]))
                            .containsEntry("weight", Long.valueOf(row[4]))));
  }

  @Test
  void printsTheMembersThePointsAndTheMethodUsed() throws IOException {
    Path input = save("name,x,y,r/a,0,0,1/far,9,9,1/b,3,0,2/dot,1,0,0");

    assertThat(solve(input, "--id name --radius-column r --method general").json())
        .containsEntry("ids", List.of("a", "b", "dot"))
        .containsEntry("points", 4L)
        .containsEntry("method", "general");
    assertThat(solve(input, "--distance 1 --bbox 20,20,30,30").json())
        .containsEntry("size", 0L)
        .containsEntry("method", "general");
  }

  @ParameterizedTest(name = "{0} with {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,r/0,0,1/1,1,-2 | --radius-column r              | 3 | points.csv;line 3;negative
          x,y,r/0,0,1/1,1,   | --radius-column r              | 3 | points.csv;line 3
          x,y,z/0,0,1/1,1,   | --z z --distance 1             | 3 | points.csv;line 3
          x,y,r/0,0,1e200    | --radius-column r              | 5 | points.csv;line 2;1e100
          x,y,r/0,0,1        | --radius-column r --distance 1 | 2 | one of;--radius-column
          x,y,r/0,0,1        | --method slab                  | 2 | one of;--radius-column
          x,y,w/0,0,a        | --plane w --distance 1         | 2 | --plane needs --z
          x,y/0,0            | --distance 1 --threads 0       | 2 | --threads
          x,y/0,0            | --distance 1 --bbox 3,0,1,1    | 2 | --bbox
          x,y,z,w/0,0,0,a//5,0.011,0,a/10,0,3,a | --z z --plane w --distance 1 | 3 | line 4;0.011 off wall 'a'
          """)
  void namesTheCauseOfAFailure(String rows, String flags, int exitCode, String phrases)
      throws IOException {
    solve(save(rows), flags).failsWith(exitCode, phrases.split(";", -1));
  }

  @Test
  void aTimeOutPrintsNoClique() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("x,y,z");
    for (int i = 0; i < 6000; i++) {
      rows.append(
          "/%d,%d,%d".formatted(random.nextInt(999), random.nextInt(999), random.nextInt(999)));
    }

    solve(save(rows.toString()), "--z z --distance 700 --timeout 200ms")
        .failsWith(5, "timed out after 0.2 s");
  }

  private static Stream<String[]> rowsForSolve(String table) throws IOException {
    return Files.readAllLines(Shared.file(table)).stream()
        .map(line -> line.split("\t", -1))
        .filter(row -> row[1].contains("solve"));
  }

  private Path save(String rows) throws IOException {
    return Files.writeString(folder.resolve("points.csv"), rows.replace('/', '\n') + "\n");
  }

  private static Cli solve(Path input, String flags) {
    return Cli.run("solve", input, flags.split(" ", -1), "--format", "json");
  }
}
