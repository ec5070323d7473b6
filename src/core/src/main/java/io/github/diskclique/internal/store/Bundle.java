package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Box;

/**
 * Some first sites of a tile that have no steps, and a bound for them.
 *
 * @param sites a bit for each, by its place in the tile
 * @param weight no clique that begins at one of them is heavier
 * @param box holds a clique of just that weight, unless it is {@link CliqueTree#UNSOLVED}
 */
public record Bundle(long sites, long weight, Box box) {}
