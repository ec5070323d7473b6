package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.CliqueIndexBuilder;
import io.github.diskclique.Disk;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.Space;
import io.github.diskclique.testing.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;

/** Starts map servers, and talks to them over bare sockets, which can also stall or hang up. */
final class Loopback {
  /** How long a test waits for what must happen. Only a failing test waits it out. */
  static final Duration AMPLE = Duration.ofMinutes(1);

  /** For tests that never turn the base map on. */
  static final BaseMap NO_TILES = BaseMap.at("http://tiles.invalid/{z}/{x}/{y}.png");

  record Received(int status, String headers, String body) {
    Map<String, Object> json() {
      return JsonText.object(body);
    }
  }

  private Loopback() {}

  static MapServer serve(Path index) throws IOException {
    return MapServer.start(index, open(0), AMPLE, NO_TILES, null, warning -> {});
  }

  static MapServer serve(Routes routes) throws IOException {
    return MapServer.start(routes, open(0), AMPLE, NO_TILES);
  }

  /** Returns a port of loopback with no token, though the tests' folders are private. */
  static Access open(int port) {
    return new Access(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), null);
  }

  /** Four points at one spot, which meet within 10 min: a alone, b and c together, and d alone. */
  static Path trips(Path folder) throws IOException {
    CliqueIndexBuilder builder =
        CliqueIndex.builder(Space.PLANAR).distance(2).within(Duration.ofMinutes(10));
    List<String> times = List.of("01T08:00", "11T09:00", "11T09:05", "20T23:00");
    for (int trip = 0; trip < times.size(); trip++) {
      Instant time = Instant.parse("2024-04-" + times.get(trip) + ":00Z");
      builder.add(Disk.at("abcd".substring(trip, trip + 1), 0, 0).withTime(time));
    }
    Path index = Files.createTempDirectory(folder, "trips").resolve("trips.dcq");
    builder.write(index);
    return index;
  }

  /** Two balls on the ground, one above them that they reach, and more at some higher levels. */
  static Path floors(Path folder, int higher) throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(4);
    builder.add(Disk.at("a", 0, 0).withZ(0)).add(Disk.at("b", 1, 0).withZ(0));
    builder.add(Disk.at("c", 0, 0).withZ(3.125));
    for (int level = 1; level <= higher; level++) {
      builder.add(Disk.at("high" + level, 9, 9).withZ(10 * level));
    }
    Path index = Files.createTempDirectory(folder, "floors").resolve("floors.dcq");
    builder.write(index);
    return index;
  }

  static Received get(MapServer server, String path) throws IOException {
    return receive(ask(server, path));
  }

  /** Sends a request, and leaves its reply unread. */
  static Socket ask(MapServer server, String path) throws IOException {
    return write(server.address(), head("GET " + path, "localhost"));
  }

  /** The JDK's client does not let a test choose the Host header. */
  static Received send(URI address, String request, String host, String... headers)
      throws IOException {
    String more = Stream.of(headers).map("\r\n"::concat).collect(joining());
    return receive(write(address, head(request, host + more)));
  }

  static Socket write(URI address, String text) throws IOException {
    Socket socket = new Socket(address.getHost(), address.getPort());
    socket.setSoTimeout((int) AMPLE.toMillis());
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }

  /** Reads a reply to its end, and closes the socket. */
  static Received receive(Socket socket) throws IOException {
    try (socket) {
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Received(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
    }
  }

  /** Returns the lines of a feed, without its heartbeats. */
  static List<Map<String, Object>> feed(MapServer server, String path) throws IOException {
    try (InputStream in = server.address().resolve(path).toURL().openStream()) {
      String body = new String(in.readAllBytes(), UTF_8);
      return body.lines().filter(line -> !line.isEmpty()).map(JsonText::object).toList();
    }
  }

  /** Waits for a latch as a search runs: until it is done, or interrupted. */
  static void await(CountDownLatch latch) {
    try {
      if (!latch.await(AMPLE.toSeconds(), SECONDS)) {
        throw new AssertionError("still waiting for " + latch);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SearchStoppedException("the search was interrupted");
    }
  }

  /** Returns whether a condition comes true. */
  static boolean eventually(Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + AMPLE.toNanos();
    while (!condition.call()) {
      if (System.nanoTime() > deadline) {
        return false;
      }
      Thread.sleep(25);
    }
    return true;
  }

  private static String head(String request, String host) {
    return request + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
  }
}
