package io.github.diskclique.internal.build;

import io.github.diskclique.internal.geometry.Box;
import java.nio.ByteBuffer;

/**
 * A tile's block of steps, ready to write, and what the rest of the file needs to know of it.
 *
 * @param degree the greatest of its sites
 */
record BuiltTile(
    ByteBuffer block, long weight, Box bestBox, long liveWeight, long liveSites, int degree) {}
