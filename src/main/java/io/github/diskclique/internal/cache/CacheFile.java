package io.github.diskclique.internal.cache;

import java.io.IOException;
import java.nio.file.Path;
import net.openhft.chronicle.map.ChronicleMap;
import org.jspecify.annotations.Nullable;

/** A Chronicle Map in a file. Any call may block or throw. */
final class CacheFile implements AutoCloseable {
  private final ChronicleMap<byte[], byte[]> map;

  CacheFile(Path path) throws IOException {
    System.setProperty("chronicle.analytics.disable", "true");
    System.setProperty("chronicle.announcer.disable", "true");
    this.map =
        ChronicleMap.of(byte[].class, byte[].class)
            .name("diskclique-cells-1")
            .constantKeySizeBySample(new byte[CellCodec.KEY_LENGTH])
            .averageValueSize(512)
            .entries(50_000)
            .createPersistedTo(path.toFile());
  }

  byte @Nullable [] get(byte[] key) {
    return map.get(key);
  }

  void put(byte[] key, byte[] value) {
    map.put(key, value);
  }

  @Override
  public void close() {
    map.close();
  }
}
