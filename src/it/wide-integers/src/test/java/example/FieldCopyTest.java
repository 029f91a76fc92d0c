package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import example.numbers.U1337;
import example.numbers.U72;
import io.numlit.NumericLiterals;
import io.numlit.wide.ConstantTime;
import io.numlit.wide.Divisor;
import io.numlit.wide.FixedInt;
import io.numlit.wide.I1024;
import io.numlit.wide.I8;
import io.numlit.wide.IntType;
import io.numlit.wide.Modulus;
import io.numlit.wide.MutableUInt;
import io.numlit.wide.Residue;
import io.numlit.wide.SInt;
import io.numlit.wide.Tracked;
import io.numlit.wide.U256;
import io.numlit.wide.UInt;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of value comes back from a serializer that copies fields, and still computes. */
@NumericLiterals
class FieldCopyTest {
  /** Gson needs the declared types, so the values travel as components. */
  record Values(
      I8 small,
      U256 shipped,
      I1024 widest,
      U72 generated,
      U1337 generatedWithAnArray,
      UInt unsigned,
      SInt signed,
      Tracked<SInt> tracked,
      Modulus<U256> modulus,
      List<Residue<U256>> residues,
      Set<UInt> set,
      Map<U256, SInt> map,
      Map<Residue<U256>, U72> byResidue) {
    static Values sample() {
      Modulus<U256> montgomery = Modulus.of(U256.parse("1e70").add(3));
      Modulus<U256> folding = Modulus.of(U256.MAX.subtract(188));
      Modulus<U256> even = Modulus.of(U256.parse("1e30"));
      return new Values(
          I8.MIN,
          U256.MAX.subtract(5),
          I1024.MIN.add(9),
          U72.MAX,
          U1337.MAX.shiftRight(1),
          UInt.type(70).max(),
          SInt.type(130).min(),
          Tracked.of(SInt.type(9).max()).add(2),
          montgomery,
          new ArrayList<>(List.of(montgomery.residue(-5), folding.residue(-5), even.residue(-5))),
          new HashSet<>(List.of(UInt.type(9).one(), UInt.type(65).one())),
          new HashMap<>(Map.of(U256.MAX, SInt.type(3).min(), U256.ONE, SInt.type(200).max())),
          new HashMap<>(Map.of(montgomery.residue(2), U72.ONE)));
    }
  }

  record Amounts(Map<U256, String> names) {}

  @ParameterizedTest
  @EnumSource
  void copiesAreEqualAndCompute(Copier copier) {
    check(copier, copier.write(Values.sample()));
  }

  /** That JVM also makes Kryo copy by reflection, where this one uses Unsafe. */
  @Test
  void soTheyAreInAnotherJvm(@TempDir Path folder) throws IOException, InterruptedException {
    for (Copier copier : Copier.values()) {
      Files.write(folder.resolve(copier.name()), copier.write(Values.sample()));
    }
    Process reader =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dkryo.unsafe=false",
                "-cp",
                System.getProperty("java.class.path"),
                FieldCopyTest.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(reader.getInputStream().readAllBytes());
    assertEquals(0, reader.waitFor(), output);
  }

  public static void main(String[] args) throws IOException {
    for (Copier copier : Copier.values()) {
      check(copier, Files.readAllBytes(Path.of(args[0], copier.name())));
    }
  }

  private static void check(Copier copier, byte[] bytes) {
    // Computing comes first and on a copy of its own, so that nothing else has touched the values.
    Values copy = copier.read(bytes, Values.class);
    Values original = Values.sample();
    computes(original.small(), copy.small());
    computes(original.shipped(), copy.shipped());
    computes(original.widest(), copy.widest());
    computes(original.generated(), copy.generated());
    computes(original.generatedWithAnArray(), copy.generatedWithAnArray());
    computes(original.unsigned(), copy.unsigned());
    computes(original.signed(), copy.signed());

    Tracked<SInt> tracked = lit(val(copy.tracked()) / 5 + 1);
    assertEquals("-50 (overflow)", tracked.toString());
    assertEquals(
        original.modulus().one(), twoThirds(copy.modulus()).divide(twoThirds(original.modulus())));
    assertEquals(U256.of(6), ConstantTime.multiplyMod(U256.of(2), U256.of(3), copy.modulus()));
    for (Residue<U256> minusFive : copy.residues()) {
      Residue<U256> result = lit(val(minusFive) * val(minusFive) + 2);
      assertEquals(U256.of(27), result.value());
    }

    assertEquals(original, copier.read(bytes, Values.class));
    assertEquals(copier.read(bytes, Values.class), original);
    assertEquals(original.hashCode(), copier.read(bytes, Values.class).hashCode());
  }

  private static <T extends FixedInt<T>> void computes(T original, T copy) {
    T result = lit(val(copy) / 3 + 1);
    assertEquals(
        original.toBigInteger().divide(BigInteger.valueOf(3)).add(BigInteger.ONE),
        result.toBigInteger());
    assertEquals(original.type(), result.type());
  }

  private static Residue<U256> twoThirds(Modulus<U256> field) {
    return lit(2 / 3);
  }

  @ParameterizedTest
  @EnumSource
  void aMutableValueKeepsItsWidth(Copier copier) {
    MutableUInt copy = copier.read(copier.write(MutableUInt.copyOf(U72.MAX)), MutableUInt.class);
    copy.multiply(3);
    copy.divide(2);
    assertEquals(U72.MAX.multiply(3).divide(2).to(UInt.type(72)), copy.toUInt());
  }

  record Tools(IntType<U256> fixed, IntType<SInt> chosen, Divisor<UInt> divisor) {}

  @ParameterizedTest
  @EnumSource(names = {"KRYO", "KRYO_WITH_REFERENCES"})
  void kryoCopiesTypesAndDivisorsToo(Copier copier) {
    IntType<UInt> type = UInt.type(300);
    Tools copy =
        copier.read(
            copier.write(new Tools(U256.TYPE, SInt.type(9), Divisor.of(type.of(7)))), Tools.class);
    assertEquals(U256.TYPE, copy.fixed());
    assertEquals(U256.MAX, copy.fixed().max());
    assertEquals(SInt.type(9).of(-256), copy.chosen().min());
    assertEquals(type.of(14), copy.divisor().divide(type.of(100)));
  }

  @Test
  void gsonWithoutComplexKeysWritesAKeyWholeAndRefusesToReadIt() {
    String json = new Gson().toJson(new Amounts(Map.of(U256.MAX, "all")));
    assertEquals("{\"names\":{\"" + U256.MAX + "\":\"all\"}}", json);
    assertThrows(JsonParseException.class, () -> new Gson().fromJson(json, Amounts.class));
  }
}
