package io.github.diskclique.web;

import static io.github.diskclique.web.Loopback.AMPLE;
import static io.github.diskclique.web.Loopback.NO_TILES;
import static io.github.diskclique.web.Loopback.get;
import static io.github.diskclique.web.Loopback.send;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.diskclique.testing.Indexes;
import io.github.diskclique.web.Loopback.Received;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is let in. Other addresses than loopback are only decided on, and never bound. */
@DisabledOnOs(OS.WINDOWS)
class AccessTest {
  private static final InetSocketAddress LOOPBACK = Loopback.open(0).socket();

  @TempDir Path folder;
  private final BlockingQueue<String> warnings = new LinkedBlockingQueue<>();
  private Path index;

  @BeforeEach
  void buildAPublicIndex() throws IOException {
    index = permit(Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 2), "rw-r--r--");
    permit(folder, "rwxr-xr-x");
    for (Path above = folder.toRealPath(); above != null; above = above.getParent()) {
      String rights = PosixFilePermissions.toString(Files.getPosixFilePermissions(above));
      assumeTrue(rights.matches(".....x..x"), "the temporary folder is private");
    }
  }

  @ParameterizedTest(name = "{0}, a file {1} in a folder {2}")
  @CsvSource({
    "127.0.0.1, rw-r--r--, rwxr-xr-x, http://127.0.0.1:80/",
    "::1,       rw-r--r--, rwx--x--x, http://[0:0:0:0:0:0:0:1]:80/",
    "127.0.0.1, rw-r-----, rwxr-xr-x, http://127.0.0.1:80/?token=",
    "127.0.0.1, rw----r--, rwxr-xr-x, http://127.0.0.1:80/?token=",
    "127.0.0.1, rw-r--r--, rwxr-xr--, http://127.0.0.1:80/?token=",
    "0.0.0.0,   rw-r--r--, rwxr-xr-x, http://127.0.0.1:80/?token=",
    "192.0.2.7, rw-r--r--, rwxr-xr-x, http://192.0.2.7:80/?token="
  })
  void needsATokenOffLoopbackOrForAPrivateIndex(
      String host, String file, String parent, String page) throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Path part = permit(Files.move(index, parts.resolve("part")), file);
    Path link = Files.createSymbolicLink(folder.resolve("link"), part);
    permit(parts, parent);
    for (Path served : List.of(part, parts, link)) {
      Access access = Access.to(served, new InetSocketAddress(host, 80), "");
      assertThat(access.page(80).toString().replaceFirst("=[-\\w]{36}$", "=")).isEqualTo(page);
    }
  }

  @Test
  void aTokenIsNewEachTimeUnlessItIsChosen() throws IOException {
    assertThat(Access.to(index, LOOPBACK, "mine\n").token()).isEqualTo("mine");
    assertThatThrownBy(() -> Access.to(index, LOOPBACK, "my own")).hasMessageContaining("space");
    permit(index, "rw-------");
    assertThat(Access.to(index, LOOPBACK, "")).isNotEqualTo(Access.to(index, LOOPBACK, ""));
  }

  @Test
  void everyRouteNeedsTheTokenAndThenTakesAnyHost() throws IOException {
    try (MapServer server = serve("secret")) {
      URI address = server.address();
      for (String path : List.of("/", "/map.js", "/api/info", "/api/clique", "/api/index")) {
        String request = "GET " + path;
        assertThat(get(server, path).headers()).contains(" 401 ", "Bearer");
        assertThat(get(server, path + "?token=secre").status()).isEqualTo(401);
        assertThat(send(address, request, "box", "Authorization: Bearer secrets").status())
            .isEqualTo(401);
        assertThat(send(address, request, "box", "Authorization: Bearer secret").status())
            .isEqualTo(200);
        assertThat(get(server, path + "?token=secret").status()).isEqualTo(200);
      }
    }
  }

  @Test
  void thePagesCookieOpensItsScriptsAndNoData() throws IOException {
    try (MapServer server = serve("secret")) {
      Received page = get(server, "/?token=secret");
      String cookie = page.headers().replaceFirst("(?is).*Set-(cookie: [^;]+).*", "$1");
      assertThat(cookie).doesNotContain("secret");
      assertThat(send(server.address(), "GET /map.js", "box", cookie).status()).isEqualTo(200);
      assertThat(send(server.address(), "GET /api/info", "box", cookie).status()).isEqualTo(401);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "Sec-Fetch-Site: cross-site, 403",
    "Sec-Fetch-Site: same-site, 403",
    "Origin: https://other.example, 403",
    "Origin: http://localhost:81, 403",
    "Origin: null, 403",
    "Origin: http://localhost:80, 200",
    "Sec-Fetch-Site: same-origin, 200",
    "Sec-Fetch-Site: none, 200"
  })
  void anotherSiteMayLinkToThePageButNotAsk(String header, int status) throws IOException {
    for (String token : List.of("", "secret")) {
      try (MapServer server = serve(token)) {
        URI address = server.address();
        assertThat(send(address, "GET /api/clique?token=secret", "localhost:80", header).status())
            .isEqualTo(status);
        assertThat(send(address, "GET /?token=secret", "localhost:80", header).status())
            .isEqualTo(200);
      }
    }
  }

  @Test
  void aPrivateRebuildIsNotServedWithoutAToken() throws Exception {
    try (MapServer server = serve("")) {
      Path rebuilt = Indexes.build(folder, Indexes.FOUR_GROUPS, "--distance", 20);
      Files.move(permit(rebuilt, "rw-------"), index, ATOMIC_MOVE);
      assertThat(warnings.poll(1, MINUTES)).contains("is now private");
      assertThat(get(server, "/api/clique").json()).containsEntry("size", 4L);
    }
  }

  private MapServer serve(String token) throws IOException {
    Access access = Access.to(index, LOOPBACK, token);
    return MapServer.start(index, access, AMPLE, NO_TILES, null, warnings::add);
  }

  private static Path permit(Path path, String rights) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(rights));
  }
}
