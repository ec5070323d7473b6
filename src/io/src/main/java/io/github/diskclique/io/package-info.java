/**
 * Reads files of points into the library's builders. Start at {@link
 * io.github.diskclique.io.PointFile}.
 */
@NullMarked
package io.github.diskclique.io;

import org.jspecify.annotations.NullMarked;
