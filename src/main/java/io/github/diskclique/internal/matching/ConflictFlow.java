package io.github.diskclique.internal.matching;

import io.github.diskclique.internal.geometry.Bits;
import io.github.diskclique.internal.geometry.Graph;

/**
 * A maximum flow along the conflicts between upper and lower vertices, each vertex carrying at most
 * its weight. With unit weights this is a maximum bipartite matching. By König's theorem, the
 * heaviest set with no conflict between the halves weighs their total less the flow.
 *
 * <p>The flow is repaired after each update by alternating-path searches, and never recomputed. One
 * search takes O(n²/64) time. Not thread-safe.
 */
public final class ConflictFlow {
  /** No lower vertex. */
  public static final int NONE = -1;

  private final Graph graph;
  private final FlowEdges edges;

  /** How much more each vertex can carry. */
  private final long[] spare;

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

  public ConflictFlow(Graph graph) {
    int size = graph.size();
    this.graph = graph;
    this.edges = new FlowEdges(size);
    this.spare = new long[size];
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
    value = 0;
    fromWord = lower.length;
    toWord = 0;
    for (int word = 0; word < lower.length; word++) {
      free[word] = lower[word];
      open[word] = lower[word];
      closedUppers[word] = 0;
      for (long bits = lower[word]; bits != 0; bits &= bits - 1) {
        int vertex = Bits.lowest(word, bits);
        spare[vertex] = graph.weight(vertex);
        edges.open(vertex);
        fromWord = Math.min(fromWord, word);
        toWord = word + 1;
      }
    }
  }

  /**
   * Starts afresh with both halves, takes over the routes that join them, and grows the flow until
   * it is a maximum or its value is enough.
   */
  public void fill(long[] upper, long[] lower, Routes routes, long enough) {
    fillGreedily(upper, lower, routes, enough);
    for (int i = 0, count = Bits.count(upper); i < count && value < enough; i++) {
      saturate(uppers[i]);
    }
  }

  /** As {@link #fill}, but with no rerouting, so the flow may fall short of a maximum. */
  public void fillGreedily(long[] upper, long[] lower, Routes routes, long enough) {
    start(lower);
    int count = Bits.list(upper, uppers);
    for (int i = 0; i < count; i++) {
      admit(uppers[i]);
    }
    for (int i = 0; i < routes.amounts.length; i++) {
      if (routes.amounts[i] > 0
          && Bits.has(upper, routes.uppers[i])
          && Bits.has(lower, routes.lowers[i])) {
        edges.add(routes.uppers[i], routes.lowers[i], routes.amounts[i]);
        spend(routes.uppers[i], routes.lowers[i], routes.amounts[i]);
      }
    }
    // Vertices near the dividing line have the fewest conflicts, so they choose first.
    for (int i = 0; i < count && value < enough; i++) {
      matchGreedily(uppers[i]);
    }
  }

  public Routes routes() {
    return edges.routes();
  }

  /** Takes on the state of another flow in the same graph. */
  public void copyFrom(ConflictFlow other) {
    edges.copyFrom(other.edges);
    System.arraycopy(other.spare, 0, spare, 0, spare.length);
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
    spare[upper] = graph.weight(upper);
  }

  /** Returns how much more a vertex can carry. */
  public long spare(int vertex) {
    return spare[vertex];
  }

  /** Sends what it can from an admitted vertex straight to free lower ones, highest first. */
  private void matchGreedily(int upper) {
    long[] row = graph.row(upper);
    for (int word = toWord - 1; word >= fromWord && spare[upper] > 0; ) {
      long conflicts = free[word] & ~row[word];
      if (conflicts == 0) {
        word--;
      } else {
        push(upper, upper, Bits.highest(word, conflicts));
      }
    }
  }

  /** Sends all that it can from an admitted vertex, rerouting others. */
  private void saturate(int upper) {
    boolean stuck = false;
    while (spare[upper] > 0 && !stuck) {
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
        edges.take(edge, amount);
        value -= amount;
        spare[edges.upper(edge)] += amount;
        saturate(edges.upper(edge));
      }
    }
  }

  /**
   * Returns a heaviest set with no conflict between the halves. Every upper vertex must have been
   * saturated.
   */
  public long[] independentSet() {
    long[] set = open.clone();
    Bits.addAll(set, closedUppers);
    return set;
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
        long conflicts = unseen[word] & ~row[word];
        long ends = conflicts & free[word];
        unseen[word] &= row[word];
        if (ends != 0 && Bits.highest(word, ends) > target) {
          target = Bits.highest(word, ends);
          reachedFrom[target] = upper;
        }
        if (target < enough) {
          queued = enqueuePartners(upper, word, conflicts, queued);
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
    long amount = Math.min(spare[source], spare[target]);
    for (int upper = last; upper != source; upper = reachedFrom[edges.lower(enteredBy[upper])]) {
      amount = Math.min(amount, edges.amount(enteredBy[upper]));
    }
    edges.add(last, target, amount);
    for (int upper = last; upper != source; ) {
      int lower = edges.lower(enteredBy[upper]);
      edges.take(enteredBy[upper], amount);
      upper = reachedFrom[lower];
      edges.add(upper, lower, amount);
    }
    spend(source, target, amount);
  }

  private void spend(int source, int target, long amount) {
    spare[source] -= amount;
    spare[target] -= amount;
    if (spare[target] == 0) {
      Bits.remove(free, target);
    }
    value += amount;
    lastAmount = amount;
  }
}
