/** JSON for the wide integers. */
module io.numlit.jackson {
  requires transitive com.fasterxml.jackson.databind;
  requires transitive io.numlit;
  requires static org.jspecify;

  exports io.numlit.jackson;

  provides com.fasterxml.jackson.databind.Module with
      io.numlit.jackson.NumlitModule;
}
