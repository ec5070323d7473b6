package io.github.diskclique.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.JsonText;
import io.github.diskclique.testing.Programs;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs that read release 1's output keep working. The records are what its jar printed, on
 * points with no ties, and are never written again. JSON may gain keys, and a picture may be drawn
 * anew around the same words. All else stays to the letter, but for times and an index's bytes.
 */
class ReleaseOneOutputTest {
  private static final Path RECORDS = Path.of("src/test/resources/golden/cli-v1");
  private static final Pattern EXCHANGE =
      Pattern.compile("(?ms)^\\$ ([^\n]*)\n(.*?)^\\[(?:exit|status) (\\d+)]$");
  private static final Pattern WORD = Pattern.compile("'[^']*'|\\S+");
  private static final Pattern MAY_VARY =
      Pattern.compile("[\\d.]+ (?:[KM]iB|[nµm]?s)\\b|(?<=format |bytes\":|version\":)\\d+");
  private static final Pattern LABEL = Pattern.compile("[^<>]+(?=</text>)");

  /** About a micrometre on the globe. A projection's last digits are no part of the promise. */
  private static final double TOLERANCE = 1e-11;

  @TempDir Path folder;

  /** A command or a request, with the output and the code that it gave. */
  private record Exchange(String question, String output, int code) {}

  @BeforeEach
  void copyInputs() throws IOException {
    for (String name : List.of("plane.csv", "globe.csv", "windows.csv", "regions.geojson")) {
      Files.copy(RECORDS.resolve(name), folder.resolve(name));
    }
  }

  /** The first two commands build the indexes that the others read. */
  @TestFactory
  Stream<DynamicTest> eachCommand() throws IOException {
    return recorded("commands.txt").stream()
        .map(old -> DynamicTest.dynamicTest(old.question, () -> check(old)));
  }

  @Test
  void eachRoute() throws Exception {
    check(recorded("commands.txt").get(1));
    List<String> serve = Programs.diskclique();
    serve.addAll(words("serve @globe.dcq --port 0"));
    Process server = new ProcessBuilder(serve).start();
    try (BufferedReader out = server.inputReader(UTF_8)) {
      String address = out.readLine();
      assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/");
      HttpClient client = HttpClient.newHttpClient();
      for (Exchange old : recorded("routes.txt")) {
        HttpResponse<String> response =
            client.send(
                HttpRequest.newBuilder(URI.create(address + old.question)).build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(old.question).isEqualTo(old.code);
        assertKeepsShape(response.body(), old.output);
      }
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  private void check(Exchange old) {
    Cli run = Cli.run(words(old.question));

    assertThat(run.exitCode()).as(run.err()).isEqualTo(old.code);
    assertKeepsShape(steady(run.out().replace(folder + File.separator, "@")), steady(old.output));
  }

  private static void assertKeepsShape(String now, String old) {
    if (old.startsWith("<svg")) {
      assertThat(now).startsWith("<svg").endsWith("</svg>\n");
      assertThat(all(LABEL, now)).containsAll(all(LABEL, old));
    } else if (old.startsWith("{\"type\":\"FeatureCollection\"")) {
      assertHolds(JsonText.object(now), JsonText.object(old));
      assertHolds(JsonText.object(old), JsonText.object(now));
    } else if (old.startsWith("{")) {
      assertHolds(
          now.lines().map(JsonText::object).toList(), old.lines().map(JsonText::object).toList());
    } else {
      assertThat(now).isEqualToNormalizingNewlines(old);
    }
  }

  /** Asserts that two JSON values are the same, but for keys that only the first has. */
  private static void assertHolds(Object whole, Object part) {
    if (whole instanceof Map<?, ?> object && part instanceof Map<?, ?> members) {
      assertThat(List.<Object>copyOf(object.keySet())).containsAll(members.keySet());
      members.forEach((key, value) -> assertHolds(object.get(key), value));
    } else if (whole instanceof List<?> array && part instanceof List<?> items) {
      assertThat(array).hasSameSizeAs(items);
      for (int i = 0; i < items.size(); i++) {
        assertHolds(array.get(i), items.get(i));
      }
    } else if (whole instanceof Double number && part instanceof Double expected) {
      assertThat(number).isCloseTo(expected, within(TOLERANCE));
    } else {
      assertThat(whole).isEqualTo(part);
    }
  }

  private static String steady(String output) {
    return MAY_VARY.matcher(output).replaceAll("0");
  }

  /** Cuts a command into words, in which {@code @} stands for the folder. */
  private List<String> words(String command) {
    return all(WORD, command).stream()
        .map(word -> word.replace("'", "").replace("@", folder + File.separator))
        .toList();
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<Exchange> recorded(String name) throws IOException {
    List<Exchange> exchanges =
        EXCHANGE
            .matcher(Files.readString(RECORDS.resolve(name)))
            .results()
            .map(it -> new Exchange(it.group(1), it.group(2), Integer.parseInt(it.group(3))))
            .toList();
    assertThat(exchanges).isNotEmpty();
    return exchanges;
  }
}
