package io.github.diskclique.benchmark;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** What {@code tools/benchmark} was told, which it passes on as system properties. */
final class Options {
  /** Where each release's indexes are kept, and the misses and tables of a run are collected. */
  static final Path FOLDER = Path.of("target", "benchmark");

  /** Thins every set and cuts every count, to try the benchmark itself. */
  static final boolean QUICK = Boolean.getBoolean("benchmark.quick");

  /** Chooses figures by their names. */
  static final Pattern ONLY =
      Pattern.compile(System.getProperty("benchmark.only", ""), Pattern.CASE_INSENSITIVE);

  private Options() {}

  static Optional<Path> path(String name) {
    return Optional.ofNullable(System.getProperty("benchmark." + name)).map(Path::of);
  }

  /** Returns a count, or a hundredth of it for a quick run. */
  static int count(int full) {
    return QUICK ? Math.max(1, full / 100) : full;
  }
}
