package demo;

import static io.numlit.Literals.*;

import io.numlit.NumericLiterals;
import io.numlit.NumericType;
import java.io.*;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.*;
import java.util.function.Supplier;

// The source of classes.jar, which has its classes as javac 17 compiled them and as the first
// release rewrote them. The latter wrote objects.ser. Never change or rebuild these files.
@NumericLiterals
public class Demo {
  interface Stored<T> extends Supplier<T>, Serializable {}

  static <T> Stored<T> anonymous(long skipped, NumericType<T> type) {
    return new Stored<T>() {
      public T get() {
        return lit(2 / 3);
      }
    };
  }

  static <T, U> Stored<T> oneOfTwo(NumericType<U> unused, NumericType<T> type) {
    return new Stored<T>() {
      public T get() {
        return new Supplier<T>() {
          public T get() {
            return lit(1 / 7);
          }
        }.get();
      }
    };
  }

  static <T, U> Stored<T> lambdaAroundClass(U unused, NumericType<T> type) {
    return () ->
        new Supplier<T>() {
          public T get() {
            return lit(1 / 3);
          }
        }.get();
  }

  static <T> Stored<T> lambda(T first, T second) {
    return () -> lit(3 / 2);
  }

  static <T> Stored<T> operand(T x) {
    return new Stored<T>() {
      public T get() {
        return lit(val(x) / 4);
      }
    };
  }

  static <T> Stored<T> inherited(NumericType<T> type) {
    class Base implements Stored<T> {
      public T get() {
        return lit(5 / 3);
      }
    }
    class Derived extends Base {}
    return new Derived();
  }

  static List<Stored<?>> objects() {
    NumericType<BigDecimal> three = NumericType.decimal(new MathContext(3));
    return List.of(
        anonymous(0, three),
        oneOfTwo(NumericType.of(Long.class), three),
        lambdaAroundClass(1L, three),
        lambda(1f, 2f),
        operand(1.0),
        inherited(three));
  }

  static String show(List<?> objects) {
    return objects.stream().map(stored -> ((Stored<?>) stored).get()).toList().toString();
  }

  public static String run() {
    return show(objects());
  }

  public static String read(InputStream in) throws Exception {
    return show((List<?>) new ObjectInputStream(in).readObject());
  }

  public static void main(String[] file) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(file[0]))) {
      out.writeObject(objects());
    }
  }
}
