package io.github.diskclique.web;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/**
 * Caps the searches that run at once. Nobody can tell a cheap search from a slow one beforehand, so
 * in a queue the cheap would wait for the slow. The cap is therefore far above the number of cores,
 * which the searches share, and one that finds no place is soon refused. Thread-safe.
 */
final class SearchGate {
  static final int MOST_AT_ONCE = 64;

  // Long enough for a burst of cheap searches to drain.
  private static final int SECONDS_TO_WAIT = 1;

  private final Semaphore places = new Semaphore(MOST_AT_ONCE, true);

  /** Returns the search's response, or else the reason why there is none. */
  Response run(Reply.Search search) {
    try {
      if (!places.tryAcquire(SECONDS_TO_WAIT, SECONDS)) {
        return Response.error(503, "the server is busy with " + MOST_AT_ONCE + " other searches");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Response.error(503, "the search was interrupted");
    }
    try {
      return search.run();
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      return Response.of(e);
    } finally {
      places.release();
    }
  }
}
