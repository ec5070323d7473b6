package io.github.diskclique.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * A line on a terminal that shows long work: a clock that never stops, and a bar once any thread
 * has told it a share from 0 to 1. It appears only after a quiet moment, and erases itself.
 */
final class Progress implements DoubleConsumer, AutoCloseable {
  private static final Duration QUIET = Duration.ofMillis(500);
  private static final long TICK_MILLIS = 200;
  private static final int BAR_WIDTH = 24;

  private final String task;
  private final PrintWriter err;
  private final LongSupplier nanos;
  private final long start;
  private final boolean visible;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile double share = Double.NaN;
  private volatile String note = "";
  private long quietSince;
  private int widthDrawn;

  Progress(String task, PrintWriter err, boolean visible, LongSupplier nanos) {
    this.task = task;
    this.err = err;
    this.visible = visible;
    this.nanos = nanos;
    this.start = nanos.getAsLong();
    this.quietSince = start;
  }

  /** Returns a line that shows only if a person is watching standard error. */
  static Progress onTerminal(String task, PrintWriter err) {
    return start(task, err, Terminal.showsErrors());
  }

  /** Shows a clock on a terminal while some work runs whose length is unknown. */
  static <T> T during(String task, PrintWriter err, Supplier<T> work) {
    Progress clock = onTerminal(task, err);
    try (clock) {
      return work.get();
    }
  }

  static Progress start(String task, PrintWriter err, boolean visible) {
    Progress progress = new Progress(task, err, visible, System::nanoTime);
    if (visible) {
      Thread clock = new Thread(progress::tick, "diskclique-progress");
      clock.setDaemon(true);
      clock.start();
    }
    return progress;
  }

  boolean isVisible() {
    return visible;
  }

  /** Sets the share that is done. NaN takes the bar away. */
  @Override
  public void accept(double done) {
    share = done;
  }

  /** Returns what takes the share that is done of one part of the work. */
  DoubleConsumer part(double start, double length) {
    return done -> accept(start + done * length);
  }

  /** Sets a few words that follow the clock. */
  void note(String words) {
    note = words;
  }

  /** Lets other text have the terminal. The line is back after the next quiet moment. */
  synchronized void aside(Runnable printing) {
    erase();
    printing.run();
    quietSince = nanos.getAsLong();
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    erase();
  }

  /** Leaves the cursor at the start of the line, so that a warning overwrites it. */
  synchronized void draw() {
    long now = nanos.getAsLong();
    if (closed.getCount() > 0 && now - quietSince >= QUIET.toNanos()) {
      String line = line(Duration.ofNanos(now - start));
      widthDrawn = Math.max(widthDrawn, line.length());
      print(line + " ".repeat(widthDrawn - line.length()));
    }
  }

  private String line(Duration elapsed) {
    double done = share;
    String bar = "";
    if (!Double.isNaN(done)) {
      int filled = (int) (Math.min(1, done) * BAR_WIDTH);
      String cells = "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled);
      bar = String.format(Locale.ROOT, " %3d%% [%s]", (int) (100 * Math.min(1, done)), cells);
    }
    return String.format(
        Locale.ROOT,
        "%s%s %d:%02d %s",
        task,
        bar,
        elapsed.toMinutes(),
        elapsed.toSecondsPart(),
        note);
  }

  private void tick() {
    try {
      while (!closed.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        draw();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void erase() {
    if (widthDrawn > 0) {
      print(" ".repeat(widthDrawn));
      widthDrawn = 0;
    }
  }

  private void print(String line) {
    err.print("\r" + line + "\r");
    err.flush();
  }
}
