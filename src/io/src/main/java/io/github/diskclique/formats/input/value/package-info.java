/** Numbers, angles and geometries as people and programs write them. */
@NullMarked
package io.github.diskclique.formats.input.value;

import org.jspecify.annotations.NullMarked;
