/** Functions of {@code Math} for BigDecimal. numlit finds this module by itself. */
module io.numlit.decimal {
  requires io.numlit;
  requires org.apfloat;
  requires static org.jspecify;

  provides io.numlit.runtime.decimal.DecimalFunctions with
      io.numlit.decimal.DecimalMath;
}
