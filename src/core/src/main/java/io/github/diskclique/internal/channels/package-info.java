/**
 * Channel plans. A <em>conflict</em> is two points that break a rule.
 *
 * <pre>
 * SiteGraph  →  Network  →  Peeling  →  search the core  →  FirstFit for the rest
 * </pre>
 *
 * <p>A plan is an array with a channel for each of the graph's slots. Channels count from 1, and 0
 * is a point that has none yet.
 */
@NullMarked
package io.github.diskclique.internal.channels;

import org.jspecify.annotations.NullMarked;
