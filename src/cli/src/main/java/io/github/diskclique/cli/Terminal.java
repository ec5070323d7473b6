package io.github.diskclique.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Whether a person is watching. A console says little, so it decides only where Linux cannot. */
final class Terminal {
  private Terminal() {}

  /** Returns whether standard error is a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  static boolean showsErrors() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  /** Returns whether standard output may reach a terminal, as it can through a pipe. */
  static boolean mayShowOutput() {
    Path output = Path.of("/proc/self/fd/1");
    try {
      return !Files.isRegularFile(output) && !Files.isSameFile(output, Path.of("/dev/null"));
    } catch (IOException notLinux) {
      return true;
    }
  }
}
