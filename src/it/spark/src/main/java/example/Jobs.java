package example;

import static io.numlit.Literals.lit;
import static io.numlit.Literals.val;

import io.numlit.NumericLiterals;
import io.numlit.Overflow;
import io.numlit.wide.Modulus;
import io.numlit.wide.Residue;
import io.numlit.wide.U160;
import io.numlit.wide.U256;
import java.util.Map;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;

/**
 * Spark sends these lambdas by Java serialization, and the data by the serializer of its settings.
 */
@NumericLiterals(overflow = Overflow.THROW)
final class Jobs {
  private Jobs() {}

  static Map<U160, U256> totalByAccount(JavaPairRDD<U160, U256> payments) {
    return payments.reduceByKey((U256 a, U256 b) -> lit(val(a) + val(b))).collectAsMap();
  }

  /** The sum of 1 / n. The first lambda takes the modulus along, though it never names it. */
  static Residue<U256> sumOfInverses(JavaRDD<Integer> numbers, Modulus<U256> field) {
    JavaRDD<Residue<U256>> inverses = numbers.map(n -> lit(1 / n));
    return inverses.repartition(2).reduce((a, b) -> lit(val(a) + val(b)));
  }
}
