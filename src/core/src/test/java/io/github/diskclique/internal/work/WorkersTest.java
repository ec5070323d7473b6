package io.github.diskclique.internal.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.SearchStoppedException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void noJobOutlivesAStoppedCall() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Boolean> helping = new CompletableFuture<>();
    AtomicInteger running = new AtomicInteger();
    IntFunction<Integer> job =
        number -> {
          running.incrementAndGet();
          if (Thread.currentThread() == caller) {
            helping.join();
          } else {
            helping.complete(true);
            caller.interrupt();
            // A stretch of work that takes no notice of an interrupt.
            new CompletableFuture<>().completeOnTimeout(0, 100, TimeUnit.MILLISECONDS).join();
          }
          return running.decrementAndGet();
        };

    try {
      assertThatThrownBy(() -> Workers.run(2, 10, job, (number, result) -> {}))
          .isInstanceOf(SearchStoppedException.class);
      assertThat(running).hasValue(0);
    } finally {
      Thread.interrupted();
    }
  }
}
