package io.github.diskclique.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.diskclique.formats.DateOrder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the latest sound version of an index that may be rebuilt. It polls, since a watch service
 * misses links and network drives. Thread-safe.
 */
final class IndexFollower implements AutoCloseable {
  private static final int POLL_MILLIS = 200;
  private static final String UNREADABLE = "unreadable";

  private final Path path;
  private final boolean mustStayPublic;
  private final @Nullable DateOrder dates;
  private final Consumer<String> warnings;
  private final Thread poller = new Thread(this::poll, "diskclique-follower");
  private volatile ServedIndex current;
  private volatile @Nullable String warning;

  private IndexFollower(
      Path path, boolean mustStayPublic, @Nullable DateOrder dates, Consumer<String> warnings)
      throws IOException {
    this.path = path;
    this.mustStayPublic = mustStayPublic;
    this.dates = dates;
    this.warnings = warnings;
    this.current = ServedIndex.open(path, version(), dates);
  }

  /** A server that asks for no token must not take on a version that is private. */
  static IndexFollower start(
      Path path, boolean mustStayPublic, @Nullable DateOrder dates, Consumer<String> warnings)
      throws IOException {
    IndexFollower follower = new IndexFollower(path, mustStayPublic, dates, warnings);
    follower.poller.setDaemon(true);
    follower.poller.start();
    return follower;
  }

  Path path() {
    return path;
  }

  ServedIndex current() {
    return current;
  }

  /** Returns why the file as it is now is not served, or null if it is. */
  @Nullable String warning() {
    return warning;
  }

  @Override
  public void close() {
    poller.interrupt();
  }

  private void poll() {
    List<String> tried = List.of(current.version());
    List<String> previous = tried;
    try {
      while (true) {
        Thread.sleep(POLL_MILLIS);
        List<String> latest = stamps();
        // A file that is still changing is being written.
        if (latest.equals(previous) && !latest.equals(tried)) {
          adopt(latest.get(0));
          tried = warning == null ? latest.subList(0, 1) : latest;
        }
        previous = latest;
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** The old version is not closed: requests may still use it, and it goes with the last. */
  private void adopt(String version) {
    try {
      ServedIndex next = ServedIndex.open(path, version, dates).verified();
      if (mustStayPublic && !Access.isPublic(path)) {
        keepCurrent(path + " is now private, so start serve again to get a token");
        return;
      }
      current = next;
      warning = null;
      // Only a collection frees the old copy's disk space, and an idle server never has one.
      System.gc();
    } catch (IOException e) {
      keepCurrent(path + " cannot be read");
    } catch (RuntimeException | VirtualMachineError e) {
      keepCurrent(String.valueOf(e.getMessage()));
    }
  }

  private void keepCurrent(String cause) {
    if (!poller.isInterrupted()) {
      String message = cause + "; the map still shows the earlier index";
      boolean repeated = message.equals(warning);
      warning = message;
      if (!repeated) {
        warnings.accept(message);
      }
    }
  }

  /** Returns the version. After a failure a folder's files follow, as a part may be yet to come. */
  private List<String> stamps() {
    if (warning == null || !Files.isDirectory(path)) {
      return List.of(version());
    }
    try (Stream<Path> files = Files.list(path)) {
      return Stream.concat(Stream.of(version()), files.sorted().map(IndexFollower::stampOf))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of(UNREADABLE);
    }
  }

  private String version() {
    return stampOf(Files.isDirectory(path) ? path.resolve("manifest") : path);
  }

  private static String stampOf(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      String state = path + " " + file.fileKey() + " " + file.lastModifiedTime() + file.size();
      return UUID.nameUUIDFromBytes(state.getBytes(UTF_8)).toString();
    } catch (IOException e) {
      return UNREADABLE;
    }
  }
}
