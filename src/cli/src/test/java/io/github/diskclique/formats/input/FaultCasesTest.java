package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small files of the kinds that bug reports describe give the points and the answer on record. */
class FaultCasesTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final Pattern POINT =
      Pattern.compile("\"Point\",\"coordinates\":\\[([^,]+),([^,\\]]+)");
  private static final double NEAR_METRES = 10;

  @TestFactory
  Stream<DynamicTest> eachCase() throws IOException {
    return Files.readAllLines(Shared.file("faults/cases.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) {
    List<String> arguments = arguments(row[0]);
    Cli run = Cli.run("solve", arguments, "--format", "json");
    Map<String, Object> answer = run.json();
    if (!row[1].equals("-")) {
      assertThat(answer).as(row[0]).containsEntry("points", Long.valueOf(row[1]));
    }
    if (!row[2].equals("-")) {
      assertThat(answer).as(row[0]).containsEntry("weight", Long.valueOf(row[2]));
    }
    String[] also = row[3].split("=", 2);
    switch (also[0]) {
      case "warning" -> assertThat(run.err()).as(row[0]).contains("warning: ");
      case "no warning" -> assertThat(run.err()).as(row[0]).doesNotContain("warning: ");
      case "id" -> assertThat(run.out()).as(row[0]).contains("\"" + also[1]);
      case "near" -> assertNear(Cli.run("solve", arguments, "--format", "geojson"), also[1]);
      default -> assertThat(row[3]).isEmpty();
    }
  }

  private static void assertNear(Cli run, String place) {
    String[] lonLat = place.split(",", -1);
    Stream<Double> metres =
        POINT.matcher(run.succeeds().out()).results().map(member -> metres(member, lonLat));
    assertThat(metres).anyMatch(distance -> distance <= NEAR_METRES);
  }

  private static double metres(MatchResult member, String[] lonLat) {
    return Geodesic.WGS84.Inverse(
            Double.parseDouble(member.group(2)),
            Double.parseDouble(member.group(1)),
            Double.parseDouble(lonLat[1]),
            Double.parseDouble(lonLat[0]))
        .s12;
  }

  /** Cuts a command line into words, and finds its files in their folder. */
  private static List<String> arguments(String line) {
    List<String> words = new ArrayList<>();
    for (MatchResult match : WORD.matcher(line).results().toList()) {
      String word = match.group(1) == null ? match.group() : match.group(1);
      boolean isFile = words.isEmpty() || words.get(words.size() - 1).equals("--regions");
      words.add(isFile ? Shared.file("faults/" + word).toString() : word);
    }
    if (!words.contains("--distance")) {
      words.addAll(List.of("--distance", "100"));
    }
    return words;
  }
}
