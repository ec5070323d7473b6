/** What every long job shares: deadlines, threads, progress, and the refusal of bad input. */
@NullMarked
package io.github.diskclique.internal.work;

import org.jspecify.annotations.NullMarked;
