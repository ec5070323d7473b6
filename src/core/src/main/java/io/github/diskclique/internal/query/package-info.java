/**
 * Every question, written once over a source of sites and its bounds; and the look-ups that answer
 * a rectangle from what a file stores.
 */
@NullMarked
package io.github.diskclique.internal.query;

import org.jspecify.annotations.NullMarked;
