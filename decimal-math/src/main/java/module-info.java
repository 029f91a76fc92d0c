/** Functions of {@code Math} for BigDecimal. numlit finds this module by itself. */
module io.numlit.decimal {
  requires io.numlit;
  requires org.apfloat;
  requires static org.jspecify;

  // Not API: code that is linked ahead of time creates the provider itself.
  exports io.numlit.decimal;

  provides io.numlit.runtime.decimal.DecimalFunctions with
      io.numlit.decimal.DecimalMath;
}
