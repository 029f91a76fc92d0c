package example;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.Serializer;

/** Spark inside this JVM, listening on loopback only and without its web interface. */
final class LocalSpark {
  private LocalSpark() {}

  static JavaSparkContext start(Class<? extends Serializer> serializer) {
    return new JavaSparkContext(
        new SparkConf()
            .setAppName("numlit")
            .setMaster("local[2]")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.serializer", serializer.getName()));
  }
}
