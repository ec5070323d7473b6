/**
 * Reads Parquet and GeoParquet. Apache's structures parse the footer and the page headers. The
 * pages are decoded here, as streams, since Apache's decoders allocate whatever a damaged count
 * asks for.
 */
@NullMarked
package io.github.diskclique.formats.input.parquet;

import org.jspecify.annotations.NullMarked;
