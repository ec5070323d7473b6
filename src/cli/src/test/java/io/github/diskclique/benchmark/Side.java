package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import io.github.diskclique.benchmark.Release.Source;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A release that takes part in the run.
 *
 * @param launcher its {@code tools/diskclique}
 * @param indexes keeps its indexes for later sections and runs
 */
record Side(Release release, Path launcher, Path indexes) {
  static final Side OURS =
      new Side(
          new PublicApi(),
          Path.of("tools", "diskclique"),
          Options.path("indexes").orElse(Options.FOLDER.resolve("indexes")));

  /** Ours, and then the revision of {@code --against} if there is one. */
  static final List<Side> ALL =
      Options.path("revision").map(tree -> List.of(OURS, load(tree))).orElse(List.of(OURS));

  interface Maker<T> {
    T make(Side side) throws Exception;
  }

  /** Returns something of each side's, in order. */
  static <T> List<T> each(Maker<T> maker) throws Exception {
    List<T> made = new ArrayList<>();
    for (Side side : ALL) {
      made.add(maker.make(side));
    }
    return made;
  }

  /** Returns the call that builds a workload's index anew, and keeps it. */
  Call building(Workload workload) {
    return () -> {
      release.build(workload.points(), pathOf(workload, ".dcq"));
      return 0;
    };
  }

  /** Returns the file of a workload's index, which is built unless it was kept. */
  Path file(Workload workload) throws IOException {
    Path file = pathOf(workload, ".dcq");
    if (!Files.exists(file)) {
      release.build(workload.points(), file);
    }
    return file;
  }

  Source open(Workload workload) throws IOException {
    return release.open(file(workload));
  }

  Source openParts(Workload workload, int parts) throws IOException {
    Path folder = pathOf(workload, "-parts");
    if (!Files.exists(folder.resolve("manifest"))) {
      release.buildParts(workload.points(), parts, folder);
    }
    return release.open(folder);
  }

  Path pathOf(Workload workload, String suffix) throws IOException {
    String name = workload.name.replaceAll("\\W+", "-") + (Options.QUICK ? "-quick" : "");
    return Files.createDirectories(indexes).resolve(name + suffix);
  }

  /** The script has built the revision, and its helper that writes parts. */
  private static Side load(Path tree) {
    try {
      URL[] path = {
        tree.resolve("target/diskclique-cli.jar").toUri().toURL(),
        tree.resolve("helpers").toUri().toURL(),
        PublicApi.class.getProtectionDomain().getCodeSource().getLocation()
      };
      Class<?> api = new RevisionFirst(path).loadClass(PublicApi.class.getName());
      return new Side(
          (Release) api.getConstructor().newInstance(),
          tree.resolve("tools/diskclique"),
          tree.resolve("indexes"));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the revision in " + tree, e);
    }
  }

  /** Takes the library from the revision, and shares only {@link Release} with the benchmark. */
  private static final class RevisionFirst extends URLClassLoader {
    RevisionFirst(URL[] path) {
      super(path, Release.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("io.github.diskclique.") || name.startsWith(Release.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
