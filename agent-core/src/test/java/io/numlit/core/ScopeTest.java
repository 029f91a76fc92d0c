package io.numlit.core;

import static io.numlit.core.Expectations.SHOW;
import static io.numlit.core.Expectations.assertErrors;
import static io.numlit.core.Expectations.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.NumericType;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A site uses the annotation and the witness that a reader sees around it. */
class ScopeTest {
  private static final String HELPERS =
      SHOW
          + """
          static NumericType<BigDecimal> digits(int n) { return NumericType.decimal(new MathContext(n)); }
          interface Stored<T> extends Supplier<T>, java.io.Serializable {}
          static <T> T copy(T object) throws Exception {
            var bytes = new java.io.ByteArrayOutputStream();
            try (var out = new java.io.ObjectOutputStream(bytes)) { out.writeObject(object); }
            return (T) new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(bytes.toByteArray())).readObject();
          }
          """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aPrivateFieldOfASuperclassComesLast(Compiler compiler) throws Exception {
    String members =
        """
        static class Base { private final NumericType<BigDecimal> hidden = digits(2); }
        static class Alone extends Base { BigDecimal third() { return lit(1 / 3); } }
        static void beside(NumericType<BigDecimal> type) { new Base() { { BigDecimal x = lit(1 / 3); show(x); } }; }
        static class Outer {
          private final NumericType<BigDecimal> type;
          Outer(int n) { type = digits(n); }
          class Inner extends Outer { Inner() { super(4); } BigDecimal third() { return lit(1 / 3); } }
        }
        static void main() {
          beside(digits(5)); // shows 0.33333
          show(new Outer(3).new Inner().third(), new Alone().third()); // shows 0.333 0.33
        }
        """;
    assertShows(Sample.marked(folder, compiler, HELPERS + members));
  }

  @Test
  void anOldClassFileDoesNotDropThatFieldSilently() throws Exception {
    String members =
        """
        static class Base { private NumericType<BigDecimal> hidden; }
        static class Alone extends Base { BigDecimal third() { return lit(1 / 3); } } // error: make it protected
        static class Beside extends Base { BigDecimal third(NumericType<BigDecimal> type) { return lit(1 / 3); } }
        """;
    Sample sample = new Sample(folder).write(Sample.markedClass(members));
    assertErrors(sample.compile(Compiler.JAVAC, "-g", "-source", "8", "-target", "8"));
  }

  @Test
  void aNumericTypeThatDoesNotRoundGetsAWarning() throws Exception {
    String members =
        """
        static class Shadowed { NumericType<BigDecimal> type; BigDecimal third() { NumericType<BigDecimal> type = null; return lit(1 / 4); } }
        static class Static { static NumericType<BigDecimal> type; BigDecimal third() { return lit(1 / 4); } }
        Object unmentioned() { NumericType<BigDecimal> type = null; return new Object() { BigDecimal x = lit(1 / 4); }; }
        BigDecimal lone() { NumericType<BigDecimal> type = null; return lit(0.25); }
        Object mentioned() { NumericType<BigDecimal> type = null; return new Object() { Object o = type; BigDecimal x = lit(1 / 4); }; }
        Function<NumericType<BigDecimal>, BigDecimal> nearer() { NumericType<BigDecimal> far = null; return near -> lit(1 / 4); }
        static class Given { static NumericType<BigDecimal> far; BigDecimal third(NumericType<BigDecimal> near) { return lit(1 / 4); } }
        """;
    List<Diagnostic> warnings = Sample.marked(folder, members).rewrite().warnings();
    assertEquals(List.of(1, 2, 3), warnings.stream().map(Diagnostic::line).sorted().toList());
  }

  @ParameterizedTest
  @EnumSource
  void aConstructorsAnnotationStaysOutOfTheInitializers(Compiler compiler) throws Exception {
    String members =
        """
        @NumericLiterals(precision = 5) static class Marked {
          final Supplier<Supplier<BigDecimal>> inClass = () -> new Supplier<>() { public BigDecimal get() { return lit(1.0 / 3); } };
          final Supplier<BigDecimal> inLambda = () -> lit(1.0 / 3);
          final UnaryOperator<org.hipparchus.dfp.Dfp> bare = x -> x.add(0.1);
          @NumericLiterals(precision = 2, nested = false) Marked() {}
        }
        static class Borrowing {
          final Supplier<BigDecimal> third = () -> lit(1.0 / 3);
          @NumericLiterals(precision = 2) Borrowing() {}
        }
        static void main() {
          Marked marked = new Marked();
          show(marked.inClass.get().get(), marked.inLambda.get(), new Borrowing().third.get()); // shows 0.33333 0.33333 0.33
          show(marked.bare.apply(new org.hipparchus.dfp.DfpField(40).getZero())); // shows 0.1
        }
        """;
    Sample sample =
        new Sample(folder)
            .write(Sample.markedClass(members + HELPERS).replaceFirst("@NumericLiterals ", ""));
    assertShows(sample.compile(compiler, "-g"));
  }

  @ParameterizedTest
  @EnumSource
  void anInitializerHasTheWitnessOfEachConstructor(Compiler compiler) throws Exception {
    String members =
        """
        static class Two<T> {
          final Supplier<T> lambda = () -> lit(1.23456 * 2);
          final Supplier<T> object = new Supplier<>() { public T get() { return lit(1.23456 * 2); } };
          Two(NumericType<T> type) {}
          Two(long skipped, NumericType<T> type) {}
          Two(String unused, NumericType<T> type) { this(type); }
        }
        static class Values<T> {
          final Supplier<T> lambda = () -> lit(3 / 2);
          Values(T like) {}
          Values(double skipped, T like) {}
        }
        static void main() {
          for (Two<BigDecimal> two : List.of(new Two<>(digits(3)), new Two<>(0, digits(4)), new Two<>("", digits(2)))) {
            show(two.lambda.get(), two.object.get()); // shows 2.47 2.47 | 2.469 2.469 | 2.5 2.5
          }
          show(new Values<>(0f).lambda.get(), new Values<>(0, 0L).lambda.get()); // shows 1.5 1
        }
        """;
    assertShows(Sample.marked(folder, compiler, members + HELPERS));
  }

  @ParameterizedTest
  @EnumSource
  void reachesAWitnessThatNoClassMentions(Compiler compiler) throws Exception {
    String members =
        """
        abstract static class Eager { final Object early = get(); abstract Object get(); }
        static <T> Object duringConstruction(NumericType<T> type) {
          return List.of(new Object() { T third = lit(1 / 3); }.third, new Eager() { T get() { return lit(2 / 3); } }.early);
        }
        static <N extends NumericType<BigDecimal>> BigDecimal bounded(N type) { return lit(1.23456 * 2); }
        static BigDecimal capturedFurtherOut() {
          NumericType<BigDecimal> local = digits(2);
          return new Object() {
            BigDecimal get() { local.hashCode(); return new Object() { BigDecimal x = lit(1.23456 * 2); }.x; }
          }.get();
        }
        static BigDecimal pickedByMention(NumericType<BigDecimal> a, NumericType<BigDecimal> b) {
          return new Object() { BigDecimal get() { b.hashCode(); return lit(1.23456 * 2); } }.get();
        }
        static class Box { final Object value; Box(Supplier<BigDecimal> value) { this.value = value.get(); } }
        static class Outer {
          final NumericType<BigDecimal> type = digits(3);
          class Inner extends Box { Inner() { super(() -> lit(1.23456 * 2)); } }
        }
        static void main() {
          show(duringConstruction(digits(2)), bounded(digits(3)), capturedFurtherOut()); // shows [0.33, 0.67] 2.47 2.5
          show(pickedByMention(digits(2), digits(3)), new Outer().new Inner().value); // shows 2.47 2.47
        }
        """;
    assertShows(Sample.marked(folder, compiler, members + HELPERS));
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfClassPassesItsWitnessInwards(Compiler compiler) throws Exception {
    String members =
        """
        enum Rate {
          LOW(digits(2)), HIGH(0, digits(4)) { Object own() { return new Object() { BigDecimal x = lit(1.23456 * 2); }.x; } };
          final Supplier<BigDecimal> later = () -> lit(1.23456 * 2);
          Rate(NumericType<BigDecimal> type) {}
          Rate(long skipped, NumericType<BigDecimal> type) {}
          Object own() { return null; }
        }
        record Held(NumericType<BigDecimal> type) {
          Held { show(new Object() { BigDecimal x = lit(1.23456 * 2); }.x); }
          Object get() { return new Object() { BigDecimal x = lit(1.23456 * 2); }.x; }
        }
        interface Defaults {
          static Object get(NumericType<BigDecimal> type) {
            class Local { BigDecimal x = lit(1.23456 * 2); }
            record Apart() { BigDecimal x() { return lit(1.23456 * 2); } }
            Supplier<Local> maker = Local::new;
            return List.of(maker.get().x, new Apart().x());
          }
        }
        static final Function<NumericType<BigDecimal>, Object> STATIC = type -> new Object() { BigDecimal x = lit(1.23456 * 2); }.x;
        static class Box { final Object value; Box(Supplier<BigDecimal> value) { this.value = value.get(); } }
        static class Early extends Box {
          final NumericType<BigDecimal> unseen = digits(5);
          Early(NumericType<BigDecimal> type) { super(new Supplier<>() { public BigDecimal get() { return lit(1.23456 * 2); } }); }
        }
        static void inFinally(NumericType<BigDecimal> type) {
          try { show("try"); } finally { show(new Object() { BigDecimal x = lit(1.23456 * 2); }.x); }
        }
        static void main() {
          show(Rate.LOW.later.get(), Rate.HIGH.later.get(), Rate.HIGH.own()); // shows 2.5 2.469 2.46912
          show(new Held(digits(3)).get()); // shows 2.47 | 2.47
          show(Defaults.get(digits(2)), STATIC.apply(digits(3)), new Early(digits(4)).value); // shows [2.5, 2.46912] 2.47 2.469
          inFinally(digits(2)); // shows try | 2.5
        }
        """;
    assertShows(Sample.marked(folder, compiler, members + HELPERS));
  }

  @Test
  void anInnerClassReadsAProtectedWitnessThatItsOuterClassInherits() throws Exception {
    String members =
        """
        static class Derived extends other.Base {
          BigDecimal get() { return new Object() { BigDecimal x = lit(1.23456 * 2); }.x; }
        }
        public static Object run() { return new Derived().get(); }
        """;
    Path base = Files.createDirectories(folder.resolve("base")).resolve("Base.java");
    Files.writeString(
        base,
        """
        package other; import io.numlit.*; import java.math.*;
        public class Base { protected final NumericType<BigDecimal> type = NumericType.decimal(new MathContext(3)); }
        """);
    Path classes = Files.createDirectories(folder.resolve("classes"));
    String numerics = Sample.locationOf(NumericType.class).toString();
    Compiler.JAVAC.compile(
        List.of("-proc:none", "-cp", numerics, "-d", classes.toString(), base.toString()));
    try (URLClassLoader loader = Sample.marked(folder, members).rewriteOnDisk()) {
      assertEquals("2.47", loader.loadClass("demo.Demo").getMethod("run").invoke(null).toString());
    }
  }

  @Test
  void aNumericTypeOutOfReachIsAnError() throws Exception {
    String members =
        """
        static class Some {
          final Supplier<BigDecimal> later = () -> lit(1.5 * 3); // error: only some of the constructors
          Some(NumericType<BigDecimal> type) {}
          Some() {}
        }
        static class Late {
          final BigDecimal written = lit(-0.19);
          final BigDecimal computed = lit(1.5 * 3); // error: type is not set yet
          final NumericType<BigDecimal> type = digits(2);
        }
        static class Box { Box(BigDecimal value) {} }
        static void local(NumericType<BigDecimal> type) {
          class Early extends Box { Early() { super(lit(1.5 * 3)); } } // error: before super(...)
          class Parent { final BigDecimal x = lit(1.5 * 3); }
          class Child extends Parent {} // error: the local superclass needs a witness
        }
        """;
    assertErrors(Sample.marked(folder, members + HELPERS.replace("main();", "")));
  }

  @Test
  void anAnnotationOutOfReachIsAnError() throws Exception {
    String members =
        """
        static Object unmarked(NumericType<BigDecimal> type) {
          return new Object() { @NumericLiterals BigDecimal get() { return lit(1.5 * 3); } }; // error: put @NumericLiterals on its method
        }
        static class Disagreeing {
          final Supplier<BigDecimal> third = () -> lit(1.0 / 3); // error: outside marked code
          @NumericLiterals(precision = 2) Disagreeing() {}
          @NumericLiterals(precision = 3) Disagreeing(int unused) {}
        }
        """;
    assertErrors(Sample.unmarked(folder, members));
  }

  @Test
  void genericCodeThatPassesOverAnUnsetFieldIsWarned() throws Exception {
    String members =
        """
        static class Late<T> {
          final T twice; final NumericType<T> type;
          Late(T x) { twice = lit(val(x) * 2); type = null; }
        }
        static void main() { show(new Late<>(1.5).twice); } // shows 3.0
        """;
    Sample sample = Sample.marked(folder, members + SHOW);
    Outcome outcome = sample.rewrite();
    assertShows(sample, outcome);
    assertEquals(List.of(3), outcome.warnings().stream().map(Diagnostic::line).toList());
  }

  @ParameterizedTest
  @EnumSource
  void aSerializableClassKeepsJustTheWitnessThatItNeeds(Compiler compiler) throws Exception {
    String members =
        """
        static <T> Stored<T> byValue(T x) { return new Stored<T>() { public T get() { return lit(1 / 2); } }; }
        static <T> Stored<T> passedOn(T x) {
          return new Stored<T>() { public T get() { return new Object() { T half = lit(1 / 2); }.half; } };
        }
        static <T> Stored<Double> unused(NumericType<T> type) { return new Stored<Double>() { public Double get() { return lit(1 / 2); } }; }
        static <T> Stored<Double> inLambda(NumericType<T> type) { return () -> new Object() { Double half = lit(1 / 2); }.half; }
        static <T> Stored<String> onlyAtFirst(NumericType<T> type) {
          return new Stored<String>() { final String text = Literals.<T>lit(3).toString(); public String get() { return text; } };
        }
        static void main() throws Exception {
          NumericType<Long> notSerializable = new NumericAdapter<>() {
            public Class<Long> valueClass() { return Long.class; }
            public Long from(Literal literal) { return literal.toLongExact(); }
          };
          show(copy(byValue(1.0)).get(), copy(passedOn(1f)).get()); // shows 0.5 0.5
          show(copy(unused(notSerializable)).get(), copy(inLambda(notSerializable)).get()); // shows 0.5 0.5
          show(copy(onlyAtFirst(notSerializable)).get()); // shows 3
        }
        """;
    assertShows(Sample.marked(folder, compiler, members + HELPERS));
  }
}
