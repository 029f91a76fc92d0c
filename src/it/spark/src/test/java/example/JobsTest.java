package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.numlit.wide.Modulus;
import io.numlit.wide.U160;
import io.numlit.wide.U256;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.Serializer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.Tuple2;

class JobsTest {
  @ParameterizedTest
  @ValueSource(classes = {JavaSerializer.class, KryoSerializer.class})
  void resultsAgreeWithBigInteger(Class<? extends Serializer> serializer) {
    try (JavaSparkContext spark = LocalSpark.start(serializer)) {
      checkTotals(spark);
      checkInverses(spark);
    }
  }

  private static void checkTotals(JavaSparkContext spark) {
    Random random = new Random(1);
    List<Tuple2<U160, U256>> payments = new ArrayList<>();
    Map<U160, BigInteger> expected = new HashMap<>();
    for (int i = 0; i < 200; i++) {
      U160 account = U160.MAX.subtract(i % 7);
      BigInteger amount = new BigInteger(248, random);
      payments.add(new Tuple2<>(account, U256.of(amount)));
      expected.merge(account, amount, BigInteger::add);
    }
    Map<U160, BigInteger> totals = new HashMap<>();
    Jobs.totalByAccount(spark.parallelizePairs(payments, 3))
        .forEach((account, total) -> totals.put(account, total.toBigInteger()));
    assertEquals(expected, totals);
  }

  private static void checkInverses(JavaSparkContext spark) {
    BigInteger prime = BigInteger.TEN.pow(70).nextProbablePrime();
    List<Integer> numbers = IntStream.rangeClosed(1, 50).boxed().toList();
    BigInteger expected =
        numbers.stream()
            .map(n -> BigInteger.valueOf(n).modInverse(prime))
            .reduce(BigInteger.ZERO, BigInteger::add);
    Modulus<U256> field = Modulus.of(U256.of(prime));
    assertEquals(
        field.residue(U256.of(expected.mod(prime))),
        Jobs.sumOfInverses(spark.parallelize(numbers, 3), field));
  }
}
