/**
 * Builds an index in parts on Apache Spark. Start at {@link
 * io.github.diskclique.spark.SparkIndexBuilder}.
 */
@NullMarked
package io.github.diskclique.spark;

import org.jspecify.annotations.NullMarked;
