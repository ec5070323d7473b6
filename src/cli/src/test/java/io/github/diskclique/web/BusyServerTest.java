package io.github.diskclique.web;

import static io.github.diskclique.web.Loopback.ask;
import static io.github.diskclique.web.Loopback.await;
import static io.github.diskclique.web.Loopback.get;
import static io.github.diskclique.web.Loopback.receive;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.diskclique.InvalidInputException;
import io.github.diskclique.LimitExceededException;
import io.github.diskclique.SearchStoppedException;
import io.github.diskclique.web.Loopback.Received;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The server under load. Its slow searches wait on a latch, so they are slow on any machine. */
class BusyServerTest {
  private static final Response FOUND = Response.json(Map.of("size", 1));
  private static final Reply.Search CHEAP = () -> FOUND;

  private final CountDownLatch release = new CountDownLatch(1);

  @Test
  void answersACheapSearchBesideFiftySlowOnesAndThenThose() throws IOException {
    CountDownLatch running = new CountDownLatch(50);
    try (MapServer server = serveSlowly(running)) {
      List<Socket> slow = askSlowly(server, 50);
      await(running);
      assertThat(get(server, "/cheap").status()).isEqualTo(200);
      release.countDown();
      for (Socket client : slow) {
        assertThat(receive(client).body()).isEqualTo(FOUND.body());
      }
    }
  }

  @Test
  void refusesASearchPastTheCapAndStillServesThePage() throws IOException {
    CountDownLatch running = new CountDownLatch(SearchGate.MOST_AT_ONCE);
    try (MapServer server = serveSlowly(running)) {
      for (Socket abandoned : askSlowly(server, SearchGate.MOST_AT_ONCE)) {
        abandoned.close();
      }
      await(running);
      Received refused = get(server, "/slow");
      assertThat(refused.status()).isEqualTo(503);
      assertThat(refused.body()).contains("busy");
      assertThat(get(server, "/").status()).isEqualTo(200);
      release.countDown();
      assertThat(get(server, "/cheap").status()).isEqualTo(200);
    }
  }

  @Test
  void answersBesideClientsThatStallInTheirHeaders() throws IOException {
    try (MapServer server = Loopback.serve((path, parameters) -> CHEAP)) {
      List<Socket> stalled = new ArrayList<>();
      while (stalled.size() < 32) {
        stalled.add(Loopback.write(server.address(), "GET /cheap HTTP/1.1\r\nHost: localhost\r\n"));
      }
      assertThat(get(server, "/cheap").status()).isEqualTo(200);
      // Had that waited for their threads, they would have been cut off by now.
      for (Socket client : stalled) {
        client.getOutputStream().write("Connection: close\r\n\r\n".getBytes(UTF_8));
        assertThat(receive(client).status()).isEqualTo(200);
      }
    }
  }

  @Test
  void sendsAFindingAtOnceAndStopsTheSearchWhenItsClientLeaves() throws IOException {
    CountDownLatch stopped = new CountDownLatch(1);
    Reply.Feed endless =
        findings -> {
          findings.accept(Map.of("first", 1));
          try {
            await(release);
          } catch (SearchStoppedException interrupted) {
            stopped.countDown();
          }
        };
    try (MapServer server = Loopback.serve((path, parameters) -> endless)) {
      try (Socket client = ask(server, "/feed")) {
        BufferedReader in =
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        assertThat(in.lines().anyMatch("{\"first\":1}"::equals)).isTrue();
        assertThat(stopped.getCount()).isOne();
      }
      await(stopped);
    }
  }

  static Stream<Arguments> failures() {
    return Stream.of(
        Arguments.of(new InvalidInputException("the cause"), 400, "the cause"),
        Arguments.of(new LimitExceededException("the cause"), 400, "the cause"),
        Arguments.of(new SearchStoppedException("the cause"), 503, "the cause"),
        Arguments.of(new OutOfMemoryError(), 503, "out of memory"),
        Arguments.of(new IllegalArgumentException("a fault on purpose"), 500, "internal error"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("failures")
  void blamesTheClientOnlyForBadInput(Throwable failure, int status, String reason)
      throws IOException {
    Reply.Search search = () -> raise(failure);
    Reply.Feed feed = findings -> raise(failure);
    Routes routes =
        (path, parameters) ->
            switch (path) {
              case "/search" -> search;
              case "/feed" -> feed;
              default -> raise(failure);
            };
    try (MapServer server = Loopback.serve(routes)) {
      for (String route : List.of("/search", "/route")) {
        Received refusal = get(server, route);
        assertThat(refusal.status()).isEqualTo(status);
        assertThat(refusal.json().get("error")).asString().contains(reason);
      }
      assertThat(Loopback.feed(server, "/feed").get(0).get("error")).asString().contains(reason);
    }
  }

  private static Response raise(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) failure;
  }

  private MapServer serveSlowly(CountDownLatch running) throws IOException {
    Reply.Search slow =
        () -> {
          running.countDown();
          await(release);
          return FOUND;
        };
    return Loopback.serve((path, parameters) -> path.equals("/slow") ? slow : CHEAP);
  }

  private static List<Socket> askSlowly(MapServer server, int times) throws IOException {
    List<Socket> clients = new ArrayList<>();
    while (clients.size() < times) {
      clients.add(ask(server, "/slow"));
    }
    return clients;
  }
}
