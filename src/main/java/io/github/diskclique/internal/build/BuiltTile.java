package io.github.diskclique.internal.build;

import io.github.diskclique.internal.store.TileSummary;
import java.nio.ByteBuffer;

/** A tile's two blocks, ready to write, and what the rest of the file needs to know of it. */
record BuiltTile(ByteBuffer siteBlock, ByteBuffer tileBlock, TileSummary summary, int liveSites) {}
