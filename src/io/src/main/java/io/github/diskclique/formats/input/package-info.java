/** Reads points, windows and regions: which rows and columns to take, and what they mean. */
@NullMarked
package io.github.diskclique.formats.input;

import org.jspecify.annotations.NullMarked;
