package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.diskclique.InvalidIndexException;
import io.github.diskclique.SearchStoppedException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves one index's map to browsers on this computer, and to no other site's pages. */
public final class MapServer implements AutoCloseable {
  private static final int THREADS = 16;
  private static final int LONGEST_ADDRESS = 2048;

  // Any port passes, so that a forwarded one works. Another name would be DNS rebinding.
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

  private static final String CONTENT_POLICY =
      "default-src 'self'; img-src data: https://tile.openstreetmap.org; frame-ancestors 'none'";

  // The JDK's server takes its limits only as system properties. Times are in seconds.
  private static final Map<String, String> SERVER_SETTINGS =
      Map.of(
          "sun.net.httpserver.nodelay", "true",
          "sun.net.httpserver.maxReqTime", "10",
          "sun.net.httpserver.maxRspTime", "600",
          "sun.net.httpserver.maxReqHeaderSize", "65536");

  private final MapApi api;
  private final HttpServer server;
  private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);

  private MapServer(MapApi api, HttpServer server) {
    this.api = api;
    this.server = server;
  }

  /**
   * Opens an index and starts to listen.
   *
   * @param port 0 for any free one
   * @param timeout how long one request may search
   */
  public static MapServer start(Path index, int port, Duration timeout) throws IOException {
    SERVER_SETTINGS.forEach(System.getProperties()::putIfAbsent);
    MapApi api = new MapApi(index, timeout);
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    MapServer map = new MapServer(api, HttpServer.create(new InetSocketAddress(loopback, port), 0));
    map.server.createContext("/", map::handle);
    map.server.setExecutor(map.workers);
    map.server.start();
    return map;
  }

  /** Returns the address of the page. */
  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = respond(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.mediaType() + "; charset=utf-8");
      headers.set("Content-Security-Policy", CONTENT_POLICY);
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      headers.set("Allow", "GET, HEAD");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(response.status(), -1);
      } else {
        byte[] body = response.body().getBytes(UTF_8);
        exchange.sendResponseHeaders(response.status(), body.length);
        exchange.getResponseBody().write(body);
      }
    }
  }

  private Response respond(HttpExchange exchange) throws IOException {
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    URI address = exchange.getRequestURI();
    if (hosts.size() != 1 || !LOCAL_HOST.matcher(hosts.get(0)).matches()) {
      return Response.error(403, "the Host header must be 127.0.0.1 or localhost");
    }
    if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      return Response.error(405, "only GET and HEAD are served");
    }
    if (address.toString().length() > LONGEST_ADDRESS) {
      return Response.error(400, "the address is longer than " + LONGEST_ADDRESS + " characters");
    }
    try {
      Optional<Response> asset = Assets.find(address.getPath());
      return asset.isPresent() ? asset.get() : api.respond(address);
    } catch (IllegalArgumentException e) {
      return Response.error(400, String.valueOf(e.getMessage()));
    } catch (SearchStoppedException e) {
      return Response.error(503, e.getMessage() + "; try a smaller window or fewer groups");
    } catch (InvalidIndexException e) {
      return Response.error(500, String.valueOf(e.getMessage()));
    }
  }
}
