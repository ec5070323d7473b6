package io.github.diskclique.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that is fed shares from 0 to 1 by any thread, and erases itself at the end. */
final class Progress implements DoubleConsumer, AutoCloseable {
  private static final int STEPS = 1000;
  private static final int WIDTH = 78;

  private final PrintWriter err;
  private final @Nullable ProgressBar bar;

  Progress(String task, PrintWriter err, boolean visible) {
    this.err = err;
    this.bar =
        visible
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(line -> redraw(err, line), WIDTH))
                .build()
            : null;
  }

  /** Returns a bar that shows only if a person is watching standard error. */
  static Progress onTerminal(String task, PrintWriter err) {
    return new Progress(task, err, isTerminal());
  }

  @Override
  public void accept(double share) {
    if (bar != null) {
      bar.stepTo(Math.round(share * STEPS));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      redraw(err, " ".repeat(WIDTH) + "\r");
    }
  }

  private static void redraw(PrintWriter err, String line) {
    err.print("\r" + line);
    err.flush();
  }

  /** A console says nothing of standard error, so it decides only where Linux cannot be asked. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
