package io.github.diskclique.web;

import static io.github.diskclique.testing.JsonText.at;
import static io.github.diskclique.web.Loopback.NO_TILES;
import static io.github.diskclique.web.Loopback.get;
import static io.github.diskclique.web.Loopback.send;
import static io.github.diskclique.web.Loopback.serve;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.output.Row;
import io.github.diskclique.formats.output.Verdict;
import io.github.diskclique.testing.Cli;
import io.github.diskclique.testing.Indexes;
import io.github.diskclique.testing.JsonText;
import io.github.diskclique.testing.Programs;
import io.github.diskclique.web.Loopback.Received;
import java.io.IOException;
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
import org.junit.jupiter.params.provider.ValueSource;

class MapServerTest {
  @TempDir static Path folder;
  private static Path index;
  private static MapServer server;

  @BeforeAll
  static void start() throws IOException {
    index = Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 2);
    server = serve(index);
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
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          circle=10,0,1.2                 | 3
          circle=10,0,0                   | 1
          circle=5,5,1                    | 0
          containing=c2                   | 2
          containing=c2&top=3             | 2
          containing=c2&bbox=5,5,20,20    | 0
          containing=b1&circle=10,0,1     | 2
          """)
  void takesTheRegionsAndQuestionsOfQuery(String parameters, long size) throws IOException {
    String[] flags = ("--" + parameters).replace("&", "&--").split("&", -1);
    Cli query = Cli.run("query", index, flags, "--format", "json");
    assertThat(query.jsonLines().get(0)).containsEntry("size", size);
    assertThat(get(server, "/api/clique?" + parameters).body()).isEqualTo(query.out());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          where=band=2                          | b1 b2 b3
          where=band=2&where=band=5             | a1 a2 a3 a4
          where=band!=2&top=2                   | a1 a2 a3
          without=a1&without=a2                 | b1 b2 b3
          without=a4&where=band=5&containing=c1 | c1
          at=1e+1,1                             | b1 b2 b3 new
          at=0.5,10&where=band=5                | c1 new
          at=0.5,10&without=c1&top=2            | c2 new
          """)
  void filtersAndChangesThePoints(String parameters, String ids) throws IOException {
    Path banded = Indexes.build(folder, Indexes.BANDED, "--distance", 2, "--keep", "band");
    try (MapServer map = serve(banded)) {
      String body = get(map, "/api/clique?" + parameters).body();
      assertThat(JsonText.object(body.lines().findFirst().orElseThrow()))
          .containsEntry("ids", List.of(ids.split(" ")));
      String[] flags = ("--" + parameters).replace("&", "&--").split("&", -1);
      assertThat(body).isEqualTo(Cli.run("query", banded, flags, "--format", "json").out());
      assertThat(get(map, "/api/clique").json()).containsEntry("size", 4L);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "from=2024-04, b c",
    "from=2024-04-11T09:05&before=2024-04-20, c",
    "from=2024-04-02&before=2024-04-11+09:05, b",
    "from=2024-04-02&before=2024-04-11T11:05+02:00, b",
    "before=2024-04-11&circle=0%2C0%2C1, a"
  })
  void takesAPeriod(String parameters, String ids) throws IOException {
    try (MapServer map = serve(Loopback.trips(folder))) {
      assertThat(get(map, "/api/clique?" + parameters).json())
          .containsEntry("ids", List.of(ids.split(" ")));
    }
  }

  @Test
  void aConditionMayNameTheHeight() throws IOException {
    Path floors = Loopback.floors(folder, 1);
    try (MapServer map = serve(floors)) {
      assertThat(get(map, "/api/clique?where=z%3C3.125").json())
          .containsEntry("ids", List.of("a", "b"));
      assertThat(get(map, "/api/clique?where=z=3.125").json())
          .containsEntry("ids", List.of("c"))
          .isEqualTo(Cli.run("query", floors, "--where", "z=3.125", "--format", "json").json());
    }
  }

  @Test
  void answersAsQueryDoesWhereRadiiDiffer() throws IOException {
    String csv = "id,x,y,r\na,0,0,1\nb,2,0,1.5\nc,9,9,1\n";
    Path towers = Indexes.build(folder, csv, "--radius-column", "r");
    try (MapServer map = serve(towers)) {
      assertThat(get(map, "/api/clique").body())
          .isEqualTo(Cli.run("query", towers, "--format", "json").out())
          .contains("\"radius\":1.5");
    }
  }

  @Test
  void feedsThePageThePlanOfTheChannelsCommand() throws Exception {
    Object plan = Loopback.feed(server, "/api/feed/channels?channels=1,6,11").get(1);
    List<String> names = at(plan, "names");
    List<String> rows =
        Cli.run("channels", index, "--channels", "1,6,11", "--format", "csv")
            .out()
            .lines()
            .skip(1)
            .map(row -> row.substring(0, row.lastIndexOf(',')))
            .toList();
    assertThat(JsonText.<List<List<Object>>>at(plan, "points"))
        .map(
            p ->
                "%s,%s,%s,%s"
                    .formatted(
                        p.get(2),
                        p.get(0),
                        p.get(1),
                        names.get(JsonText.<Long>at(p, 3).intValue())))
        .hasSize(10)
        .isEqualTo(rows);
  }

  @Test
  void thinsThePointsOfALargePlanAndNotItsVerdict() throws IOException {
    try (CliqueIndex points = CliqueIndex.open(index)) {
      Verdict verdict =
          new Verdict(Row.Subject.ALL, points.channels(Region.everywhere()), Verdict.Asked.NOTHING);
      Object plan = PageJson.plan(verdict, 4);
      assertThat(JsonText.<List<Object>>at(plan, "points")).hasSize(4);
      assertThat(JsonText.<String>at(plan, "verdict"))
          .startsWith("10 points on 4 channels, with no conflict.")
          .endsWith("One point in 3 is drawn.");
    }
  }

  @Test
  void readsAnIdAsAFormSendsItAndARadiusWithItsUnit() throws IOException {
    String csv = "id,lon,lat\nA+B é&,4,50\nfar,4.1,50\n";
    try (MapServer map = serve(Indexes.build(folder, csv, "--distance", "10km"))) {
      assertThat(get(map, "/api/clique?containing=A%2BB+%C3%A9%26&circle=4,50,7km").json())
          .containsEntry("ids", List.of("A+B é&"));
      assertThat(get(map, "/api/clique?circle=4,50,7.2+km").json()).containsEntry("size", 2L);
    }
  }

  @Test
  void readsAnAddressAsUtf8EvenUnescapedAndRefusesAnyOther() throws IOException {
    String csv = "id,x,y,city\na,0,0,Liège\nb,1,0,Liège\nc,1,1,Gent\n";
    try (MapServer map = serve(Indexes.build(folder, csv, "--distance", 2, "--keep", "city"))) {
      assertThat(get(map, "/api/clique?where=city=Liège").json()).containsEntry("size", 2L);
      Received latin = get(map, "/api/clique?where=city=Li%E8ge");
      assertThat(latin.status()).isEqualTo(400);
      assertThat(latin.body()).contains("not in UTF-8");
    }
  }

  @Test
  void describesTheIndexAsInfoDoesWithItsCounts() throws IOException {
    assertThat(get(server, "/api/info").json())
        .containsAllEntriesOf(Cli.run("info", index, "--format", "json").json())
        .containsKeys("edits", "live_searches", "cache_hits");
  }

  @Test
  void keepsTheFiltersOfUsersWhoTakeTurnsButNotAll() throws IOException {
    Path banded = Indexes.build(folder, Indexes.BANDED, "--distance", 2, "--keep", "band");
    IndexFollower follower = IndexFollower.start(banded, false, null, warning -> {});
    try (MapServer map = serve(new MapApi(follower, Loopback.AMPLE, NO_TILES))) {
      ServedIndex served = follower.current();
      Object unused = served.filtered(List.of("band=1"));
      Object two = served.filtered(List.of("band=2"));
      Object five = served.filtered(List.of("band=5"));
      for (int other = 10; other < 20; other++) {
        assertThat(get(map, "/api/clique?where=band=2").body()).contains("b1");
        assertThat(get(map, "/api/clique?where=band=5").body()).contains("a1");
        assertThat(get(map, "/api/clique?where=band=" + other).json()).containsEntry("size", 0L);
      }
      assertThat(served.filtered(List.of("band=2"))).isSameAs(two);
      assertThat(served.filtered(List.of("band=5"))).isSameAs(five);
      assertThat(served.filtered(List.of("band=1"))).isNotSameAs(unused);
    }
  }

  @Test
  void feedsThePageItsGroupsAndEachSitesWeight() throws Exception {
    List<Map<String, Object>> groups = Loopback.feed(server, "/api/feed/groups?top=2");
    assertThat(groups)
        .endsWith(Map.of("done", true))
        .filteredOn(line -> line.containsKey("group"))
        .map(line -> JsonText.<Long>at(line, "group", "size"))
        .containsExactly(4L, 3L);

    // The window leaves out b2, so b1 and b3 weigh 2 and not 3.
    Object weights = Loopback.feed(server, "/api/feed/weights?bbox=5,-1,10.5,11").get(1);
    assertThat(JsonText.<List<Object>>at(weights, "points"))
        .containsExactlyInAnyOrder(
            List.of(10L, 10L, "d", 1L), List.of(10L, 0L, "b1", 2L), List.of(10.5, 1L, "b3", 2L));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "http://localhost:81/{z}/{x}/{y}.png, http://localhost:81",
    "https://{s}.tiles.example/t/{z}/{x}/{-y}{r}?key=1, https://*.tiles.example"
  })
  void allowsImagesFromTheTileServerAlone(String template, String origin) throws IOException {
    try (MapServer map =
        MapServer.start(
            index, Loopback.open(0), Loopback.AMPLE, BaseMap.at(template), null, w -> {})) {
      Received facts = get(map, "/api/index");
      assertThat(facts.headers()).contains("img-src data: " + origin + ";");
      assertThat(JsonText.<String>at(facts.json(), "baseMap", "template")).isEqualTo(template);
    }
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "tiles.example/{z}/{x}/{y}.png",
        "file:///tiles/{z}/{x}/{y}.png",
        "https://tiles.example/{z}/{x}.png",
        "https://tiles.example/{z}/{x}/{y}?key={key}",
        "https://tiles.example;other/{z}/{x}/{y}"
      })
  void refusesWhatIsNoTileAddress(String template) {
    Cli.run("serve", folder.resolve("absent.dcq"), "--tiles", template)
        .failsWith(2, "--tiles", "{z}/{x}/{y}");
  }

  @Test
  void servesThePageAndLeafletFromTheJar() throws IOException {
    Received page = get(server, "/");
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
          /api/clique?circle=1,2          | 400 | circle: expected X,Y,R
          /api/clique?circle=1,2,-3       | 400 | negative
          /api/clique?circle=1,2,3km      | 400 | unit is unknown
          /api/clique?circle=inf,2,3      | 400 | circle's x
          /api/clique?circle=1e200,2,3    | 400 | circle's x
          /api/clique?circle=1,2,3&bbox=0,0,1,1 | 400 | only one
          /api/clique?containing=nobody   | 400 | no point has the id
          /api/clique?without=nobody      | 400 | no point has the id
          /api/clique?without=d&containing=d | 400 | the same point
          /api/clique?at=1                | 400 | at: expected X,Y or X,Y,R
          /api/clique?at=1,2&at=3,4       | 400 | twice
          /api/clique?at=1,2&containing=d | 400 | only one
          /api/clique?where=band=5        | 400 | band
          /api/clique?where=band          | 400 | band
          /api/clique?from=soon           | 400 | is not a time
          /api/clique?from=2024           | 400 | times
          /api/clique?from=2024&before=2023 | 400 | before it begins
          /api/feed/groups?top=0          | 400 | 1 to 100
          /api/sites?columns=9999         | 400 | 1 to 500
          /api/sites                      | 400 | bbox
          /absent.js                      | 404 | no such
          /MapServer.class                | 404 | no such
          """)
  void givesTheReasonForARefusal(String path, int status, String reason) throws IOException {
    Received reply = get(server, path);
    assertThat(reply.status()).isEqualTo(status);
    assertThat(JsonText.<String>at(reply.json(), "error")).contains(reason);
  }

  @Test
  void refusesAWindowThatIsNotInDegrees() throws IOException {
    String csv = "id,lon,lat\na,-179.5,50\n";
    try (MapServer map = serve(Indexes.build(folder, csv, "--distance", "1km"))) {
      for (String route : List.of("clique", "feed/groups", "feed/weights", "feed/channels")) {
        for (String bbox : List.of("500000,6000000,510000,6010000", "600,0,700,60")) {
          Received reply = get(map, "/api/" + route + "?bbox=" + bbox);
          assertThat(reply.status()).as(route).isEqualTo(400);
          assertThat(reply.body()).contains("bbox: the region is not in degrees");
        }
      }
      assertThat(get(map, "/api/clique?bbox=170,0,190,60").json()).containsEntry("size", 1L);
    }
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
    try (MapServer hasty =
        MapServer.start(
            index, Loopback.open(0), Duration.ofNanos(1), NO_TILES, null, warning -> {})) {
      Received reply = get(hasty, "/api/clique?top=4");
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
    try (MapServer map = serve(grid)) {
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
    command.addAll(List.of("--host", "localhost"));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("DISKCLIQUE_TOKEN", "my+secret");
    Process serve = builder.start();
    try {
      URI address = URI.create(serve.inputReader(UTF_8).readLine());
      assertThat(address)
          .hasToString("http://127.0.0.1:" + address.getPort() + "/?token=my%2Bsecret");
      assertThat(send(address, "GET /api/clique", "localhost").status()).isEqualTo(401);
      assertThat(send(address, "GET /api/clique?token=my%2Bsecret", "localhost").json())
          .containsEntry("size", 4L);
    } finally {
      serve.destroy();
    }
  }
}
