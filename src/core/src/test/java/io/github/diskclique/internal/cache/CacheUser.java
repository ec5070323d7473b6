package io.github.diskclique.internal.cache;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.testing.Child;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import net.openhft.chronicle.map.ChronicleMap;

/**
 * Another process that uses a cache. It solves the sample windows and pauses. Resumed, it takes the
 * map's lock if asked to and pauses again, or else closes the index and exits.
 */
final class CacheUser {
  private CacheUser() {}

  /** Starts the process, and waits until it has solved the windows. */
  static Child start(Path index, Path cache, boolean takesLock) throws IOException {
    List<String> flags =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(flag -> flag.startsWith("--add-"))
            .toList();
    Child child = new Child(Child.java(flags, CacheUser.class, index, cache, takesLock));
    child.awaitPause();
    return child;
  }

  public static void main(String[] arguments) throws IOException {
    Path cache = Path.of(arguments[1]);
    // Loads Chronicle Map with no deadline, which a busy machine could miss.
    CacheFile.open(cache).close(true);
    CliqueIndex index = CliqueIndex.openWithCache(Path.of(arguments[0]), cache);
    Sample.answers(index);
    // These look-ups queue behind the first round's writes.
    Sample.answers(index);
    Child.pause();
    if (Boolean.parseBoolean(arguments[2])) {
      var map = ChronicleMap.of(byte[].class, byte[].class).createPersistedTo(cache.toFile());
      map.queryContext(new byte[CacheCodec.KEY_LENGTH]).writeLock().lock();
      Child.pause();
    }
    index.close();
  }
}
