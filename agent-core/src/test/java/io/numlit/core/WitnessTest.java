package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which type is T, and what stands for it at run time. */
class WitnessTest {
  private static final String TYPES =
      """
      static final NumericType<Float> FLOAT = NumericType.of(Float.class);
      static final NumericType<Long> LONG = NumericType.of(Long.class);
      static final NumericType<BigDecimal> THREE_DIGITS = NumericType.decimal(new MathContext(3));
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aLoneVarargsArgumentIsOneElement(Compiler compiler) throws Exception {
    String members =
        """
        static <T extends Number> List<T> one(NumericType<T> type) { return List.of(lit(3 / 2)); }
        static <T> List<T> either(boolean first, T x) { return Arrays.asList(first ? lit(1) : lit(val(x) / 2)); }
        static int count(Long... values) { return values.length; }
        static void main() {
          show(one(FLOAT), one(LONG), either(true, 3f), either(false, 3f)); // shows [1.5] [1] [1.0] [1.5]
          List<BigDecimal> exact = List.of(lit(1.10));
          show(exact, count(lit(7)), String.format("%s", lit(val(exact.get(0)) * 2))); // shows [1.10] 1 2.20
        }
        """;
    assertShows(Sample.marked(folder, compiler, members + TYPES + SHOW));
  }

  @Test
  void aLookUpTakesTheTypeThatItSeeks() throws Exception {
    String members =
        """
        static <T> void lookUp(T x, BigDecimal d, Set<BigDecimal> set, TreeMap<Integer, T> map) {
          show(x.equals(lit(1.5)), d.equals(lit(1.5)), set.contains(lit(1.5)));
          show(map.get(lit(1)), map.containsValue(lit(3 / 2)));
          Hashtable<Long, BigDecimal> table = new Hashtable<>(Map.of(7L, d));
          show(Objects.equals((lit(1.5)), d), table.contains(x == null ? lit(1) : lit(3 / 2)), table.remove(lit(7), lit(1.5)));
        }
        static void main() {
          BigDecimal d = new BigDecimal("1.5");
          lookUp(1.5f, d, Set.of(d), new TreeMap<>(Map.of(1, 1.5f))); // shows true true true | 1.5 true | true true true
        }
        """;
    assertShows(Sample.marked(folder, members + SHOW));
  }

  @Test
  void whatALookUpSeeksIsNeverGuessed() throws Exception {
    String members =
        """
        static <T> int count(T x, List<Long> list) { return Collections.frequency(list, lit(1)); } // error: no numeric type
        static <T> boolean same(T x, Object y) { return y.equals(lit(1)); } // error: no numeric type
        static Residue<U8> wild(Residue<?> x) { return lit(1); } // error: no witness
        """;
    assertErrors(Sample.marked(folder, members));
  }

  @Test
  void aNumberIsNoArray() throws Exception {
    String members =
        """
        static Double[] boxes() { return lit(1); } // error: expects a java.lang.Double[]
        static String text(Double x) { return String.valueOf(lit(val(x) + 1)); } // error: expects a char[]
        """;
    assertErrors(Sample.marked(folder, members));
  }

  @ParameterizedTest
  @EnumSource
  void findsEachKindOfWitness(Compiler compiler) throws Exception {
    String members =
        """
        static <T> T byType(long skipped, T value, NumericType<T> type) { return lit(val(value) / 3); }
        static <T> T byOperand(List<T> list) { return lit(val(list.get(0)) / 2); }
        static <T> T byValue(double skipped, T value) { return lit(3 / 2); }
        static <T extends Number> T byArray(T[] values) { return lit(3 / 2); }
        static <T> T byClass(Class<T> type) { return lit(3 / 2); }
        static <T extends FixedInt<T>> T bySubtype(IntType<T> type) { return lit(~0); }
        static <T> T inOneArm(boolean first, T value) { return lit(first ? val(value) : 3 / 2); }
        static class Holder<T> { T value; T get() { return lit(3 / 2); } }
        static class Base<U> { protected NumericType<U> type; }
        static class Derived<T> extends Base<T> {
          T get() { return lit(2 / 3); }
          class Inner { T get() { return lit(1 / 3); } }
          <T> T shadowing(T other) { return lit(3 / 2); }
        }
        interface Real<T extends Real<T>> { default T half() { return lit(1 / 2); } }
        record Exact(BigDecimal value) implements Real<Exact> {
          @FromLiteral static Exact of(BigDecimal value) { return new Exact(value); }
          public Exact divide(Exact other) { return new Exact(value.divide(other.value)); }
        }
        static BigDecimal concrete(NumericType<BigDecimal> type) { return lit(1 / 3); }
        static void main() {
          show(byType(0, BigDecimal.ONE, THREE_DIGITS), byOperand(List.of(3f))); // shows 0.333 1.5
          show(byValue(0, 0L), byArray(new Double[] {0.0}), byArray(new Long[0])); // shows 1 1.5 1
          show(byClass(BigDecimal.class), bySubtype(U8.TYPE), inOneArm(false, 0f)); // shows 1.5 255 1.5
          Holder<Float> holder = new Holder<>(); holder.value = 0f; show(holder.get()); // shows 1.5
          Derived<BigDecimal> derived = new Derived<>(); derived.type = THREE_DIGITS;
          show(derived.get(), derived.new Inner().get(), derived.shadowing(0L)); // shows 0.667 0.333 1
          show(new Exact(BigDecimal.ONE).half().value(), concrete(THREE_DIGITS)); // shows 0.5 0.333
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + TYPES + members));
  }

  @ParameterizedTest
  @EnumSource
  void tellsTwoTypeVariablesApart(Compiler compiler) throws Exception {
    String members =
        """
        static <A, B> void both(NumericType<A> first, NumericType<B> second) {
          A a = lit(3 / 2); B b = lit(3 / 2);
          Map<A, List<B>> map = new HashMap<>();
          map.put(lit(5 / 2), List.of(lit(5 / 2), lit(7 / 2)));
          List<? super B> sink = new ArrayList<>(); sink.add(lit(9 / 2));
          Function<A, B> convert = x -> lit(11 / 2);
          var inferred = lit(val(a) / 2);
          show(a, b, map, sink, convert.apply(lit(1)), inferred, Literals.<B>lit(1 / 2));
        }
        static <T> boolean isHalf(T x) { return x.equals(lit(1 / 2)); }
        static void main() {
          both(FLOAT, LONG); // shows 1.5 1 {2.5=[2, 3]} [4] 5 0.75 0
          both(LONG, FLOAT); // shows 1 1.5 {2=[2.5, 3.5]} [4.5] 5.5 0 0.5
          show(isHalf(0.5), isHalf(0.5f), isHalf(0.25)); // shows true true false
          Map<String, Long> map = new HashMap<>(); map.put("k", lit(3 / 2));
          List<Float> list = List.of(lit(3 / 2)); double unboxed = lit(3 / 2);
          show(map, list, unboxed); // shows {k=1} [1.5] 1.5
          Object bySuffix = lit("42_U256"); show(bySuffix.getClass().getSimpleName()); // shows U256
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + TYPES + members));
  }

  @ParameterizedTest
  @EnumSource
  void carriesTheWitnessIntoLambdasAndInitializers(Compiler compiler) throws Exception {
    String members =
        """
        static <T> Supplier<LongFunction<List<T>>> nested(NumericType<T> type, double captured) {
          return () -> n -> {
            List<T> all = new ArrayList<>();
            for (int i = 0; i < n; i++) all.add(lit(i / 2 + captured));
            return all;
          };
        }
        static <T> Function<T, Supplier<T>> byOwnParameter() { return x -> () -> lit(3 / 2); }
        static class Table<T> {
          final T half = lit(1 / 2);
          final T quarter;
          { quarter = lit(1 / 4); }
          final Supplier<T> later = () -> lit(3 / 4);
          final NumericType<T> type;
          Table(NumericType<T> type) { this.type = type; }
          Table(int unused, NumericType<T> other) { this.type = other; }
          Supplier<T> usingThis() { return () -> lit(val(half) + hashCode() * 0); }
        }
        static class Parent { final Object given; Parent(Object given) { this.given = given; } }
        class Child<T> extends Parent {
          T unusable;
          Child(NumericType<T> type) { super(Literals.<T>lit(3 / 2)); }
          Child(T value) { super(((Supplier<T>) () -> lit(5 / 2)).get()); }
        }
        static <T> T local(NumericType<T> type) {
          return new Supplier<T>() { public T get() { type.zero(); return lit(2 / 3); } }.get();
        }
        static void main() {
          show(nested(FLOAT, 1).get().apply(2), Demo.<Long>byOwnParameter().apply(0L).get()); // shows [1.0, 1.5] 1
          Table<Float> table = new Table<>(FLOAT);
          show(table.half, table.quarter, table.later.get(), table.usingThis().get()); // shows 0.5 0.25 0.75 0.5
          show(new Table<>(0, THREE_DIGITS).later.get(), local(THREE_DIGITS)); // shows 0.75 0.667
          show(new Demo().new Child<>(FLOAT).given, new Demo().new Child<Long>(0L).given); // shows 1.5 2
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + TYPES + members));
  }

  @ParameterizedTest
  @EnumSource
  void handsTheWitnessToLocalClassesThatNeverMentionIt(Compiler compiler) throws Exception {
    String members =
        """
        static <T> void anonymous(long skipped, NumericType<T> type, T one) {
          Supplier<Supplier<T>> inLambda = () -> new Supplier<T>() { public T get() { return lit(2 / 3); } };
          UnaryOperator<T> withOperand = new UnaryOperator<>() { public T apply(T x) { return lit(val(x) / 3); } };
          Supplier<T> between = new Supplier<T>() {
            public T get() { return new Object() { Supplier<T> later = () -> lit(1 / 7); }.later.get(); }
          };
          show(inLambda.get().get(), withOperand.apply(one), between.get());
        }
        static class Inheriting {
          <T> void local(T like) {
            class Half { T get() { return lit(1 / 2); } Half next() { return new Half(); } }
            class Sub extends Half {}
            new Half();
            Supplier<Half> byReference = Half::new;
            show(new Half().next().get(), new Sub().get(), byReference.get().get());
          }
        }
        static void main() {
          anonymous(0, THREE_DIGITS, BigDecimal.ONE); // shows 0.667 0.333 0.143
          new Inheriting().local(0f); // shows 0.5 0.5 0.5
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + TYPES + members));
  }

  @ParameterizedTest
  @EnumSource
  void serializableLambdasStillDeserialize(Compiler compiler) throws Exception {
    String members =
        """
        interface Stored<T> extends Supplier<T>, java.io.Serializable {}
        static <T> Stored<T> byParameter(NumericType<T> type, int n) { return () -> lit(n / 3); }
        static class NotSerializable<T> {
          NumericType<T> type;
          Stored<Supplier<T>> byField() { return () -> () -> lit(3 / 2); }
        }
        static <T> T copy(T lambda) throws Exception {
          var bytes = new java.io.ByteArrayOutputStream();
          try (var out = new java.io.ObjectOutputStream(bytes)) { out.writeObject(lambda); }
          return (T) new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject();
        }
        static void main() throws Exception {
          NotSerializable<Float> owner = new NotSerializable<>(); owner.type = FLOAT;
          Stored<Double> concrete = () -> lit(1 / 4);
          show(copy(byParameter(THREE_DIGITS, 2)).get(), copy(owner.byField()).get().get(), copy(concrete).get()); // shows 0.667 1.5 0.25
        }
        """;
    assertShows(Sample.marked(folder, compiler, SHOW + TYPES + members));
  }

  @Test
  void takesTheSizeOfAConcreteTypeFromAnInstance() throws Exception {
    String members =
        """
        static org.hipparchus.dfp.Dfp third(org.hipparchus.dfp.Dfp like) { return lit(1 / 3); }
        static void main() {
          show(third(new org.hipparchus.dfp.DfpField(20).getOne())); // shows 0.33333333333333333333
        }
        """;
    assertShows(Sample.marked(folder, SHOW + members));
  }

  @Test
  void refusesToGuess() throws Exception {
    String members =
        """
        static <T> T none(List<T> values) { return lit(1); } // error: add a parameter or field such as `NumericType<T> type`
        static <A, B> B ofTheOther(NumericType<A> type) { return lit(1); } // error: no witness for B
        static <A, B> Object two(A a, B b) { return lit(1); } // error: could be A or B
        static <A, B> A mixed(A a, B b) { return lit(val(a) + val(b)); } // error: val(b) is B but
        static <T> T boxed(T x, Integer n) { return lit(val(x) / val(n)); } // error: val(n) is Integer but
        static Double other(BigDecimal x) { return lit(val(x)); } // error: val(x) is BigDecimal but the result is Double
        static Number unknown() { return lit(1); } // error: only known as Number
        static String text() { return lit(1); } // error: String
        static <T> T twice(NumericType<T> a, NumericType<T> b) { return lit(1); } // error: both a and b
        static org.hipparchus.dfp.Dfp sized() { return lit(1); } // error: takes its size from an instance
        static class Early<T> {
          final NumericType<T> type;
          final T one = lit(1); // error: no witness for T
          Early() { type = null; }
        }
        """;
    assertErrors(Sample.marked(folder, members));
  }

  @Test
  void aNullWitnessIsNamedAtRunTime() throws Exception {
    String members =
        """
        static <T> T one(T sample) { return lit(1); }
        static Object run() {
          try { return one(null); } catch (LiteralException e) { return e.getMessage(); }
        }
        """;
    String message = Sample.marked(folder, members).run().toString();
    assertTrue(message.startsWith("Demo.java:1") && message.contains("sample"), message);
  }

  @Test
  void explainsEachSite() throws Exception {
    String members =
        """
        static <T> T third(NumericType<T> type) { return lit(1 /
            3); }
        static boolean small(Long n) { return val(n) < 2; }
        """;
    assertEquals(
        List.of(
            "Demo.java:1: lit(1 / 3) in T, witness: type",
            "Demo.java:3: val(n) < 2 in Long, witness: none"),
        Sample.marked(folder, members).rewrite().sites().stream().map(Object::toString).toList());
  }
}
