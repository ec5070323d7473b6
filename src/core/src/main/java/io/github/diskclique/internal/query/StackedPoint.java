package io.github.diskclique.internal.query;

/** A point by its number and its site's, with its own weight. */
public record StackedPoint(int site, int point, long weight) {}
