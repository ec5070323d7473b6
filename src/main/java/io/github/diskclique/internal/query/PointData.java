package io.github.diskclique.internal.query;

import java.util.Map;

/** A disk that the tools add through {@code Views}. A radius of NaN is the common one. */
public record PointData(
    String id,
    double x,
    double y,
    double z,
    double radius,
    long weight,
    Map<String, String> attributes) {}
