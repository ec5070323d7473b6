/** Exact maximum cliques of disk graphs, for any region, in microseconds. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module io.github.diskclique {
  requires transitive org.locationtech.jts;
  requires it.unimi.dsi.fastutil.core;
  requires GeographicLib.Java;
  requires static org.jspecify;

  exports io.github.diskclique;
}
