/** Reads files of points into diskclique's builders. */
@SuppressWarnings({"module", "requires-automatic"})
module io.github.diskclique.io {
  requires transitive io.github.diskclique;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires com.github.pjfanning.excelstreamingreader;
  requires dec;
  requires de.siegmar.fastcsv;
  requires flatbuffers.java;
  requires flatgeobuf;
  requires GeographicLib.Java;
  requires it.unimi.dsi.fastutil.core;
  requires java.sql;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.poi.ooxml;
  requires org.xerial.sqlitejdbc;
  requires proj4j;
  requires static com.github.luben.zstd_jni;
  requires static org.xerial.snappy;
  requires static org.jspecify;

  exports io.github.diskclique.io;

  // The command line reads regions and windows too, and compares kept columns.
  exports io.github.diskclique.formats to
      io.github.diskclique.cli;
  exports io.github.diskclique.formats.crs to
      io.github.diskclique.cli;
  exports io.github.diskclique.formats.input to
      io.github.diskclique.cli;
  exports io.github.diskclique.formats.input.table to
      io.github.diskclique.cli;
  exports io.github.diskclique.formats.input.value to
      io.github.diskclique.cli;
}
