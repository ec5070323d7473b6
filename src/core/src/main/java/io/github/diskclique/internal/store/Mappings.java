package io.github.diskclique.internal.store;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * Maps files, and keeps dropped mappings from piling up. Only the garbage collector unmaps them,
 * and with a roomy heap it may not run before Linux's limit of 65,530, where the JVM crashes.
 */
final class Mappings {
  private static final int BATCH = 4096;

  private static final List<WeakReference<ByteBuffer>> MAPPED = new ArrayList<>();
  private static int inUse;
  private static int nextCount = BATCH;

  private Mappings() {}

  static ByteBuffer map(FileChannel channel, long start, long length) throws IOException {
    ByteBuffer buffer = channel.map(FileChannel.MapMode.READ_ONLY, start, length);
    track(buffer);
    return buffer.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Asks for a collection only when the usual ones have not kept up, as direct buffers do. */
  private static synchronized void track(ByteBuffer buffer) {
    MAPPED.add(new WeakReference<>(buffer));
    if (MAPPED.size() >= nextCount) {
      if (countMapped() > inUse + 2 * BATCH) {
        System.gc();
        inUse = countMapped();
      }
      inUse = Math.min(inUse, MAPPED.size());
      nextCount = MAPPED.size() + BATCH;
    }
  }

  private static int countMapped() {
    MAPPED.removeIf(mapping -> mapping.refersTo(null));
    return MAPPED.size();
  }
}
