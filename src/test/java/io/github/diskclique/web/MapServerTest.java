package io.github.diskclique.web;

import static io.github.diskclique.testing.JsonText.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.Space;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import io.github.diskclique.testing.Programs;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapServerTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  private record Reply(int status, String headers, String body) {
    Map<String, Object> json() {
      return JsonText.object(body);
    }
  }

  @TempDir static Path folder;
  private static Path index;
  private static MapServer server;

  @BeforeAll
  static void start() throws IOException {
    index = Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 2);
    server = MapServer.start(index, 0, AMPLE);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void answersAsQueryDoes() throws IOException {
    for (String bbox : List.of("5,-1,1e+21,5", "3,3,4,4")) {
      assertThat(get(server, "/api/clique?bbox=" + bbox).body())
          .isEqualTo(Cli.run("query", index, "--bbox", bbox, "--format", "json").out());
    }
    assertThat(get(server, "/api/clique?top=3&format=geojson").body())
        .isEqualTo(Cli.run("query", index, "--top", 3, "--format", "geojson").out());
    List<Object> groups = at(get(server, "/api/groups?top=9").json(), "groups");
    assertThat(groups)
        .map(group -> JsonText.<Long>at(group, "size"))
        .containsExactly(4L, 3L, 2L, 1L);
  }

  @Test
  void servesThePageAndLeafletFromTheJar() throws IOException {
    Reply page = get(server, "/");
    assertThat(page.headers()).contains("text/html", "default-src 'self'");
    assertThat(page.body()).contains("leaflet.js").doesNotContain("//");
    assertThat(get(server, "/leaflet.js").body()).contains("Leaflet 1.9.4");
    assertThat(get(server, "/leaflet.css").headers()).contains("text/css");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /api/clique?bbox=1,2,3          | 400 | MINX,MINY,MAXX,MAXY
          /api/clique?bbox=0,0,NaN,1      | 400 | MAXX must be a number
          /api/clique?bbox=0,2,1,1        | 400 | minY
          /api/clique?bbx=0,0,1,1         | 400 | bbx
          /api/clique?top=1&top=2         | 400 | twice
          /api/clique?top=101             | 400 | 1 to 100
          /api/clique?format=svg          | 400 | json or geojson
          /api/sites?columns=9999         | 400 | 1 to 500
          /api/sites                      | 400 | bbox
          /absent.js                      | 404 | no such
          /MapServer.class                | 404 | no such
          """)
  void givesTheReasonForARefusal(String path, int status, String reason) throws IOException {
    Reply reply = get(server, path);
    assertThat(reply.status()).isEqualTo(status);
    assertThat(JsonText.<String>at(reply.json(), "error")).contains(reason);
  }

  @Test
  void servesOnlyShortLocalReads() throws IOException {
    URI address = server.address();
    assertThat(address.getHost()).isEqualTo("127.0.0.1");
    assertThat(send(address, "GET /api/index", "localhost:9000").status()).isEqualTo(200);
    assertThat(send(address, "GET /api/index", "localhost.example").status()).isEqualTo(403);
    assertThat(send(address, "POST /api/index", "localhost").status()).isEqualTo(405);
    assertThat(send(address, "HEAD /", "localhost").body()).isEmpty();
    assertThat(get(server, "/api/clique?bbox=0,0,1," + "1".repeat(3000)).status()).isEqualTo(400);
  }

  @Test
  void stopsARequestThatRunsOutOfTime() throws IOException {
    try (MapServer hasty = MapServer.start(index, 0, Duration.ofNanos(1))) {
      Reply reply = get(hasty, "/api/groups?top=4");
      assertThat(reply.status()).isEqualTo(503);
      assertThat(reply.body()).contains("time");
    }
  }

  @Test
  void summarisesManySitesAndListsFew() throws IOException {
    Path grid = folder.resolve("grid.dcq");
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.WGS84).distance(1);
    for (int column = 0; column < 200; column++) {
      for (int row = 0; row < 100; row++) {
        builder.add(column + "/" + row, 179.005 + column / 100.0, -0.495 + row / 100.0);
      }
    }
    builder.write(grid);
    try (MapServer map = MapServer.start(grid, 0, AMPLE)) {
      assertThat(get(map, "/api/sites?bbox=178,-1,182,3&columns=2&rows=2").json())
          .containsEntry("counts", List.of(0L, 0L, 10_000L, 10_000L));
      List<Object> few = at(get(map, "/api/sites?bbox=179.99,0,180.01,0.02").json(), "sites");
      assertThat(few).hasSize(4);
    }
  }

  @Test
  void theCommandPrintsItsAddressAndNamesABusyPort() throws IOException {
    Cli.run("serve", index, "--port", server.address().getPort()).failsWith(1, "--port 0");
    List<String> command = Programs.diskclique();
    command.addAll(List.of("serve", index.toString(), "--port", "0"));
    Process serve = new ProcessBuilder(command).start();
    try {
      URI address = URI.create(serve.inputReader(UTF_8).readLine());
      assertThat(send(address, "GET /api/clique", "localhost").json()).containsEntry("size", 4L);
    } finally {
      serve.destroy();
    }
  }

  private static Reply get(MapServer map, String path) throws IOException {
    return send(map.address(), "GET " + path, map.address().getAuthority());
  }

  /** The JDK's client does not let a test choose the Host header. */
  private static Reply send(URI address, String request, String host) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String head = request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Reply(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
    }
  }
}
