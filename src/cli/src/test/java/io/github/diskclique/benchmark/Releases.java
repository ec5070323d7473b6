package io.github.diskclique.benchmark;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** This release and release 1, side by side. {@code tools/benchmark} builds the older jar. */
final class Releases {
  private static final double WARM_UP_SECONDS = 1;
  private static final double MEASURED_SECONDS = 1.5;
  private static final int MIN_ROUNDS = 3;

  static final Release THIS = new PublicApi();
  static final Release ONE = load(Path.of(System.getProperty("release1.jar")));

  /** Something to time with either release. */
  interface Task {
    void run(Release release) throws Exception;
  }

  private Releases() {}

  /** Times a task with each release in turn, and returns this one's median and then release 1's. */
  static double[] medianSeconds(Task task) throws Exception {
    for (Release release : List.of(THIS, ONE)) {
      for (double spent = 0; spent < WARM_UP_SECONDS; ) {
        spent += Timings.seconds(() -> task.run(release));
      }
    }
    DoubleArrayList ours = new DoubleArrayList();
    DoubleArrayList theirs = new DoubleArrayList();
    while (ours.size() < MIN_ROUNDS || theirs.doubleStream().sum() < MEASURED_SECONDS) {
      ours.add(Timings.seconds(() -> task.run(THIS)));
      theirs.add(Timings.seconds(() -> task.run(ONE)));
    }
    return new double[] {
      Timings.median(ours.toDoubleArray()), Timings.median(theirs.toDoubleArray())
    };
  }

  private static Release load(Path jar) {
    try {
      URL tests = PublicApi.class.getProtectionDomain().getCodeSource().getLocation();
      ClassLoader loader = new OlderFirst(new URL[] {jar.toUri().toURL(), tests});
      return (Release) loader.loadClass(PublicApi.class.getName()).getConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load release 1 from " + jar, e);
    }
  }

  /** Takes the library from the older jar, and shares only {@link Release} with the benchmark. */
  private static final class OlderFirst extends URLClassLoader {
    OlderFirst(URL[] path) {
      super(path, Releases.class.getClassLoader());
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
