package io.github.diskclique.internal.sweep;

/**
 * Receives steps. A step is a box in which a slab's best clique is heavier than with the top or the
 * bottom moved in by a line. The best clique of any rectangle is the heaviest step inside it.
 */
@FunctionalInterface
public interface StepSink {
  /** Takes a step, whose four sides run through these vertices of the patch. */
  void step(int first, int last, int bottom, int top, long weight);
}
