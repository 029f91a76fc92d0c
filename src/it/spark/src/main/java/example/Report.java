package example;

import static io.numlit.Literals.lit;

import io.numlit.NumericLiterals;
import io.numlit.wide.Modulus;
import io.numlit.wide.U160;
import io.numlit.wide.U256;
import java.util.List;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;
import scala.Tuple2;

public final class Report {
  private Report() {}

  @NumericLiterals
  public static void main(String[] args) {
    List<Tuple2<U160, U256>> payments =
        List.of(payment(1, lit(1e30)), payment(2, lit(1.5e18)), payment(1, lit(7)));
    U256 prime = lit((1 << 255) - 19);
    try (JavaSparkContext spark = LocalSpark.start(KryoSerializer.class)) {
      System.out.println(new TreeMap<>(Jobs.totalByAccount(spark.parallelizePairs(payments))));
      System.out.println(
          "1/2 + 1/3 + 1/6 = "
              + Jobs.sumOfInverses(spark.parallelize(List.of(2, 3, 6)), Modulus.of(prime)));
    }
  }

  private static Tuple2<U160, U256> payment(long account, U256 amount) {
    return new Tuple2<>(U160.of(account), amount);
  }
}
