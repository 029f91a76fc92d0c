package io.numlit.benchmarks;

import java.math.BigDecimal;
import org.hipparchus.util.Binary64;

/** The usual way to write generic arithmetic in Java, as a baseline. */
interface FieldOperations<T> {
  T of(double value);

  T add(T a, T b);

  T multiply(T a, T b);

  final class Doubles implements FieldOperations<Double> {
    @Override
    public Double of(double value) {
      return value;
    }

    @Override
    public Double add(Double a, Double b) {
      return a + b;
    }

    @Override
    public Double multiply(Double a, Double b) {
      return a * b;
    }
  }

  final class Floats implements FieldOperations<Float> {
    @Override
    public Float of(double value) {
      return (float) value;
    }

    @Override
    public Float add(Float a, Float b) {
      return a + b;
    }

    @Override
    public Float multiply(Float a, Float b) {
      return a * b;
    }
  }

  final class Decimals implements FieldOperations<BigDecimal> {
    @Override
    public BigDecimal of(double value) {
      return BigDecimal.valueOf(value);
    }

    @Override
    public BigDecimal add(BigDecimal a, BigDecimal b) {
      return a.add(b);
    }

    @Override
    public BigDecimal multiply(BigDecimal a, BigDecimal b) {
      return a.multiply(b);
    }
  }

  final class Binary64s implements FieldOperations<Binary64> {
    @Override
    public Binary64 of(double value) {
      return new Binary64(value);
    }

    @Override
    public Binary64 add(Binary64 a, Binary64 b) {
      return a.add(b);
    }

    @Override
    public Binary64 multiply(Binary64 a, Binary64 b) {
      return a.multiply(b);
    }
  }
}
