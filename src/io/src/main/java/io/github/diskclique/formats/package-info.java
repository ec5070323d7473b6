/** Point files in, answers out. */
@NullMarked
package io.github.diskclique.formats;

import org.jspecify.annotations.NullMarked;
