package io.github.diskclique.formats.input;

import java.util.List;

/**
 * One point of an input, in the coordinates of its space.
 *
 * @param weight at least 1
 * @param z 0 unless its column was asked for
 * @param radius in the space's unit of distance; 0 unless its column was asked for
 * @param plane the plane's label; empty unless its column was asked for
 * @param texts a value for each of {@link PointInput#textColumns()}; empty where the row has none
 * @param row what {@link PointInput#place} takes to name the point's row
 */
public record InputPoint(
    String id,
    double x,
    double y,
    long weight,
    double z,
    double radius,
    String plane,
    List<String> texts,
    long row) {}
