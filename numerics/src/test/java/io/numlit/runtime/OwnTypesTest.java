package io.numlit.runtime;

import static io.numlit.runtime.TestSite.lit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.numlit.FromLiteral;
import io.numlit.Literal;
import io.numlit.NumericAdapter;
import io.numlit.NumericType;
import io.numlit.Suffix;
import io.numlit.runtime.site.WitnessKind;
import java.lang.invoke.CallSite;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

@SuppressWarnings({
  "UnusedMethod",
  "UnusedVariable",
  "DoNotCallSuggester"
}) // Sites find them by reflection.
public class OwnTypesTest {
  private record Port(int number) {
    @FromLiteral
    private Port {
      if (number > 65_535) {
        throw new IllegalArgumentException("ports end at 65535");
      }
    }
  }

  record Length(BigDecimal meters) {
    Length plus(Length other) {
      return new Length(meters.add(other.meters));
    }

    Length times(BigDecimal factor) {
      return new Length(meters.multiply(factor));
    }
  }

  static final class Units {
    @Suffix("km")
    private static Length kilometers(BigDecimal value) {
      return new Length(value.movePointRight(3));
    }

    @Suffix({"m", "meter"})
    static Length meters(BigDecimal value) {
      return new Length(value);
    }

    @Suffix("si")
    static String quantity(double value, String unit) {
      return value + " in " + unit;
    }

    @FromLiteral
    static UUID uuid(String text) {
      return UUID.fromString(text);
    }

    @FromLiteral
    static Integer digit(char digit) {
      return Character.digit(digit, 16);
    }

    @FromLiteral
    static double degrees(double value) {
      return Math.toRadians(value);
    }
  }

  static final class Minutes {
    @Suffix("m")
    static Duration minutes(long count) {
      return Duration.ofMinutes(count);
    }
  }

  static final class Broken {
    @FromLiteral
    Broken notStatic(long value) {
      return this;
    }

    @FromLiteral
    static Broken wrongParameter(Object value) {
      return new Broken();
    }

    @Suffix("2x")
    static Broken badSuffix(long value) {
      return new Broken();
    }
  }

  record Exploding() {
    @FromLiteral
    static Exploding of(long value) {
      throw new AssertionError("boom");
    }
  }

  /** Its add changes the receiver. */
  static final class Accumulator {
    long total;

    static Accumulator of(long value) {
      Accumulator made = new Accumulator();
      made.total = value;
      return made;
    }

    Accumulator add(Accumulator other) {
      total += other.total;
      return this;
    }
  }

  /** Its constants depend on the instance, and nothing but newInstance says so. */
  record Residue(long value, long modulus) {
    Residue newInstance(long number) {
      return new Residue(number % modulus, modulus);
    }

    Residue multiply(Residue other) {
      return newInstance(value * other.value);
    }
  }

  record Celsius(double degrees) {
    static Celsius of(double degrees) {
      return new Celsius(degrees);
    }
  }

  private record Secret(long value) {
    private static Secret of(long value) {
      return new Secret(value);
    }
  }

  record Tally(String marks) {}

  public static final class TallyAdapter implements NumericAdapter<Tally> {
    @Override
    public Class<Tally> valueClass() {
      return Tally.class;
    }

    @Override
    public Tally from(Literal literal) {
      return new Tally("|".repeat(Math.toIntExact(literal.toLongExact())));
    }

    @Override
    public Optional<BinaryOperator<Tally>> binary(String name) {
      return name.equals("add")
          ? Optional.of((a, b) -> new Tally(a.marks + b.marks))
          : Optional.empty();
    }

    @Override
    public Optional<UnaryOperator<Tally>> unary(String name) {
      return name.equals("abs") ? Optional.of(a -> a) : Optional.empty();
    }

    @Override
    public Optional<BiFunction<Tally, Integer, Tally>> withCount(String name) {
      return name.equals("shiftLeft")
          ? Optional.of((a, n) -> new Tally(a.marks.repeat(1 << n)))
          : Optional.empty();
    }

    @Override
    public Optional<Comparator<Tally>> order() {
      return Optional.of(Comparator.comparing(Tally::marks));
    }
  }

  static final class NeverInitialized {
    static final long FAILS = Long.parseLong("never");

    static NeverInitialized of(long value) {
      return new NeverInitialized();
    }
  }

  @Test
  void aPrivateTypeMayKeepItsFactoryPrivate() {
    assertEquals(new Secret(7), lit(Secret.class, "7"));
    assertEquals(new Secret(1), NumericType.of(Secret.class).one());
    assertEquals("CLASS", BuildChecks.constantsOf(Secret.class, new Class<?>[0]));
  }

  @Test
  void aTypeTakesAndRefusesLiterals() {
    assertEquals(new Port(8080), lit(Port.class, "8080"));
    assertEquals(new Port(80), TestSite.of(Port.class, "$0").taking(int.class).call(80));
    assertEquals(new Port(80), NumericType.of(Port.class).parse("80_Port"));
    TestSite.of(Port.class, "70000").fails("70000 is not a valid Port: ports end at 65535");
    TestSite.of(Port.class, "1.5").fails("not a whole number");
    TestSite.of(Port.class, "4294967376").fails("does not fit");
    TestSite.of(Port.class, "(+ 1 2)").fails("Port has no operator +");
    TestSite.of(Exploding.class, "1").fails("AssertionError: boom");
  }

  @Test
  void suffixesComeFromUsing() {
    assertEquals(
        new Length(new BigDecimal("5020")),
        TestSite.of(Length.class, "(* (+ 2.5_km 10m) 2)").using(Units.class).call());
    assertEquals(new Length(BigDecimal.ONE), TestSite.generic("1_meter").using(Units.class).call());
    assertEquals(
        "9.8 in m/s^2", TestSite.of(String.class, "9.8_si[m/s^2]").using(Units.class).call());
    TestSite.of(Length.class, "1km[x]").using(Units.class).fails("takes no argument");
    TestSite.of(Length.class, "1mi").using(Units.class).fails("in scope: km, m, meter");
    TestSite.of(Length.class, "1").using(Units.class).fails("takes no plain numbers");
    TestSite.of(Length.class, "1m")
        .using(Units.class, Minutes.class)
        .fails("Units.meters and Minutes.minutes both claim the suffix m");
    TestSite.of(Duration.class, "1km").using(Units.class).fails("makes it a Length");
  }

  @Test
  void usingComesFirstEvenForBuiltInTypes() {
    String id = "550e8400-e29b-41d4-a716-446655440000";
    assertEquals(UUID.fromString(id), TestSite.of(UUID.class, id).using(Units.class).call());
    assertEquals(12, TestSite.of(Integer.class, "(+ 'a' 2)").using(Units.class).call());
    assertEquals(Math.PI, TestSite.of(Double.class, "180").using(Units.class).call());
    assertEquals(
        Math.PI, TestSite.of(Double.class, "$0").taking(int.class).using(Units.class).call(180));
  }

  @Test
  void mutableConstantsAreNeverShared() {
    CallSite site = TestSite.of(Accumulator.class, "(+ (+ 1 2) $0)").link();
    for (int i = 0; i < 3; i++) {
      assertEquals(7, ((Accumulator) TestSite.invoke(site, Accumulator.of(4))).total);
    }
    CallSite immutable = TestSite.of(Port.class, "80").link();
    assertSame(TestSite.invoke(immutable), TestSite.invoke(immutable));
  }

  @Test
  void constantsOfAnUnknownShapeAreNeverCached() {
    CallSite site = TestSite.generic("(* (pow $0 5) 10)").link();
    assertEquals(new Residue(320 % 7, 7), TestSite.callUntilCompiled(site, new Residue(2, 7)));
    assertEquals(new Residue(320 % 9, 9), TestSite.callUntilCompiled(site, new Residue(2, 9)));
  }

  @Test
  void aFactoryForDoubleLosesNoDigitsUnnoticed() {
    assertEquals(new Celsius(36.6), lit(Celsius.class, "36.6"));
    TestSite.of(Celsius.class, "36.60000000000000000001").fails("could lose digits");
  }

  @Test
  void anAdapterServesATypeWithoutCustom() {
    assertEquals(new Tally("||||||"), lit(Tally.class, "(<< (abs (+ $0 2)) #1)", new Tally("|")));
    assertEquals(0, lit(Tally.class, "(cmpl $0 1)", new Tally("|")));
    TestSite.of(Tally.class, "(- 2 1)").fails("no operator -");
  }

  @Test
  void theBuildLearnsWhereConstantsComeFrom() {
    Map.of(
            Double.class,
            "CLASS",
            Port.class,
            "CLASS",
            Tally.class,
            "CLASS",
            NeverInitialized.class,
            "CLASS",
            Residue.class,
            "INSTANCE",
            Object.class,
            "NONE",
            Number.class,
            "NONE",
            String.class,
            "NONE",
            Comparable.class,
            "NONE",
            Length.class,
            "NONE")
        .forEach(
            (type, expected) ->
                assertEquals(
                    expected, BuildChecks.constantsOf(type, new Class<?>[0]), type.getName()));
    assertEquals("CLASS", BuildChecks.constantsOf(Length.class, new Class<?>[] {Units.class}));
    assertEquals("NONE", BuildChecks.constantsOf(Object.class, new Class<?>[] {Units.class}));
  }

  @Test
  void theBuildSeesEveryProblem() {
    assertEquals(
        List.of(
            "300 does not fit Byte (-128..127); change the value or the type",
            "the constant 1 / 0 has no value in Byte: division by zero; change the expression or the type",
            "Byte has no function sin; use a type that has it"),
        TestSite.generic("(+ (+ 300 (/ 1 0)) (sin $0))").problems(Byte.class));
    assertEquals(3, TestSite.generic("$0").using(Broken.class).problems(Object.class).size());
    assertEquals(1, TestSite.of(Exploding.class, "1").problems(Exploding.class).size());
    assertEquals(List.of(), TestSite.generic("(* $0 3)").problems(Residue.class));
    assertEquals(2, TestSite.generic("(+ $0 3km)").problems(Residue.class).size());
    assertEquals(1, TestSite.generic("256_U8").problems(Object.class).size());
    assertEquals(
        List.of(),
        TestSite.generic("(/ 1 3)").witness(WitnessKind.NUMERIC_TYPE).problems(BigDecimal.class));
    assertEquals(List.of(), TestSite.generic("(sin $0)").problems(Number.class));
  }
}
