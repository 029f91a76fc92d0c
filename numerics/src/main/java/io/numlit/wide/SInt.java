package io.numlit.wide;

import io.numlit.wide.internal.ArrayInt;

/**
 * A signed integer whose width, 1 to 65,536 bits, is chosen at run time. Values come from {@link
 * #type(int)}. An operation on two widths throws {@link IllegalArgumentException}.
 */
public final class SInt extends ArrayInt<SInt> {
  private static final long serialVersionUID = 1;

  private SInt(IntType<SInt> type, long[] limbs) {
    super(type, limbs);
  }

  /** Returns the type of this width, with its factories. */
  public static IntType<SInt> type(int bits) {
    return new Type(bits);
  }

  @Override
  protected SInt withLimbs(long[] limbs) {
    return new SInt(type(), limbs);
  }

  @Override
  protected IntType<SInt> typeOfWidth(int bits) {
    return type(bits);
  }

  private static final class Type extends IntType<SInt> {
    private static final long serialVersionUID = 1;

    Type(int bits) {
      super(SInt.class, bits, true);
    }

    @Override
    protected SInt create(long[] limbs) {
      return new SInt(this, limbs);
    }

    @Override
    public String toString() {
      return "SInt(" + bits() + ")";
    }
  }
}
