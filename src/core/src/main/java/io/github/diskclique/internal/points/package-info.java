/** Points in memory: collected, merged into sites, and cut into tiles. */
@NullMarked
package io.github.diskclique.internal.points;

import org.jspecify.annotations.NullMarked;
