/** The wide integers for Jackson 3. */
@SuppressWarnings("module") // The name ends in a digit on purpose.
module io.numlit.jackson3 {
  requires transitive io.numlit;
  requires transitive tools.jackson.databind;
  requires static org.jspecify;

  exports io.numlit.jackson3;

  provides tools.jackson.databind.JacksonModule with
      io.numlit.jackson3.NumlitModule;
}
