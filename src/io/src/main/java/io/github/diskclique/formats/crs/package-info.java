/** Coordinate systems and units of length. */
@NullMarked
package io.github.diskclique.formats.crs;

import org.jspecify.annotations.NullMarked;
