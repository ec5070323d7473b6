module app {
  requires io.github.diskclique;
}
