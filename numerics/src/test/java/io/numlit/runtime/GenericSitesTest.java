package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.numlit.Literal;
import io.numlit.NumericType;
import io.numlit.runtime.link.InterpretedSite;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.wide.U256;
import io.numlit.wide.UInt;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class GenericSitesTest {
  /** Loaded a second time, by a loader that is then discarded. */
  public record Disposable(long value) {
    public static Disposable of(long value) {
      return new Disposable(value);
    }

    public Disposable add(Disposable other) {
      return new Disposable(value + other.value);
    }
  }

  @Test
  void everyKindOfWitnessNamesTheType() {
    assertEquals(
        1.5f,
        TestSite.generic("(/ 3 2)")
            .witness(WitnessKind.NUMERIC_TYPE)
            .call(NumericType.of(float.class)));
    assertEquals(1L, TestSite.generic("(/ 3 2)").witness(WitnessKind.CLASS).call(Long.class));
    assertEquals(1.5, TestSite.litLike(7.0, "(/ 3 2)"));
    TestSite byArray = TestSite.generic("(/ 3 2)").witness(WitnessKind.ARRAY);
    assertEquals(1.5, byArray.call((Object) new Number[] {null, 2.0}));
    assertEquals(1, byArray.call((Object) new Integer[0]));
    assertEquals(
        UInt.type(7).of(127),
        TestSite.generic("(~ 0)").witness(WitnessKind.NUMERIC_TYPE).call(UInt.type(7)));
    assertEquals(U256.of(42), TestSite.generic("42_U256").call());
    assertEquals(Duration.ofMillis(200), TestSite.generic("200ms").call());
  }

  @Test
  void aUsersNumericTypeMakesTheConstants() {
    NumericType<Long> cents =
        new NumericType<>() {
          @Override
          public Class<Long> valueClass() {
            return Long.class;
          }

          @Override
          public Long from(Literal literal) {
            return literal.toBigDecimal().movePointRight(2).longValueExact();
          }
        };
    assertEquals(
        350L,
        TestSite.generic("(+ 1.5 $0)")
            .taking(int.class)
            .witness(WitnessKind.NUMERIC_TYPE)
            .call(2, cents));
  }

  @Test
  void badEvidenceIsNamed() {
    TestSite sum = TestSite.generic("(+ $0 $1)");
    sum.fails("Double and Float", 1.0, 1f);
    sum.fails("an operand is null", null, 1f);
    sum.fails("an operand is null", 1f, null);
    sum.fails(UInt.type(7) + " and " + UInt.type(9), UInt.type(7).one(), UInt.type(9).one());
    TestSite.generic("$0")
        .witness(WitnessKind.NUMERIC_TYPE)
        .fails("two types", UInt.type(7).one(), UInt.type(9));
    TestSite.generic("1").witness(WitnessKind.VALUE).fails("w is null", (Object) null);
    TestSite.generic("1").witness(WitnessKind.VALUE).fails("String takes no plain numbers", "text");
    TestSite.generic("1").witness(WitnessKind.CLASS).fails("depend on an instance", UInt.class);
    TestSite.generic("1").fails("nothing says which type");
    TestSite.of(Long.class, "42_U256").fails("makes it a U256, not a Long");
    TestSite.generic("(? 0 $1 0)").taking(int.class, Object.class).fails("not chosen", 1, null);
  }

  @Test
  void aSubclassCountsAsItsNumericClass() {
    BigDecimal subclass = new BigDecimal("2") {};
    assertEquals(
        new BigDecimal("3.5"),
        TestSite.generic("(+ (+ $0 $1) 0.5)").call(subclass, BigDecimal.ONE));
  }

  @Test
  void threadsThatLinkOneSiteWithManyTypesAgree() throws Exception {
    List<NumericType<?>> types = new ArrayList<>();
    for (Class<?> type :
        List.of(
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            U256.class)) {
      types.add(NumericType.of(type));
    }
    types.addAll(List.of(UInt.type(9), UInt.type(65), UInt.type(521)));
    CallSite site = TestSite.generic("(+ (* $0 $0) 3)").link();
    int threads = 8;
    CyclicBarrier start = new CyclicBarrier(threads);
    List<Callable<Void>> tasks = new ArrayList<>();
    for (int seed = 0; seed < threads; seed++) {
      Random random = new Random(seed);
      tasks.add(
          () -> {
            start.await();
            for (int i = 0; i < 3_000; i++) {
              NumericType<?> type = types.get(random.nextInt(types.size()));
              assertEquals(type.parse("28"), TestSite.invoke(site, type.parse("5")));
            }
            return null;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Void> result : pool.invokeAll(tasks)) {
        result.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aSiteLetsGoOfADiscardedClassLoader() throws Exception {
    CallSite site = TestSite.generic("(+ $0 1)").link();
    WeakReference<ClassLoader> loader = useOnce(site);
    assertEquals(0, survivors(List.of(loader), 0));
    assertEquals(2L, TestSite.invoke(site, 1L));
  }

  private static WeakReference<ClassLoader> useOnce(CallSite site) throws Exception {
    URL classes = Disposable.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes}, null)) {
      Method of = loader.loadClass(Disposable.class.getName()).getMethod("of", long.class);
      // A record's equals would leave the class in a cache of the JDK's own.
      for (int i = 0; i < 2 * InterpretedSite.CALLS_BEFORE_COMPILING; i++) {
        Object sum = TestSite.invoke(site, of.invoke(null, i));
        assertEquals(i + 1L, sum.getClass().getMethod("value").invoke(sum));
      }
      return new WeakReference<>(loader);
    }
  }

  @Test
  void thousandsOfWidthsLeaveFewConstantsBehind() {
    CallSite site = TestSite.generic("(~ 0)").witness(WitnessKind.VALUE).link();
    List<WeakReference<Object>> constants = new ArrayList<>();
    for (int bits = 1; bits <= 3_000; bits++) {
      UInt ones = (UInt) TestSite.callUntilCompiled(site, UInt.type(bits).zero());
      assertEquals(bits, ones.bitCount());
      constants.add(new WeakReference<>(ones));
    }
    assertTrue(survivors(constants, 300) <= 300);
    assertEquals(UInt.type(2).of(3), TestSite.invoke(site, UInt.type(2).zero()));
  }

  private static long survivors(List<? extends WeakReference<?>> references, int tolerated) {
    long alive = references.size();
    for (int i = 0; i < 20 && alive > tolerated; i++) {
      System.gc();
      alive = references.stream().filter(reference -> !reference.refersTo(null)).count();
    }
    return alive;
  }

  @Test
  void aSiteDefinesAClassOnlyOnceItIsBusy() {
    for (TestSite source :
        List.of(TestSite.generic("(* $0 3)"), TestSite.of(Long.class, "(* $0 3)"))) {
      CallSite site = source.link();
      MethodHandle interpreted = site.getTarget();
      for (int i = 1; i < InterpretedSite.CALLS_BEFORE_COMPILING; i++) {
        assertEquals(3L * i, TestSite.invoke(site, (long) i));
      }
      assertEquals(interpreted, site.getTarget());
      TestSite.invoke(site, 0L);
      assertTrue(!interpreted.equals(site.getTarget()));
    }
  }

  @Test
  void expressionsAtTheLimitsWork() {
    String deep = "(+ 1 ".repeat(499) + "$0" + ")".repeat(499);
    String choices = "(? 1 1 ".repeat(499) + "$0" + ")".repeat(499);
    for (NumericType<?> type :
        List.of(NumericType.of(Double.class), NumericType.of(Short.class), UInt.type(99))) {
      assertEquals(type.parse("500"), TestSite.generic(deep).call(type.one()));
      assertEquals(
          type.zero(),
          TestSite.generic(choices)
              .taking(Object.class, int.class)
              .witness(WitnessKind.VALUE)
              .call(type.zero(), 1, type.one()));
      Object[] ones = Collections.nCopies(120, type.one()).toArray();
      assertEquals(type.parse("1000"), TestSite.generic(sum(0, 1000)).call(ones));
    }
    Object[] halves = Collections.nCopies(120, 0.5).toArray();
    assertEquals(
        new BigDecimal("500.0"),
        TestSite.of(BigDecimal.class, sum(0, 1000))
            .taking(Types.repeat(double.class, 120))
            .call(halves));
  }

  private static String sum(int from, int to) {
    int middle = (from + to) / 2;
    return to - from == 1
        ? "$" + from % 120
        : "(+ " + sum(from, middle) + " " + sum(middle, to) + ")";
  }
}
