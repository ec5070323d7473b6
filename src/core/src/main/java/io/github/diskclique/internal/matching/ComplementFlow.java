package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * A maximum flow along the misses between upper and lower vertices, each vertex carrying at most
 * its weight. With unit weights this is a maximum bipartite matching. By König's theorem, the
 * heaviest set with no miss between the halves weighs their total less the flow.
 *
 * <p>A vertex may be in both halves, and then counts as two copies.
 *
 * <p>The flow is repaired after each update by alternating-path searches, and never recomputed. One
 * search takes O(n²/64) time. Not thread-safe.
 */
public final class ComplementFlow {
  /** No lower vertex. */
  public static final int NONE = -1;

  /** With fewer vertices, a search for each path is as fast. */
  private static final int MIN_FOR_PHASES = 64;

  private final Graph graph;
  private final FlowEdges edges;
  private @Nullable FlowPhases phases;

  // How much more each vertex can carry, as an upper and as a lower one.
  private final long[] upperSpare;
  private final long[] lowerSpare;

  /** The lower vertices with something to spare. */
  private final long[] free;

  // A failed search closes all that it reached: no later path can enter there and come out.
  private final long[] open;
  private final long[] closedUppers;

  // All lower vertices lie in these words.
  private int fromWord;
  private int toWord;

  private final int[] uppers;
  private long value;
  private long lastAmount;
  private long searches;

  // The state of one search.
  private final long[] unseen;
  private final int[] queue;
  private final int[] reachedFrom;
  private final int[] enteredBy;
  private final long[] seenInSearch;

  public ComplementFlow(Graph graph) {
    int size = graph.size();
    this.graph = graph;
    this.edges = new FlowEdges(size);
    this.upperSpare = new long[size];
    this.lowerSpare = new long[size];
    this.free = Bits.none(size);
    this.open = Bits.none(size);
    this.closedUppers = Bits.none(size);
    this.unseen = Bits.none(size);
    this.uppers = new int[size];
    this.queue = new int[size];
    this.reachedFrom = new int[size];
    this.enteredBy = new int[size];
    this.seenInSearch = new long[size];
  }

  /** Starts afresh with these lower vertices and no upper ones. */
  public void start(long[] lower) {
    edges.clear();
    open(lower);
  }

  /** Starts afresh with both halves, and grows the flow to a maximum or until it is enough. */
  void fill(long[] upper, long[] lower, long enough) {
    start(lower);
    grow(admitAll(upper), enough);
  }

  /**
   * As {@link #fill}, but with no rerouting, so the flow may fall short. Only its value is kept.
   */
  void fillGreedily(long[] upper, long[] lower, long enough) {
    start(lower);
    matchGreedily(admitAll(upper), enough, false);
  }

  /** As {@link #fill}, but keeps all of the earlier flows that still fits the new halves. */
  public void refill(long[] upper, long[] lower, long enough) {
    grow(keepFlow(upper, lower), enough);
  }

  /**
   * As {@link #refill}, with the same vertices in both halves. It is fastest if the higher ones
   * have the fewer misses, for they choose first and are chosen first.
   */
  void refillBoth(long[] vertices, long enough) {
    int count = keepFlow(vertices, vertices);
    IntArrays.reverse(uppers, 0, count);
    for (int i = 0; i < count && value < enough; i++) {
      pairOff(uppers[i]);
    }
    if (count >= MIN_FOR_PHASES) {
      phases = phases == null ? new FlowPhases(graph, this, edges) : phases;
      if (phases.run(uppers, count, open, toWord, enough)) {
        assert value >= enough || isCutAsLargeAsFlow(count);
        return;
      }
    }
    grow(count, enough);
  }

  /** Sends flow both ways along a vertex's misses, so that its partners need no rows. */
  private void pairOff(int vertex) {
    if (upperSpare[vertex] == 0) {
      return;
    }
    long[] row = graph.row(vertex);
    for (int word = toWord - 1; word >= fromWord && upperSpare[vertex] > 0; ) {
      long misses = free[word] & ~row[word];
      if (misses == 0) {
        word--;
      } else {
        int partner = Bits.highest(word, misses);
        send(vertex, partner);
        send(partner, vertex);
      }
    }
  }

  private void send(int upper, int lower) {
    long amount = Math.min(upperSpare[upper], lowerSpare[lower]);
    if (amount > 0) {
      edges.add(upper, lower, amount);
      spend(upper, lower, amount);
    }
  }

  /** Takes new halves, and returns the number of upper vertices. */
  private int keepFlow(long[] upper, long[] lower) {
    open(lower);
    int count = admitAll(upper);
    for (int word = fromWord; word < toWord; word++) {
      for (long bits = lower[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        for (int edge = edges.first(vertex); edge != FlowEdges.NONE; edge = edges.next(edge)) {
          int from = edges.upper(edge);
          long kept = Bits.has(upper, from) ? Math.min(edges.amount(edge), upperSpare[from]) : 0;
          edges.set(edge, kept);
          spend(from, vertex, kept);
        }
      }
    }
    return count;
  }

  private void open(long[] lower) {
    value = 0;
    fromWord = lower.length;
    toWord = 0;
    for (int word = 0; word < lower.length; word++) {
      free[word] = lower[word];
      open[word] = lower[word];
      closedUppers[word] = 0;
      if (lower[word] != 0) {
        fromWord = Math.min(fromWord, word);
        toWord = word + 1;
      }
      for (long bits = lower[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        lowerSpare[vertex] = graph.weight(vertex);
      }
    }
  }

  private int admitAll(long[] upper) {
    int count = Bits.list(upper, uppers);
    for (int i = 0; i < count; i++) {
      admit(uppers[i]);
    }
    return count;
  }

  private void grow(int upperCount, long enough) {
    matchGreedily(upperCount, enough, true);
    for (int i = 0; i < upperCount && value < enough; i++) {
      saturate(uppers[i]);
    }
    assert value >= enough || isCutAsLargeAsFlow(upperCount);
  }

  /** The certificate of a maximum: the vertices that are not chosen weigh just what it carries. */
  private boolean isCutAsLargeAsFlow(int upperCount) {
    long cut = 0;
    for (int i = 0; i < upperCount; i++) {
      cut += Bits.has(closedUppers, uppers[i]) ? 0 : graph.weight(uppers[i]);
    }
    long carriedToChosen = 0;
    for (int lower : Bits.toArray(open)) {
      carriedToChosen += graph.weight(lower) - lowerSpare[lower];
    }
    return cut == carriedToChosen;
  }

  /** Takes on the state of another flow in the same graph. */
  public void copyFrom(ComplementFlow other) {
    edges.copyFrom(other.edges);
    System.arraycopy(other.upperSpare, 0, upperSpare, 0, upperSpare.length);
    System.arraycopy(other.lowerSpare, 0, lowerSpare, 0, lowerSpare.length);
    System.arraycopy(other.free, 0, free, 0, free.length);
    System.arraycopy(other.open, 0, open, 0, open.length);
    System.arraycopy(other.closedUppers, 0, closedUppers, 0, closedUppers.length);
    fromWord = other.fromWord;
    toWord = other.toWord;
    value = other.value;
  }

  public long value() {
    return value;
  }

  /** Returns the number of alternating-path searches made by this object so far. */
  public long searches() {
    return searches;
  }

  /** Adds an upper vertex and repairs the flow. */
  public void addUpper(int upper) {
    admit(upper);
    saturate(upper);
  }

  /** Adds an upper vertex that carries nothing yet, so the flow may no longer be a maximum. */
  public void admit(int upper) {
    upperSpare[upper] = graph.weight(upper);
  }

  /** Returns how much more an upper vertex can carry. */
  public long spare(int vertex) {
    return upperSpare[vertex];
  }

  /**
   * Sends what it can straight to free lower vertices, highest first. Vertices near the dividing
   * line have the fewest misses, so they choose first and are chosen first.
   */
  private void matchGreedily(int upperCount, long enough, boolean keepsEdges) {
    int highestFree = toWord - 1;
    for (int i = 0; i < upperCount && value < enough; i++) {
      while (highestFree >= fromWord && free[highestFree] == 0) {
        highestFree--;
      }
      int upper = uppers[i];
      if (upperSpare[upper] == 0 || highestFree < fromWord) {
        continue;
      }
      long[] row = graph.row(upper);
      for (int word = highestFree; word >= fromWord && upperSpare[upper] > 0; ) {
        long misses = free[word] & ~row[word];
        if (misses == 0) {
          word--;
          continue;
        }
        int lower = Bits.highest(word, misses);
        long amount = Math.min(upperSpare[upper], lowerSpare[lower]);
        if (keepsEdges) {
          edges.add(upper, lower, amount);
        }
        spend(upper, lower, amount);
      }
    }
  }

  /** Sends all that it can from an admitted vertex, rerouting others. */
  private void saturate(int upper) {
    boolean stuck = false;
    while (upperSpare[upper] > 0 && !stuck) {
      stuck = augment(upper, 0) == NONE;
    }
  }

  /**
   * Augments once from an admitted vertex, to the highest free lower vertex that a path reaches.
   *
   * @return that vertex, or {@link #NONE}; {@link #lastAmount} is what it received
   */
  public int augmentToHighest(int upper) {
    int word = toWord - 1;
    while (word >= fromWord && free[word] == 0) {
      word--;
    }
    return augment(upper, word < fromWord ? 0 : Bits.highest(word, free[word]));
  }

  public long lastAmount() {
    return lastAmount;
  }

  /** Removes a lower vertex and repairs the flow. {@link #independentSet} no longer applies. */
  public void removeLower(int lower) {
    Bits.remove(free, lower);
    Bits.remove(open, lower);
    for (int edge = edges.first(lower); edge != FlowEdges.NONE; edge = edges.next(edge)) {
      long amount = edges.amount(edge);
      if (amount > 0) {
        edges.set(edge, 0);
        value -= amount;
        upperSpare[edges.upper(edge)] += amount;
        saturate(edges.upper(edge));
      }
    }
  }

  /**
   * Returns a heaviest set with no miss between the halves. Every upper vertex must have been
   * saturated.
   */
  public long[] independentSet() {
    long[] set = open.clone();
    Bits.addAll(set, closedUppers);
    return set;
  }

  /** Returns one word of that set's upper vertices: those that spare capacity still reaches. */
  public long chosenUppers(int word) {
    return closedUppers[word];
  }

  /** Returns one word of that set's lower vertices: those that spare capacity does not reach. */
  public long chosenLowers(int word) {
    return open[word];
  }

  /** Searches breadth first, and stops early at a free vertex numbered {@code enough} or more. */
  private int augment(int source, int enough) {
    long search = ++searches;
    System.arraycopy(open, 0, unseen, 0, toWord);
    seenInSearch[source] = search;
    queue[0] = source;
    int queued = 1;
    int target = NONE;
    for (int head = 0; head < queued && target < enough; head++) {
      int upper = queue[head];
      long[] row = graph.row(upper);
      for (int word = toWord - 1; word >= fromWord && target < enough; word--) {
        long misses = unseen[word] & ~row[word];
        long ends = misses & free[word];
        unseen[word] &= row[word];
        if (ends != 0 && Bits.highest(word, ends) > target) {
          target = Bits.highest(word, ends);
          reachedFrom[target] = upper;
        }
        if (target < enough) {
          queued = enqueuePartners(upper, word, misses, queued);
        }
      }
    }
    if (target == NONE) {
      close(queued);
    } else {
      push(source, reachedFrom[target], target);
    }
    return target;
  }

  /** Queues the upper vertices that send flow to one word's worth of newly reached lower ones. */
  private int enqueuePartners(int from, int word, long lowers, int queued) {
    for (long bits = lowers; bits != 0; bits &= bits - 1) {
      int lower = Bits.lowest(word, bits);
      reachedFrom[lower] = from;
      for (int edge = edges.first(lower); edge != FlowEdges.NONE; edge = edges.next(edge)) {
        int partner = edges.upper(edge);
        if (edges.amount(edge) > 0 && seenInSearch[partner] != searches) {
          seenInSearch[partner] = searches;
          enteredBy[partner] = edge;
          queue[queued++] = partner;
        }
      }
    }
    return queued;
  }

  private void close(int queued) {
    System.arraycopy(unseen, 0, open, 0, toWord);
    for (int i = 0; i < queued; i++) {
      Bits.add(closedUppers, queue[i]);
    }
  }

  /** Sends as much as fits along the path from the source through {@code last} to the target. */
  private void push(int source, int last, int target) {
    long amount = Math.min(upperSpare[source], lowerSpare[target]);
    for (int upper = last; upper != source; upper = reachedFrom[edges.lower(enteredBy[upper])]) {
      amount = Math.min(amount, edges.amount(enteredBy[upper]));
    }
    edges.add(last, target, amount);
    for (int upper = last; upper != source; ) {
      int lower = edges.lower(enteredBy[upper]);
      edges.set(enteredBy[upper], edges.amount(enteredBy[upper]) - amount);
      upper = reachedFrom[lower];
      edges.add(upper, lower, amount);
    }
    spend(source, target, amount);
  }

  private void spend(int source, int target, long amount) {
    upperSpare[source] -= amount;
    assert upperSpare[source] >= 0;
    fill(target, amount);
    lastAmount = amount;
  }

  /** Notes all that spare capacity reaches, once the flow is a maximum. */
  void close(long[] reachedUppers, long[] reachedLowers) {
    for (int word = 0; word < reachedUppers.length; word++) {
      closedUppers[word] = reachedUppers[word];
      open[word] &= ~reachedLowers[word];
    }
  }

  /** Returns how much more a lower vertex can take. */
  long room(int lower) {
    return lowerSpare[lower];
  }

  /** Takes up to an amount from an upper vertex, and returns how much. */
  long drain(int upper, long wanted) {
    long amount = Math.min(wanted, upperSpare[upper]);
    upperSpare[upper] -= amount;
    return amount;
  }

  /** Adds to the flow an amount that has reached a lower vertex. */
  void fill(int lower, long amount) {
    lowerSpare[lower] -= amount;
    assert lowerSpare[lower] >= 0;
    // With weights, a branch on whether it is full would be mispredicted.
    free[lower >>> 6] &= ~((lowerSpare[lower] - 1) >>> 63 << lower);
    value += amount;
  }
}
