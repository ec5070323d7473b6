/** Answers as text, JSON, CSV, GeoJSON and SVG. In each of them, a user's text stays text. */
@NullMarked
package io.github.diskclique.formats.output;

import org.jspecify.annotations.NullMarked;
