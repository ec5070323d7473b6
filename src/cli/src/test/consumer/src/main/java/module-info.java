module app {
  requires io.github.diskclique;
  requires org.locationtech.jts;
}
