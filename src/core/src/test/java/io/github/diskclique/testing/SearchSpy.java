package io.github.diskclique.testing;

import io.github.diskclique.internal.work.Deadline;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.LongPredicate;

/**
 * Watches and stops searches, with no hook in the product: every search asks its thread whether it
 * is interrupted, and this thread notes who asked, or says yes.
 */
public final class SearchSpy extends Thread {
  private static final StackWalker STACK = StackWalker.getInstance();

  private final FutureTask<Void> work;
  private final LongPredicate stopsAt;
  private long checks;

  private SearchSpy(Runnable questions, LongPredicate stopsAt) {
    this.work = new FutureTask<>(questions, null);
    this.stopsAt = stopsAt;
  }

  /**
   * Asks the questions, and returns what was at work: each "Class", each "Class.method", and
   * "Class.method twice" where it had called itself.
   */
  public static Set<String> atWork(Runnable questions) {
    Set<String> callers = new HashSet<>();
    ask(
        questions,
        check -> {
          // Walking the stack is slow, so a long search is only sampled.
          if (check < 500 || check % 61 == 0) {
            noteStack(callers);
          }
          return false;
        });
    return callers;
  }

  /** Asks the questions with an interrupt at some checks, and returns how many checks they made. */
  public static long ask(Runnable questions, LongPredicate stopsAt) {
    SearchSpy spy = new SearchSpy(questions, stopsAt);
    spy.start();
    Deadline.NONE.await(spy.work);
    return spy.checks;
  }

  private static void noteStack(Set<String> callers) {
    Set<String> methods = new HashSet<>();
    STACK.forEach(
        frame -> {
          String type = frame.getClassName().substring(frame.getClassName().lastIndexOf('.') + 1);
          String method = type + "." + frame.getMethodName();
          callers.add(type);
          callers.add(methods.add(method) ? method : method + " twice");
        });
  }

  @Override
  public void run() {
    work.run();
  }

  @Override
  public boolean isInterrupted() {
    return (Thread.currentThread() == this && stopsAt.test(checks++)) || super.isInterrupted();
  }
}
