package io.github.diskclique.internal.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import net.openhft.chronicle.hash.impl.BigSegmentHeader;
import net.openhft.chronicle.hash.impl.VanillaChronicleHash;
import net.openhft.chronicle.map.ChronicleMap;
import net.openhft.chronicle.map.MapAbsentEntry;
import net.openhft.chronicle.map.MapEntry;
import org.jspecify.annotations.Nullable;

/** A Chronicle Map in a file that processes share. Any call may block or throw. Not thread-safe. */
final class CacheFile {
  static final String DAMAGED = "it is damaged, and will be emptied when it is next opened";

  private static final String OUR_MARK = "!" + CacheFile.class.getPackageName() + ".";
  private static final String MAP_TYPE = "!net.openhft.chronicle.map.VanillaChronicleMap";
  private static final int MAP_TYPE_OFFSET = 12;
  private static final int HEADER_LENGTH = 4096;

  private static final int CHUNK_LENGTH = 64;

  /** A power of two, so that whatever bits a slot of the hash table holds, they name a chunk. */
  private static final int CHUNKS = 1 << 19;

  private static final int MAX_ENTRIES = 1 << 17;
  private static final int LOCK_SECONDS = 2;

  static {
    // Chronicle's libraries report their use to the vendor unless this is set before they load.
    System.setProperty("chronicle.analytics.disable", "true");
    System.setProperty("chronicle.announcer.disable", "true");
  }

  private final Seal seal;
  private final ChronicleMap<byte[], byte[]> map;
  private boolean full;

  private CacheFile(Seal seal, ChronicleMap<byte[], byte[]> map) {
    this.seal = seal;
    this.map = map;
  }

  /** Opens the cache at a path, or makes it. Any other file there is refused, and left as it is. */
  static CacheFile open(Path path) throws IOException {
    if (!Files.isDirectory(path.resolveSibling("."))) {
      throw new IOException("its folder does not exist");
    }
    if (Files.exists(path) && !isOurs(path)) {
      throw new IOException("it is not a diskclique cache; delete it, or choose another path");
    }
    Seal seal = Seal.enter(path);
    try {
      return new CacheFile(seal, map(path));
    } catch (IOException | RuntimeException | Error e) {
      seal.leave(false);
      throw e;
    }
  }

  byte @Nullable [] get(byte[] key) throws IOException {
    try (var slot = map.queryContext(key)) {
      acquire(slot.readLock());
      MapEntry<byte[], byte[]> entry = slot.entry();
      return entry == null ? null : entry.value().getUsing(null);
    }
  }

  /** Adds a value if there is room. It never replaces one, as that would trust the old length. */
  void put(byte[] key, byte[] value) throws IOException {
    if (value.length > ValueLength.MAX) {
      return;
    }
    try (var slot = map.queryContext(key)) {
      acquire(slot.writeLock());
      MapAbsentEntry<byte[], byte[]> absent = slot.absentEntry();
      if (absent != null) {
        absent.doInsert(slot.wrapValueAsData(value));
      }
    } catch (IllegalStateException noRoom) {
      full = true;
    }
  }

  boolean isFull() {
    return full;
  }

  /** Closes the file. Unless it is sound and has room, the next process to be alone empties it. */
  void close(boolean sound) throws IOException {
    try {
      map.close();
    } finally {
      seal.leave(sound && !full);
    }
  }

  private void acquire(Lock lock) throws IOException {
    // The seal cannot cover damage to an open file, and this link would be followed anywhere.
    long segment = ((VanillaChronicleHash<?, ?, ?, ?>) map).segmentHeaderAddress(0);
    if (BigSegmentHeader.INSTANCE.nextTierIndex(segment) != 0) {
      throw new IOException(DAMAGED);
    }
    try {
      // Left to itself, Chronicle Map spins for a minute on the lock of a killed process.
      if (!lock.tryLock(LOCK_SECONDS, SECONDS)) {
        throw new IOException("a process that was killed or stopped left it locked");
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException("its thread was interrupted");
    }
  }

  static boolean isOurs(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String header = new String(in.readNBytes(HEADER_LENGTH), ISO_8859_1);
      return header.isEmpty()
          || (header.startsWith(MAP_TYPE, MAP_TYPE_OFFSET) && header.contains(OUR_MARK));
    }
  }

  private static ChronicleMap<byte[], byte[]> map(Path path) throws IOException {
    return ChronicleMap.of(byte[].class, byte[].class)
        .constantKeySizeBySample(new byte[CacheCodec.KEY_LENGTH])
        .valueSizeMarshaller(new ValueLength())
        .actualSegments(1)
        .allowSegmentTiering(false)
        .entriesPerSegment(MAX_ENTRIES)
        .actualChunkSize(CHUNK_LENGTH)
        .actualChunksPerSegmentTier(CHUNKS)
        .checksumEntries(false)
        .skipCloseOnExitHook(true)
        .createPersistedTo(path.toFile());
  }
}
