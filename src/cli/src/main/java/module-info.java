/** The command line. It runs on the class path, and is a module so that it sees only exports. */
@SuppressWarnings("requires-automatic")
module io.github.diskclique.cli {
  requires io.github.diskclique.io;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires GeographicLib.Java;
  requires info.picocli;
  requires it.unimi.dsi.fastutil.core;
  requires java.sql;
  requires jdk.httpserver;
  requires org.xerial.sqlitejdbc;
  requires static org.jspecify;
}
