package io.github.diskclique.testing;

import io.github.diskclique.internal.work.Deadline;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.FutureTask;

/**
 * Sees which searches a question reaches, with no hook in the product: every search asks its thread
 * whether it is interrupted, and this thread notes who asked.
 */
public final class SearchSpy extends Thread {
  private static final StackWalker STACK = StackWalker.getInstance();

  private final FutureTask<Void> work;
  private final Set<String> callers = new HashSet<>();
  private long calls;

  private SearchSpy(Runnable questions) {
    this.work = new FutureTask<>(questions, null);
  }

  /** Asks the questions, and returns the simple names of the classes that were at work. */
  public static Set<String> classesAtWork(Runnable questions) {
    SearchSpy spy = new SearchSpy(questions);
    spy.start();
    Deadline.NONE.await(spy.work);
    return spy.callers;
  }

  @Override
  public void run() {
    work.run();
  }

  @Override
  public boolean isInterrupted() {
    // Walking the stack is slow, so a long search is only sampled.
    if (Thread.currentThread() == this && (++calls < 2000 || calls % 64 == 0)) {
      STACK.forEach(
          frame ->
              callers.add(
                  frame.getClassName().substring(frame.getClassName().lastIndexOf('.') + 1)));
    }
    return super.isInterrupted();
  }
}
