package io.numlit.core.numbers;

/**
 * A double that numlit knows only by its methods. Its remainder is that of IEEE 754, not Java's.
 */
public record WrappedDouble(double value) implements Comparable<WrappedDouble> {
  public static WrappedDouble of(double value) {
    return new WrappedDouble(value);
  }

  public WrappedDouble add(WrappedDouble other) {
    return of(value + other.value);
  }

  public WrappedDouble subtract(WrappedDouble other) {
    return of(value - other.value);
  }

  public WrappedDouble multiply(WrappedDouble other) {
    return of(value * other.value);
  }

  public WrappedDouble divide(WrappedDouble other) {
    return of(value / other.value);
  }

  public WrappedDouble remainder(WrappedDouble other) {
    return of(Math.IEEEremainder(value, other.value));
  }

  public WrappedDouble negate() {
    return of(-value);
  }

  public WrappedDouble abs() {
    return of(Math.abs(value));
  }

  public WrappedDouble sqrt() {
    return of(Math.sqrt(value));
  }

  public WrappedDouble sin() {
    return of(Math.sin(value));
  }

  public WrappedDouble exp() {
    return of(Math.exp(value));
  }

  public WrappedDouble floor() {
    return of(Math.floor(value));
  }

  public WrappedDouble pow(WrappedDouble other) {
    return of(Math.pow(value, other.value));
  }

  public WrappedDouble min(WrappedDouble other) {
    return of(Math.min(value, other.value));
  }

  public WrappedDouble max(WrappedDouble other) {
    return of(Math.max(value, other.value));
  }

  public boolean isNaN() {
    return Double.isNaN(value);
  }

  public boolean isInfinite() {
    return Double.isInfinite(value);
  }

  public double doubleValue() {
    return value;
  }

  @Override
  public int compareTo(WrappedDouble other) {
    return Double.compare(value, other.value);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
