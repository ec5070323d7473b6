/** Answers questions from an index file. */
@NullMarked
package io.github.diskclique.internal.query;

import org.jspecify.annotations.NullMarked;
