/** All that a numlit program needs at run time. */
module io.numlit {
  requires static org.jspecify;

  exports io.numlit;
  exports io.numlit.wide;

  // Not API: rewritten and generated classes, and numlit-decimal-math, link against these.
  exports io.numlit.runtime;
  exports io.numlit.runtime.decimal;
  exports io.numlit.runtime.site;
  exports io.numlit.wide.internal;

  uses io.numlit.NumericAdapter;
  uses io.numlit.runtime.decimal.DecimalFunctions;
}
