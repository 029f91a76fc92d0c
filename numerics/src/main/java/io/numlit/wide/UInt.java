package io.numlit.wide;

import io.numlit.wide.internal.ArrayInt;

/**
 * An unsigned integer whose width, 1 to 65,536 bits, is chosen at run time. Values come from {@link
 * #type(int)}. An operation on two widths throws {@link IllegalArgumentException}.
 */
public final class UInt extends ArrayInt<UInt> {
  private static final long serialVersionUID = 1;

  private UInt(IntType<UInt> type, long[] limbs) {
    super(type, limbs);
  }

  /** Returns the type of this width, with its factories. */
  public static IntType<UInt> type(int bits) {
    return new Type(bits);
  }

  @Override
  protected UInt withLimbs(long[] limbs) {
    return new UInt(type(), limbs);
  }

  @Override
  protected IntType<UInt> typeOfWidth(int bits) {
    return type(bits);
  }

  private static final class Type extends IntType<UInt> {
    private static final long serialVersionUID = 1;

    Type(int bits) {
      super(UInt.class, bits, false);
    }

    @Override
    protected UInt create(long[] limbs) {
      return new UInt(this, limbs);
    }

    @Override
    public String toString() {
      return "UInt(" + bits() + ")";
    }
  }
}
