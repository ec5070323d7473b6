/** Reads each file format as tables of rows, without regard to what the rows mean. */
@NullMarked
package io.github.diskclique.formats.input.table;

import org.jspecify.annotations.NullMarked;
