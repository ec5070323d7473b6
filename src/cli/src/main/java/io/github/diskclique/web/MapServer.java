package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.diskclique.formats.DateOrder;
import io.github.diskclique.formats.view.Parameters;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves one index's map and its routes, to those whom an {@link Access} lets in. */
public final class MapServer implements AutoCloseable {
  private static final int MOST_CONNECTIONS = 1024;
  private static final int LONGEST_ADDRESS = 2048;

  // While searches fill the cores, starting a thread takes tens of milliseconds, and no other
  // connection is accepted meanwhile.
  private static final int READY_THREADS = 2 * SearchGate.MOST_AT_ONCE;

  // Lengths of a body that have a meaning of their own to the JDK's server.
  private static final int CHUNKED = 0;
  private static final int NO_BODY = -1;

  private static final Duration TIME_TO_SEND = Duration.ofMinutes(10);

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
          "sun.net.httpserver.maxReqHeaderSize", "65536");

  private final Routes routes;
  private final Access access;
  private final String contentPolicy;
  private final HttpServer server;
  private final SearchGate gate = new SearchGate();

  // A browser sends no token for a page's scripts and styles, so a cookie opens those. It opens
  // nothing else, because the servers on a host's other ports are sent it too.
  private final String cookie;

  // A thread for each request, since one that waited for a thread would wait for stalled clients,
  // and be cut off at maxReqTime with no reply.
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          READY_THREADS, Integer.MAX_VALUE, 1, TimeUnit.MINUTES, new SynchronousQueue<>());

  private MapServer(Routes routes, Access access, BaseMap baseMap, HttpServer server) {
    this.access = access;
    this.cookie = "diskclique-" + server.getAddress().getPort() + "=" + UUID.randomUUID();
    this.routes = routes;
    this.contentPolicy =
        "default-src 'self'; img-src data: " + baseMap.origin() + "; frame-ancestors 'none'";
    this.server = server;
  }

  /**
   * Opens an index, and starts to listen and to follow its rebuilds.
   *
   * @param timeout how long one request may search
   * @param dates the order of the dates in a column that does not show it
   * @param warnings is told of each new version of the index that cannot be served
   */
  public static MapServer start(
      Path index,
      Access access,
      Duration timeout,
      BaseMap baseMap,
      @Nullable DateOrder dates,
      Consumer<String> warnings)
      throws IOException {
    boolean mustStayPublic = access.token() == null && Access.isPublic(index);
    IndexFollower follower = IndexFollower.start(index, mustStayPublic, dates, warnings);
    MapServer map = start(new MapApi(follower, timeout, baseMap), access, timeout, baseMap);
    map.warmUp();
    return map;
  }

  /** Starts to listen. The routes are closed with the server, or at once if it cannot start. */
  static MapServer start(Routes routes, Access access, Duration timeout, BaseMap baseMap)
      throws IOException {
    SERVER_SETTINGS.forEach(System.getProperties()::putIfAbsent);
    // The time of a response includes its search.
    String responseTime = String.valueOf(timeout.plus(TIME_TO_SEND).toSeconds());
    System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", responseTime);
    HttpServer server;
    try {
      server = HttpServer.create(access.socket(), MOST_CONNECTIONS);
    } catch (IOException e) {
      routes.close();
      throw e;
    }
    MapServer map = new MapServer(routes, access, baseMap, server);
    server.createContext("/", map::handle);
    server.setExecutor(map.workers);
    map.workers.prestartAllCoreThreads();
    server.start();
    return map;
  }

  /** Returns the address of the page, with any token. */
  public URI address() {
    return access.page(server.getAddress().getPort());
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
        "GET /api/clique?bbox=0,0,0,0 HTTP/1.0\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n\r\n"
            .formatted(access.token());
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
    headers.set("Referrer-Policy", "strict-origin");
    headers.set("Cache-Control", "no-store");
    headers.set("Allow", "GET, HEAD");
    if (status == 401) {
      headers.set("WWW-Authenticate", "Bearer");
    } else if (access.token() != null && mediaType.equals("text/html")) {
      headers.set("Set-Cookie", cookie + "; HttpOnly; SameSite=Strict");
    }
    boolean wanted = !exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, wanted ? length : NO_BODY);
    return wanted;
  }

  private Reply reply(HttpExchange exchange) {
    try {
      return route(exchange);
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      return Response.of(e);
    }
  }

  private Reply route(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    URI address = exchange.getRequestURI();
    String path = String.valueOf(address.getPath());
    Parameters parameters = Parameters.ofQuery(address.getRawQuery());
    Response refusal = access.refusal(headers, path, parameters.texts("token"));
    if (refusal != null && !isOpenedByCookie(path, headers)) {
      return refusal;
    }
    if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      return Response.error(405, "only GET and HEAD are served");
    }
    if (address.toString().length() > LONGEST_ADDRESS) {
      return Response.error(400, "the address is longer than " + LONGEST_ADDRESS + " characters");
    }
    Optional<Response> asset = asset(path);
    return asset.isPresent() ? asset.get() : routes.reply(path, parameters.without("token"));
  }

  private boolean isOpenedByCookie(String path, Headers headers) {
    return path.matches("/\\w+\\.(css|js)")
        && String.valueOf(headers.get("Cookie")).contains(cookie);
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
