package io.numlit.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a benchmark method a row of the table, once for each combination of its parameters. The
 * methods it names are benchmarks of the same class, whose setup checks that they agree.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(Row.List.class)
public @interface Row {
  /** What is measured. The runner's filter is matched against this. */
  String title();

  /** The method that the ratio is taken against. */
  String baseline() default "";

  /** Other libraries' methods, each named as this one plus the library: {@code addTuweni}. */
  String[] peers() default {};

  /** Target: at least this many times faster than the baseline. */
  double timesFaster() default 0;

  /** Target: at most this many times the baseline's time. */
  double maxTimeRatio() default 0;

  /** Target: at most this many bytes allocated per operation. */
  int maxBytes() default -1;

  /** Holds the rows of a method that has several baselines. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface List {
    Row[] value();
  }
}
