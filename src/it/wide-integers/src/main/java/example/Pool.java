package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.Overflow;
import io.numlit.wide.U256;

/** A constant-product market in two tokens, each counted in units of 10^-18. */
record Pool(U256 reserveIn, U256 reserveOut) {

  /** What a swap pays out after a fee of 0.3%, rounded in the pool's favour. */
  @NumericLiterals(overflow = Overflow.THROW)
  U256 quote(U256 amountIn) {
    U256 afterFee = lit(val(amountIn) * 997);
    return lit(val(afterFee) * val(reserveOut) / (val(reserveIn) * 1000 + val(afterFee)));
  }
}
