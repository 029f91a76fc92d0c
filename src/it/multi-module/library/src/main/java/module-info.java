module example.library {
  requires transitive io.numlit;

  exports example.library;
}
