package io.numlit.wide;

/**
 * A double-width product, worth {@code high * 2^bits + low.asUnsigned()}.
 *
 * @param <T> the integer class
 * @param low the low half; in a signed type its top bit is a digit, not a sign
 * @param high the high half, which has the sign
 */
public record Product<T extends FixedInt<T>>(T low, T high) {}
