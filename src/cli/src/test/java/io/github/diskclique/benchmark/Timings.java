package io.github.diskclique.benchmark;

import io.github.diskclique.benchmark.Release.Call;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The times of single calls, in nanoseconds with the clock's own cost, and their answers. */
final class Timings {
  private static final int TURNS = 8;
  private static final int LONGEST_TURN = 20_000;
  private static final double SLICE_SECONDS = 0.15;
  private static final double LONGEST_WARM_UP_SECONDS = 2;
  private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();

  /**
   * Calls are made until the slowest side has spent the seconds, within two counts. Once it has
   * spent the limit, they end even short of the least count.
   */
  record Effort(int least, int most, double seconds, double limit) {
    Effort {
      least = Options.QUICK ? Math.min(least, 3) : least;
      most = Options.QUICK ? least : most;
    }

    Effort(int least, int most, double seconds) {
      this(least, most, seconds, Double.POSITIVE_INFINITY);
    }

    static Effort exactly(int count) {
      return new Effort(count, count, 0);
    }

    /** Returns how many calls to make in the next turn, or 0 if there have been enough. */
    int next(int done, double spent) {
      if (done == 0) {
        return 1;
      }
      double affordable = Math.max(least, Math.min(most, done * seconds / spent));
      double planned = Math.min(affordable, done * limit / spent);
      double turn = Math.min(planned / TURNS, Math.min(done, LONGEST_TURN));
      return done >= planned ? 0 : (int) Math.ceil(Math.min(turn, planned - done));
    }
  }

  private final LongArrayList nanos = new LongArrayList();
  private final LongArrayList answers = new LongArrayList();

  /**
   * Gives the same inputs to every side, a batch at a time, so that a drift in the machine's speed
   * reaches them all. The sides take turns to go first.
   */
  static <T> List<Timings> inTurn(
      Effort effort, Supplier<T> inputs, List<? extends Function<T, Call>> sides) throws Exception {
    List<Timings> timings = Stream.generate(Timings::new).limit(sides.size()).toList();
    int count = effort.next(0, 0);
    for (int turn = 0; count > 0; turn++) {
      List<T> batch = Stream.generate(inputs).limit(count).toList();
      for (int i = 0; i < sides.size(); i++) {
        int side = (turn + i) % sides.size();
        timings.get(side).add(batch.stream().map(sides.get(side)).toArray(Call[]::new));
      }
      double spent = timings.stream().mapToDouble(Timings::totalSeconds).max().orElseThrow();
      count = effort.next(timings.get(0).count(), spent);
    }
    return timings;
  }

  static List<Timings> inTurn(Effort effort, List<Call> tasks) throws Exception {
    return inTurn(effort, () -> tasks, picks(tasks.size()));
  }

  /** Times whole tasks warm. One that takes seconds warms itself, and is run only once. */
  static List<Timings> ofTasks(List<Call> tasks) throws Exception {
    System.gc();
    List<Timings> first = inTurn(Effort.exactly(1), tasks);
    if (first.stream().anyMatch(side -> side.totalSeconds() > LONGEST_WARM_UP_SECONDS)) {
      return first;
    }
    warmUp(0, () -> tasks, picks(tasks.size()));
    return inTurn(new Effort(3, 1000, 0.5), tasks);
  }

  /**
   * Runs each side for some seconds, and then on until the compiler is nearly idle. They take
   * turns, or the first would have the compiler for longer.
   */
  static <T> void warmUp(
      double seconds, Supplier<T> inputs, List<? extends Function<T, Call>> sides)
      throws Exception {
    double[] spent = new double[sides.size()];
    boolean warm = Options.QUICK;
    while (!warm) {
      long compiled = COMPILER.getTotalCompilationTime();
      for (int side = 0; side < spent.length; side++) {
        Timings unused = new Timings();
        long start = System.nanoTime();
        while (spent[side] < LONGEST_WARM_UP_SECONDS && secondsSince(start) < SLICE_SECONDS) {
          unused.add(sides.get(side).apply(inputs.get()));
        }
        spent[side] += secondsSince(start);
      }
      double compiling = (double) (COMPILER.getTotalCompilationTime() - compiled) / 1e3;
      boolean idle = compiling < SLICE_SECONDS * spent.length / 10;
      warm = Arrays.stream(spent).min().orElseThrow() >= (idle ? seconds : LONGEST_WARM_UP_SECONDS);
    }
  }

  static double secondsSince(long nanoTime) {
    return (double) (System.nanoTime() - nanoTime) / 1e9;
  }

  static double median(double... values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static List<Function<List<Call>, Call>> picks(int count) {
    return IntStream.range(0, count)
        .<Function<List<Call>, Call>>mapToObj(side -> tasks -> tasks.get(side))
        .toList();
  }

  Timings add(Call... calls) throws Exception {
    for (Call call : calls) {
      long start = System.nanoTime();
      long answer = call.run();
      nanos.add(System.nanoTime() - start);
      answers.add(answer);
    }
    return this;
  }

  int count() {
    return nanos.size();
  }

  long answer() {
    return answers.getLong(0);
  }

  long stopped() {
    return answers.longStream().filter(answer -> answer == Release.STOPPED).count();
  }

  /** Returns how many calls another side answered otherwise, of those that both answered. */
  long differences(Timings other) {
    return IntStream.range(0, count())
        .filter(
            i ->
                answers.getLong(i) != Release.STOPPED
                    && other.answers.getLong(i) != Release.STOPPED)
        .filter(i -> answers.getLong(i) != other.answers.getLong(i))
        .count();
  }

  double median() {
    return percentile(50);
  }

  /** Of a hundred times, p99 is the last but one. */
  double percentile(double percent) {
    long[] sorted = nanos.toLongArray();
    Arrays.sort(sorted);
    return (double) sorted[(int) Math.round(percent / 100 * (sorted.length - 1))];
  }

  double mean() {
    return nanos.longStream().average().orElseThrow();
  }

  private double totalSeconds() {
    return (double) nanos.longStream().sum() / 1e9;
  }
}
