package io.github.diskclique;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.UnixOperatingSystemMXBean;
import io.github.diskclique.testing.Child;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** An index inside a server that runs for a long time, with many threads. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ServerUseTest {
  private static final int THREADS = 6;

  private final ExecutorService pool = Executors.newCachedThreadPool();

  @TempDir Path folder;
  private Path path;
  private List<Clique> answers;

  /** Serves each request on a new thread, and prints the bytes of heap that each leaves. */
  static final class ThreadPerRequest {
    private ThreadPerRequest() {}

    public static void main(String[] arguments) throws Exception {
      CliqueIndex index = CliqueIndex.open(Path.of(arguments[0]));
      long before = 0;
      for (int request = 0; request < 2200; request++) {
        before = request == 200 ? liveHeap() : before;
        FutureTask<List<String>> task =
            new FutureTask<>(() -> index.maximumClique(0.2, 0.2, 0.7, 0.7).ids());
        new Thread(task).start();
        task.get();
      }
      System.out.println((liveHeap() - before) / 2000);
      index.close();
    }

    private static long liveHeap() {
      System.gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
  }

  /** Opens and drops an index many times, and prints the most mappings that there were at once. */
  static final class OpenPerRequest {
    private OpenPerRequest() {}

    public static void main(String[] arguments) throws IOException {
      BufferPoolMXBean mappings =
          ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
              .filter(buffers -> buffers.getName().equals("mapped"))
              .findFirst()
              .orElseThrow();
      long most = 0;
      for (int request = 0; request < 40_000; request++) {
        CliqueIndex.open(Path.of(arguments[0])).close();
        most = Math.max(most, mappings.getCount());
      }
      System.out.println(most);
    }
  }

  @BeforeEach
  void writeIndex() throws IOException {
    path = Sample.planar(60, 1).writeLive(folder.resolve("index.dcq"));
    answers = Sample.answers(CliqueIndex.open(path));
  }

  @AfterEach
  void stopThreads() {
    pool.shutdownNow();
  }

  @Test
  void queriesGoOnWhileRebuildsReplaceTheFile() throws Exception {
    Sample odd = Sample.planar(31, 2);
    Sample even = Sample.planar(40, 3);
    CliqueIndex first = CliqueIndex.open(path);
    List<Clique> oddAnswers = Sample.answers(CliqueIndex.open(odd.write(path, Layout.TABLE)));
    List<Clique> evenAnswers = Sample.answers(CliqueIndex.open(even.write(path, Layout.STEPS)));
    AtomicBoolean rebuilding = new AtomicBoolean(true);

    List<Future<Void>> readers =
        onEveryThread(
            () -> {
              do {
                assertThat(Sample.answers(first)).isEqualTo(answers);
                try (CliqueIndex latest = CliqueIndex.open(path)) {
                  assertThat(Sample.answers(latest))
                      .isEqualTo(latest.pointCount() == odd.count() ? oddAnswers : evenAnswers);
                }
              } while (rebuilding.get());
              return null;
            });
    try {
      for (int round = 0; round < 10; round++) {
        odd.write(path, Layout.TABLE);
        even.write(path, Layout.STEPS);
      }
    } finally {
      rebuilding.set(false);
    }
    awaitAll(readers);
  }

  @Test
  void aCloseGivesOtherThreadsRightAnswersAndThenIllegalState() throws Exception {
    for (int round = 0; round < 20; round++) {
      CliqueIndex index = CliqueIndex.open(path);
      Semaphore answered = new Semaphore(0);
      List<Future<Void>> readers =
          onEveryThread(
              () -> {
                assertThatThrownBy(() -> askForEver(index, answered))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessage("the index is closed");
                return null;
              });
      assertThat(answered.tryAcquire(THREADS, 1, MINUTES)).isTrue();
      index.close();
      if (round % 5 == 0) {
        System.gc(); // This would unmap the file, if a running query did not keep it.
      }
      awaitAll(readers);
    }
  }

  @Test
  void aCliqueOutlivesItsIndexAndItsFile() throws IOException {
    List<Clique> unread;
    try (CliqueIndex index = CliqueIndex.open(path)) {
      unread = Sample.answers(index);
    }
    Files.delete(path);
    System.gc();

    assertThat(unread).isEqualTo(answers);
  }

  @Test
  void anInterruptStopsOnlyThatThreadsQuery() throws IOException {
    CliqueIndex index = CliqueIndex.open(path);

    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Sample.answers(index)).isInstanceOf(SearchStoppedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Sample.answers(index)).isEqualTo(answers);
  }

  @Test
  void tenThousandOpensLeakNoDescriptors() throws IOException {
    Path notAnIndex = Files.writeString(folder.resolve("notes.txt"), "not an index");
    long before = openDescriptors();
    // Kept, so that the garbage collector cannot close what was leaked.
    List<CliqueIndex> opened = new ArrayList<>();

    for (int i = 0; i < 10_000; i++) {
      CliqueIndex index = CliqueIndex.open(path);
      assertThat(index.cliqueNumber(-1, -1, 2, 2)).isPositive();
      index.close();
      opened.add(index);
    }
    for (int i = 0; i < 100; i++) {
      assertThatThrownBy(() -> CliqueIndex.open(notAnIndex))
          .isInstanceOf(InvalidIndexException.class);
      try (InputStream in = Files.newInputStream(path)) {
        opened.add(CliqueIndex.open(in));
      }
    }

    assertThat(openDescriptors()).as("after %d opens", opened.size()).isLessThan(before + 20);
  }

  @Tag("slow")
  @Test
  void droppedMappingsDoNotPileUpInARoomyHeap() throws Exception {
    CliqueIndex.builder(Space.PLANAR).distance(1).add("a", 0, 0).write(path);

    String most = Child.run(Child.java(List.of("-Xms1g", "-Xmn900m"), OpenPerRequest.class, path));

    assertThat(Long.parseLong(most.strip())).isLessThan(30_000);
  }

  @Tag("slow")
  @Test
  void aThreadPerRequestLeavesNoMemoryBehind() throws Exception {
    String bytesPerRequest =
        Child.run(Child.java(List.of("-Xmx32m", "-XX:+UseSerialGC"), ThreadPerRequest.class, path));

    assertThat(Long.parseLong(bytesPerRequest.strip())).isLessThan(32);
  }

  private void askForEver(CliqueIndex index, Semaphore answered) {
    while (!Thread.currentThread().isInterrupted()) {
      assertThat(Sample.answers(index)).isEqualTo(answers);
      answered.release();
    }
  }

  private List<Future<Void>> onEveryThread(Callable<Void> work) {
    return Stream.generate(() -> pool.submit(work)).limit(THREADS).toList();
  }

  private static void awaitAll(List<Future<Void>> tasks) throws Exception {
    for (Future<Void> task : tasks) {
      task.get(1, MINUTES);
    }
  }

  private static long openDescriptors() {
    var system = ManagementFactory.getOperatingSystemMXBean();
    assumeTrue(system instanceof UnixOperatingSystemMXBean);
    return ((UnixOperatingSystemMXBean) system).getOpenFileDescriptorCount();
  }
}
