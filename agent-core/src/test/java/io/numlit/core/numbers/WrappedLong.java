package io.numlit.core.numbers;

/** A long that numlit knows only by its methods. */
public record WrappedLong(long value) implements Comparable<WrappedLong> {
  public static WrappedLong of(long value) {
    return new WrappedLong(value);
  }

  public WrappedLong add(WrappedLong other) {
    return of(value + other.value);
  }

  public WrappedLong subtract(WrappedLong other) {
    return of(value - other.value);
  }

  public WrappedLong multiply(WrappedLong other) {
    return of(value * other.value);
  }

  public WrappedLong divide(WrappedLong other) {
    return of(value / other.value);
  }

  public WrappedLong remainder(WrappedLong other) {
    return of(value % other.value);
  }

  public WrappedLong and(WrappedLong other) {
    return of(value & other.value);
  }

  public WrappedLong or(WrappedLong other) {
    return of(value | other.value);
  }

  public WrappedLong xor(WrappedLong other) {
    return of(value ^ other.value);
  }

  public WrappedLong negate() {
    return of(-value);
  }

  public WrappedLong not() {
    return of(~value);
  }

  public WrappedLong shiftLeft(int count) {
    return of(value << count);
  }

  public WrappedLong shiftRight(int count) {
    return of(value >> count);
  }

  public WrappedLong unsignedShiftRight(int count) {
    return of(value >>> count);
  }

  public WrappedLong abs() {
    return of(Math.abs(value));
  }

  public WrappedLong min(WrappedLong other) {
    return of(Math.min(value, other.value));
  }

  public WrappedLong max(WrappedLong other) {
    return of(Math.max(value, other.value));
  }

  public WrappedLong floorMod(WrappedLong other) {
    return of(Math.floorMod(value, other.value));
  }

  public long longValue() {
    return value;
  }

  @Override
  public int compareTo(WrappedLong other) {
    return Long.compare(value, other.value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
