package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.github.diskclique.SearchStoppedException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Sends a search's findings as they come, a line of JSON each. The last line is {@code
 * {"done":true}}, or else an error.
 *
 * <p>While there is nothing to send, it sends empty lines. By these the page tells a slow search
 * from a dead server. They are also the only way to learn from the JDK's server that the client has
 * gone: a write fails, and that stops the search.
 */
final class FeedWriter {
  static final String MEDIA_TYPE = "application/x-ndjson";

  private static final int HEARTBEAT_MILLIS = 100;

  // A search waits for a slow client, rather than fill the memory with a large file.
  private static final int MOST_LINES_UNSENT = 1000;

  private record Line(String text, boolean last) {}

  private static final Line HEARTBEAT = new Line("\n", false);

  private final BlockingQueue<Line> lines = new LinkedBlockingQueue<>(MOST_LINES_UNSENT);

  private FeedWriter() {}

  /** Runs the search on another thread, and writes on this one until either must stop. */
  static void write(Reply.Feed feed, SearchGate gate, ExecutorService threads, OutputStream out)
      throws IOException {
    FeedWriter writer = new FeedWriter();
    Future<?> search = threads.submit(() -> writer.search(feed, gate));
    try {
      writer.drainTo(out);
    } catch (InterruptedException serverClosed) {
      Thread.currentThread().interrupt();
    } finally {
      search.cancel(true);
      writer.lines.clear();
    }
  }

  private void search(Reply.Feed feed, SearchGate gate) {
    String outcome = "\n";
    try {
      outcome = gate.run(() -> enqueue(feed)).body();
    } finally {
      put(new Line(outcome, true));
    }
  }

  private Response enqueue(Reply.Feed feed) {
    feed.run(finding -> put(new Line(Response.json(finding).body(), false)));
    return Response.json(Map.of("done", true));
  }

  private void put(Line line) {
    try {
      lines.put(line);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SearchStoppedException("the client has left");
    }
  }

  private void drainTo(OutputStream out) throws IOException, InterruptedException {
    Line line;
    do {
      Line found = lines.poll(HEARTBEAT_MILLIS, MILLISECONDS);
      line = found == null ? HEARTBEAT : found;
      out.write(line.text().getBytes(UTF_8));
      out.flush();
    } while (!line.last());
  }
}
