/**
 * An index in parts: cutting space into cores, writing one part, and a folder of them as a source.
 */
@NullMarked
package io.github.diskclique.internal.parts;

import org.jspecify.annotations.NullMarked;
