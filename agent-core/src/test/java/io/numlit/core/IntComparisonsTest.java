package io.numlit.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code Math.floorMod(bits(v), 7)} is an int in Java, and still compares in T. */
class IntComparisonsTest {
  private static final String REST = "Math.floorMod(bits(v), 7)";

  /** A comparison, and what it says of the remainder when {@code k} is 3. */
  private record Case(String text, IntPredicate expected) {}

  @TempDir Path folder;

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String other : List.of("0", "3", "k", "(k = 3)", "(k > 0 ? 3 : 9)", "-2147483648")) {
      int n = other.contains("k") ? 3 : Integer.parseInt(other);
      cases.add(new Case(REST + " == " + other, rest -> rest == n));
      cases.add(new Case(REST + " <= " + other, rest -> rest <= n));
      cases.add(new Case(REST + " > " + other, rest -> rest > n));
      cases.add(new Case(other + " != " + REST, rest -> n != rest));
      cases.add(new Case(other + " < " + REST, rest -> n < rest));
      cases.add(new Case(other + " >= " + REST, rest -> n >= rest));
    }
    cases.add(new Case(REST + " - 3 < 0 || " + REST + " * 2 >= 10", rest -> rest < 3 || rest >= 5));
    cases.add(new Case("Math.floorMod(bits(v), 1000003) <= 1000003", rest -> true));
    cases.add(new Case("Math.abs(k) == 3 && bits(v) != 1", rest -> true));
    return cases;
  }

  @ParameterizedTest
  @EnumSource
  void eachGivesWhatBigIntegerDoes(Compiler compiler) throws Exception {
    List<Case> cases = cases();
    String members =
        cases.stream()
            .map(Case::text)
            .collect(
                Collectors.joining(
                    ",\n",
                    "public static <T> boolean[] all(T v, int k) { return new boolean[] {\n",
                    "}; }"));
    Sample sample = Sample.marked(folder, compiler, members);
    Method all = sample.load(sample.rewrite()).getMethod("all", Object.class, int.class);

    for (int i = -3; i <= 3; i++) {
      BigInteger v = BigInteger.TEN.pow(30).negate().add(BigInteger.valueOf(i));
      int rest = v.mod(BigInteger.valueOf(7)).intValueExact();
      boolean[] found = (boolean[]) all.invoke(null, v, 3);
      for (int at = 0; at < found.length; at++) {
        assertEquals(cases.get(at).expected().test(rest), found[at], cases.get(at).text());
      }
    }
  }
}
