package io.github.diskclique.internal.cache;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what Chronicle Map needs and this JVM lacks, without running any of its code. */
final class Requirements {
  private static final List<String> OPENS =
      List.of("java.base/java.lang", "java.base/java.lang.reflect");
  private static final List<String> EXPORTS =
      List.of(
          "java.base/sun.nio.ch",
          "java.base/jdk.internal.ref",
          "jdk.compiler/com.sun.tools.javac.file");

  private Requirements() {}

  /** Returns what to add, in words, or nothing if the cache can run. */
  static Optional<String> missing() {
    List<String> needs = new ArrayList<>();
    if (!hasChronicleOnClassPath()) {
      needs.add("the dependency net.openhft:chronicle-map on the class path");
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      needs.add("a full JDK, with the module jdk.compiler");
    }
    List<String> flags = new ArrayList<>();
    addMissing("--add-opens", OPENS, Module::isOpen, flags);
    addMissing("--add-exports", EXPORTS, Module::isExported, flags);
    if (!flags.isEmpty()) {
      needs.add("the JVM flags " + String.join(" ", flags));
    }
    return needs.isEmpty()
        ? Optional.empty()
        : Optional.of("it needs " + String.join(", and ", needs));
  }

  private interface Access {
    boolean isGranted(Module owner, String packageName, Module user);
  }

  private static void addMissing(
      String flag, List<String> targets, Access access, List<String> into) {
    Module classPath = ClassLoader.getSystemClassLoader().getUnnamedModule();
    for (String target : targets) {
      String[] moduleAndPackage = target.split("/", 2);
      Optional<Module> owner = ModuleLayer.boot().findModule(moduleAndPackage[0]);
      if (owner.isEmpty() || !access.isGranted(owner.get(), moduleAndPackage[1], classPath)) {
        into.add(flag + "=" + target + "=ALL-UNNAMED");
      }
    }
  }

  private static boolean hasChronicleOnClassPath() {
    try {
      ClassLoader loader = Requirements.class.getClassLoader();
      Class<?> map = Class.forName("net.openhft.chronicle.map.ChronicleMap", false, loader);
      // No module-info can name the class path, so on the module path the two are introduced here.
      Module own = Requirements.class.getModule();
      own.addReads(map.getModule()).addOpens(Requirements.class.getPackageName(), map.getModule());
      return !map.getModule().isNamed();
    } catch (ClassNotFoundException | LinkageError absent) {
      return false;
    }
  }
}
