/** Exact searches for a maximum clique among a small set of sites. */
@NullMarked
package io.github.diskclique.internal.search;

import org.jspecify.annotations.NullMarked;
