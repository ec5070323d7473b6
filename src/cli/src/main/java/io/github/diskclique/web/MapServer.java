package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.diskclique.formats.DateOrder;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves one index's map to browsers on this computer, and to no other site's pages. */
public final class MapServer implements AutoCloseable {
  private static final int MOST_CONNECTIONS = 1024;
  private static final int LONGEST_ADDRESS = 2048;

  // While searches fill the cores, starting a thread takes tens of milliseconds, and no other
  // connection is accepted meanwhile.
  private static final int READY_THREADS = 2 * SearchGate.MOST_AT_ONCE;

  // Lengths of a body that have a meaning of their own to the JDK's server.
  private static final int CHUNKED = 0;
  private static final int NO_BODY = -1;

  // Any port passes, so that a forwarded one works. Another name would be DNS rebinding.
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final Pattern FILE = Pattern.compile("/(([a-z]+)\\.(html|css|js))");
  private static final Map<String, String> MEDIA_TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  // The JDK's server takes its limits only as system properties. Times are in seconds.
  private static final Map<String, String> SERVER_SETTINGS =
      Map.of(
          "jdk.httpserver.maxConnections", String.valueOf(MOST_CONNECTIONS),
          "sun.net.httpserver.nodelay", "true",
          "sun.net.httpserver.maxReqTime", "10",
          "sun.net.httpserver.maxRspTime", "600",
          "sun.net.httpserver.maxReqHeaderSize", "65536");

  private final Routes routes;
  private final String contentPolicy;
  private final HttpServer server;
  private final SearchGate gate = new SearchGate();

  // A thread for each request, since one that waited for a thread would wait for stalled clients,
  // and be cut off at maxReqTime with no reply.
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          READY_THREADS, Integer.MAX_VALUE, 1, TimeUnit.MINUTES, new SynchronousQueue<>());

  private MapServer(Routes routes, BaseMap baseMap, HttpServer server) {
    this.routes = routes;
    this.contentPolicy =
        "default-src 'self'; img-src data: " + baseMap.origin() + "; frame-ancestors 'none'";
    this.server = server;
  }

  /**
   * Opens an index, and starts to listen and to follow its rebuilds.
   *
   * @param port 0 for any free one
   * @param timeout how long one request may search
   * @param dates the order of the dates in a column that does not show it
   * @param warnings is told of each new version of the index that cannot be served
   */
  public static MapServer start(
      Path index,
      int port,
      Duration timeout,
      BaseMap baseMap,
      @Nullable DateOrder dates,
      Consumer<String> warnings)
      throws IOException {
    Routes routes = new MapApi(IndexFollower.start(index, dates, warnings), timeout, baseMap);
    MapServer map = start(routes, port, baseMap);
    map.warmUp();
    return map;
  }

  /** Starts to listen. The routes are closed with the server, or at once if it cannot start. */
  static MapServer start(Routes routes, int port, BaseMap baseMap) throws IOException {
    SERVER_SETTINGS.forEach(System.getProperties()::putIfAbsent);
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server;
    try {
      server = HttpServer.create(new InetSocketAddress(loopback, port), MOST_CONNECTIONS);
    } catch (IOException e) {
      routes.close();
      throw e;
    }
    MapServer map = new MapServer(routes, baseMap, server);
    server.createContext("/", map::handle);
    server.setExecutor(map.workers);
    map.workers.prestartAllCoreThreads();
    server.start();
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
    routes.close();
  }

  /** Loads the classes of a request now. Beside slow searches, that alone would take seconds. */
  private void warmUp() {
    String request =
        "GET /api/clique?bbox=0,0,0,0 HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
    try (Socket self = new Socket(Proxy.NO_PROXY)) {
      self.connect(server.getAddress());
      self.getOutputStream().write(request.getBytes(UTF_8));
      self.getInputStream().readAllBytes();
    } catch (IOException ignored) {
      // The first real request will merely be slower.
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = reply(exchange);
      if (reply instanceof Reply.Feed feed) {
        if (sendHeaders(exchange, Response.OK, FeedWriter.MEDIA_TYPE, CHUNKED)) {
          FeedWriter.write(feed, gate, workers, exchange.getResponseBody());
        }
        return;
      }
      Response response =
          reply instanceof Reply.Search search ? gate.run(search) : (Response) reply;
      byte[] body = response.body().getBytes(UTF_8);
      if (sendHeaders(exchange, response.status(), response.mediaType(), body.length)) {
        exchange.getResponseBody().write(body);
      }
    }
  }

  /** Returns whether a body must follow. */
  private boolean sendHeaders(HttpExchange exchange, int status, String mediaType, int length)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", mediaType + "; charset=utf-8");
    headers.set("Content-Security-Policy", contentPolicy);
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    headers.set("Allow", "GET, HEAD");
    boolean wanted = !exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, wanted ? length : NO_BODY);
    return wanted;
  }

  private Reply reply(HttpExchange exchange) {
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
      Optional<Response> asset = asset(address.getPath());
      return asset.isPresent() ? asset.get() : routes.reply(address);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      return Response.of(e);
    }
  }

  /** Returns one of the page's own files or Leaflet's, all from the jar. */
  private static Optional<Response> asset(String path) throws IOException {
    Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
    if (!file.matches()) {
      return Optional.empty();
    }
    String folder = file.group(2).equals("leaflet") ? LEAFLET : "";
    try (InputStream in = MapServer.class.getResourceAsStream(folder + file.group(1))) {
      if (in == null) {
        return Optional.empty();
      }
      String mediaType = MEDIA_TYPES.getOrDefault(file.group(3), "text/plain");
      return Optional.of(
          new Response(Response.OK, mediaType, new String(in.readAllBytes(), UTF_8)));
    }
  }
}
