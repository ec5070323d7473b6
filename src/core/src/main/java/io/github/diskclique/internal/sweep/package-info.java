/**
 * Sweeps, which find all of a patch's answers for a build: the steps of its slabs, or the clique
 * numbers of its squares.
 */
@NullMarked
package io.github.diskclique.internal.sweep;

import org.jspecify.annotations.NullMarked;
