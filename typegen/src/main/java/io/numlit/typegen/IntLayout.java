package io.numlit.typegen;

import java.util.regex.Pattern;

/**
 * The signedness and width that a name such as {@code U256} stands for, and the limbs that follow
 * from them.
 */
record IntLayout(boolean signed, int bits) {
  private static final int MAX_BITS = 65_536;
  private static final Pattern NAME = Pattern.compile("[UI][1-9][0-9]{0,4}");

  static IntLayout parse(String name) {
    if (!NAME.matcher(name).matches() || Integer.parseInt(name.substring(1)) > MAX_BITS) {
      throw new IllegalArgumentException(
          "\""
              + name
              + "\" is not an integer type: write U (unsigned) or I (signed) and a width from 1 to"
              + " 65536, such as U1337 or I72");
    }
    return new IntLayout(name.charAt(0) == 'I', Integer.parseInt(name.substring(1)));
  }

  String name() {
    return (signed ? "I" : "U") + bits;
  }

  int limbs() {
    return (bits + 63) / 64;
  }

  /** The bits of the top limb that lie past the width. */
  int spareBits() {
    return 64 * limbs() - bits;
  }

  /** Whether the kernels that keep four limbs in local variables serve this width. */
  boolean fitsFourLimbs() {
    return limbs() <= 4;
  }

  /** Whether each limb is a field. Past 16, the methods would be too large to compile well. */
  boolean hasLimbFields() {
    return limbs() <= 16;
  }
}
