package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.LiteralException;
import io.numlit.runtime.link.InterpretedSite;
import io.numlit.wide.FixedInt;
import io.numlit.wide.U256;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.FieldElement;
import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;

class BareLiteralTest {
  record Opaque(String calledWith) {
    Opaque multiply(double factor) {
      return new Opaque("scalar " + factor);
    }

    Opaque multiply(Opaque other) {
      return new Opaque("exact");
    }
  }

  static final class Total {
    BigDecimal sum = BigDecimal.ZERO;

    static Total of(BigDecimal value) {
      Total made = new Total();
      made.sum = value;
      return made;
    }

    void add(double value) {
      sum = sum.add(new BigDecimal(value));
    }

    void add(Total other) {
      sum = sum.add(other.sum);
    }
  }

  @Test
  void aMethodMayReturnNothing() throws ReflectiveOperationException {
    Lookup lookup = MethodHandles.lookup();
    MethodHandle scalar =
        lookup.findVirtual(Total.class, "add", MethodType.methodType(void.class, double.class));
    MethodHandle exact =
        lookup.findVirtual(Total.class, "add", MethodType.methodType(void.class, Total.class));
    CallSite site =
        Bootstraps.bareLiteral(
            lookup,
            "add",
            MethodType.methodType(void.class, Total.class),
            Bootstraps.FORMAT,
            TestSite.generic("0.1").site().encode(),
            scalar,
            exact,
            0.1);
    Total total = new Total();
    int calls = InterpretedSite.CALLS_BEFORE_COMPILING + 10;
    for (int i = 0; i < calls; i++) {
      TestSite.invoke(site, total);
    }
    assertEquals(BigDecimal.valueOf(calls, 1), total.sum);
  }

  private static CallSite link(
      Class<?> owner,
      Class<?> erasure,
      String method,
      String text,
      Class<?> primitive,
      Object javaValue)
      throws ReflectiveOperationException {
    Lookup lookup = MethodHandles.lookup();
    MethodHandle scalar =
        lookup.findVirtual(owner, method, MethodType.methodType(erasure, primitive));
    MethodHandle exact = lookup.findVirtual(owner, method, MethodType.methodType(erasure, erasure));
    return Bootstraps.bareLiteral(
        lookup,
        method,
        MethodType.methodType(erasure, owner),
        Bootstraps.FORMAT,
        TestSite.generic(text).site().encode(),
        scalar,
        exact,
        javaValue);
  }

  @Test
  void eachReceiverGetsItsOwnOverload() throws ReflectiveOperationException {
    CallSite site =
        link(CalculusFieldElement.class, FieldElement.class, "multiply", "0.1", double.class, 0.1);
    DfpField field = new DfpField(60);
    assertEquals(field.newDfp("0.1"), TestSite.callUntilCompiled(site, field.getOne()));
    // Only the product of two gradients multiplies the infinite value by a zero derivative.
    Gradient infinite = Gradient.variable(1, 0, Double.POSITIVE_INFINITY);
    assertEquals(
        0.1, ((Gradient) TestSite.callUntilCompiled(site, infinite)).getPartialDerivative(0));
    assertThrows(NullPointerException.class, () -> TestSite.invoke(site, (Object) null));
  }

  @Test
  void theLiteralMeansWhatWasWritten() throws ReflectiveOperationException {
    assertEquals(
        DD.from(new BigDecimal("0.1")),
        TestSite.callUntilCompiled(
            link(DD.class, DD.class, "add", "0.1", double.class, 0.1), DD.ZERO));
    assertEquals(
        U256.of(0xFFFFFFFFL),
        TestSite.callUntilCompiled(
            link(FixedInt.class, FixedInt.class, "and", "0xFFFFFFFF", long.class, -1L), U256.MAX));
    CallSite negative = link(FixedInt.class, FixedInt.class, "add", "-1", long.class, -1L);
    assertTrue(
        assertThrows(LiteralException.class, () -> TestSite.invoke(negative, U256.ONE))
            .getMessage()
            .startsWith("Foo.java:12: -1 does not fit U256"));
  }

  @Test
  void aTypeWithoutLiteralsKeepsItsScalar() throws ReflectiveOperationException {
    assertEquals(
        new Opaque("scalar 0.1"),
        TestSite.callUntilCompiled(
            link(Opaque.class, Opaque.class, "multiply", "0.1", double.class, 0.1),
            new Opaque("")));
  }
}
