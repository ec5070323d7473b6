/** The slab sweep, which finds every rectangle at which the best clique changes. */
@NullMarked
package io.github.diskclique.internal.sweep;

import org.jspecify.annotations.NullMarked;
