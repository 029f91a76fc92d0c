package io.numlit.wide;

import java.util.List;

/** The list that frozen/holders-1/values.ser holds. That file is never written again. */
final class FrozenHolders {
  private FrozenHolders() {}

  static List<Object> values() {
    Modulus<U256> montgomery = Modulus.of(U256.parse("1e70").add(3));
    Modulus<UInt> folding = Modulus.of(UInt.type(127).max());
    Modulus<I64> even = Modulus.of(I64.of(1_000_000));
    return List.of(
        montgomery,
        montgomery.residue(-5),
        folding.residue(9),
        even.residue(-1),
        Tracked.of(U256.MAX),
        Tracked.of(I8.MAX).add(1),
        Tracked.of(I8.MIN).subtract(1),
        Tracked.of(I8.ONE).divide(0),
        Tracked.of(SInt.type(72).min()).type());
  }
}
