/** The incremental flow among a slab's conflicts, which the sweep and the search share. */
@NullMarked
package io.github.diskclique.internal.matching;

import org.jspecify.annotations.NullMarked;
