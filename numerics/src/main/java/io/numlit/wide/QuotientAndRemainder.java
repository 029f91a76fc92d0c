package io.numlit.wide;

/**
 * Both results of a division.
 *
 * @param <T> the integer class
 * @param quotient the quotient, rounded toward zero
 * @param remainder the remainder, which has the dividend's sign
 */
public record QuotientAndRemainder<T extends FixedInt<T>>(T quotient, T remainder) {}
