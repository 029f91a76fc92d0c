package io.numlit.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.numlit.Literal;
import io.numlit.NumericAdapter;
import io.numlit.runtime.site.WitnessKind;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class AdaptersTest {
  static boolean unrelatedAdapterWasInitialized;

  public static class ToCents implements NumericAdapter<BigDecimal> {
    @Override
    public Class<BigDecimal> valueClass() {
      return BigDecimal.class;
    }

    @Override
    public BigDecimal from(Literal literal) {
      return literal.toBigDecimal();
    }

    @Override
    public Optional<BinaryOperator<BigDecimal>> binary(String name) {
      return name.equals("divide")
          ? Optional.of((a, b) -> a.divide(b, 2, RoundingMode.HALF_UP))
          : Optional.empty();
    }
  }

  public static class Tropical implements NumericAdapter<Long> {
    @Override
    public Class<Long> valueClass() {
      return Long.class;
    }

    @Override
    public Long from(Literal literal) {
      return literal.toLongExact();
    }

    @Override
    public Optional<BinaryOperator<Long>> binary(String name) {
      return name.equals("add") ? Optional.of(Math::min) : Optional.empty();
    }
  }

  public static class Unrelated implements NumericAdapter<UUID> {
    static {
      unrelatedAdapterWasInitialized = true;
    }

    @Override
    public Class<UUID> valueClass() {
      return UUID.class;
    }

    @Override
    public UUID from(Literal literal) {
      return new UUID(0, literal.toLongExact());
    }
  }

  public static class Doubling implements NumericAdapter<UntriedTypesTest.Value> {
    @Override
    public Class<UntriedTypesTest.Value> valueClass() {
      return UntriedTypesTest.Value.class;
    }

    @Override
    public UntriedTypesTest.Value from(Literal literal) {
      return new UntriedTypesTest.Known(2 * literal.toLongExact());
    }
  }

  /** Defined again by a loader that registers the adapters. */
  public static final class Caller {
    public static Lookup lookup() {
      return MethodHandles.lookup();
    }

    private Caller() {}
  }

  public static final class Absent {}

  @Test
  void anAdapterAsWitnessSuppliesOperatorsOfABuiltInType() {
    TestSite site =
        TestSite.generic("(+ (* 2 (/ $0 8)) (/ 1 8))").witness(WitnessKind.NUMERIC_TYPE);
    assertEquals(new BigDecimal("0.39"), site.call(BigDecimal.ONE, new ToCents()));
    assertEquals(
        6L,
        TestSite.generic("(* (+ $0 (+ 3 9)) 2)")
            .witness(WitnessKind.NUMERIC_TYPE)
            .call(5L, new Tropical()));
  }

  public static class Millionths implements NumericAdapter<Long> {
    @Override
    public Class<Long> valueClass() {
      return Long.class;
    }

    @Override
    public Long from(Literal literal) {
      return literal.toBigDecimal().movePointRight(6).longValueExact();
    }

    @Override
    public Optional<BinaryOperator<Long>> binary(String name) {
      return name.equals("multiply") ? Optional.of((a, b) -> a * b / 1_000_000) : Optional.empty();
    }
  }

  @Test
  void whatAnAdapterLeavesOutFollowsItOrIsRefused() {
    Map.of(
            "(pow $0 2)",
            9_000_000L,
            "(pow $0 0)",
            1_000_000L,
            "(fma $0 $0 1)",
            10_000_000L,
            "(abs (- 1 $0))",
            2_000_000L)
        .forEach(
            (source, raw) ->
                assertEquals(
                    raw,
                    TestSite.generic(source)
                        .witness(WitnessKind.NUMERIC_TYPE)
                        .call(3_000_000L, new Millionths())));
    for (String refused : List.of("(sqrt $0)", "(floor $0)", "(signum $0)", "(/ $0 2)")) {
      TestSite.generic(refused)
          .witness(WitnessKind.NUMERIC_TYPE)
          .fails("has no", 3_000_000L, new Millionths());
    }
  }

  @Test
  void aRegisteredAdapterServesItsTypeAndWakesNoOther(@TempDir Path folder) throws Exception {
    Path services =
        Files.write(
            folder.resolve("services"),
            List.of(Unrelated.class.getName(), ToCents.class.getName(), Doubling.class.getName()));
    Lookup lookup = new Redefining(services.toUri().toURL()).lookup();
    assertEquals(
        new BigDecimal("0.13"),
        TestSite.of(BigDecimal.class, "(/ $0 8)").from(lookup).call(BigDecimal.ONE));
    assertEquals(
        new UntriedTypesTest.Known(7),
        TestSite.generic("(+ $0 3)").from(lookup).call(new UntriedTypesTest.Known(1)));
    assertFalse(unrelatedAdapterWasInitialized);
  }

  @Test
  void aMemberMayMentionAClassThatIsAbsent() throws Exception {
    Redefining loader = new Redefining(null);
    Class<?> type = loader.loadClass(Mentioning.class.getName());
    assertEquals(
        "700c",
        TestSite.invoke(TestSite.of(type, "(+ 5 2eur)").from(loader.lookup()).link()).toString());
  }

  /** Defines two classes itself, lacks {@link Absent}, and has a service file of its own. */
  private static final class Redefining extends ClassLoader {
    private static final List<String> OWN =
        List.of(Caller.class.getName(), Mentioning.class.getName());

    private final URL services;

    Redefining(URL services) {
      super(AdaptersTest.class.getClassLoader());
      this.services = services;
    }

    Lookup lookup() throws ReflectiveOperationException {
      return (Lookup) loadClass(Caller.class.getName()).getMethod("lookup").invoke(null);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.equals(Absent.class.getName())) {
        throw new ClassNotFoundException(name);
      } else if (!OWN.contains(name) || findLoadedClass(name) != null) {
        return super.loadClass(name, resolve);
      }
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = file.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
      return Collections.enumeration(services == null ? List.of() : List.of(services));
    }
  }
}
