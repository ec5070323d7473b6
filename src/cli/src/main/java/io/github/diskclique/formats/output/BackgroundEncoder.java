package io.github.diskclique.formats.output;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Writes one batch of groups on another thread while the caller finds the next, since most take
 * longer to print than to find. A failure to write arrives later, as a {@code CompletionException}.
 */
public final class BackgroundEncoder implements Encoder {
  private static final int MEMBERS_PER_BATCH = 1 << 15;

  private final Encoder encoder;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private CompletableFuture<?> writing = CompletableFuture.allOf();
  private List<Row> batch = new ArrayList<>();
  private long members;

  public BackgroundEncoder(Encoder encoder) {
    this.encoder = encoder;
  }

  @Override
  public void write(Row row) {
    batch.add(row);
    members += 1 + row.size();
    if (members >= MEMBERS_PER_BATCH) {
      List<Row> rows = nextBatch();
      writing = CompletableFuture.runAsync(() -> rows.forEach(encoder::write), thread);
    }
  }

  @Override
  public void finish() {
    nextBatch().forEach(encoder::write);
    encoder.finish();
  }

  /** The answers that came before a failed search are still written. */
  @Override
  public void close() {
    thread.shutdown();
    try (encoder) {
      nextBatch().forEach(encoder::write);
    }
  }

  /** Takes the waiting rows, once those before them are written. A failure is thrown only once. */
  private List<Row> nextBatch() {
    List<Row> rows = batch;
    CompletableFuture<?> earlier = writing;
    batch = new ArrayList<>();
    members = 0;
    writing = CompletableFuture.allOf();
    earlier.join();
    return rows;
  }
}
