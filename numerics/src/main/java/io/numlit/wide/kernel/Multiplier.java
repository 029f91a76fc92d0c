package io.numlit.wide.kernel;

/**
 * The high word of a product, in plain Java. Where the platform has instructions for it, {@link
 * IntrinsicMultiplier} takes over. That class is loaded by name, since a closed-world compiler
 * refuses code that could reach a method which it lacks.
 */
class Multiplier {
  /** The JVM's feature release; 0 or 1 on a platform that is no JDK, such as Android. */
  static final int javaVersion() {
    String version = System.getProperty("java.specification.version", "0");
    int dot = version.indexOf('.');
    return Integer.parseInt(dot < 0 ? version : version.substring(0, dot));
  }

  /** Holds the one to use. It is found at the first wide multiplication, and the JIT inlines it. */
  static final class Best {
    /** The intrinsic one puts itself here as it is initialized, which needs no reflection. */
    private static Multiplier offered = new Multiplier();

    private static final Multiplier INSTANCE = find();

    private Best() {}

    /** A call, where a field would do, makes HotSpot profile the caller: see {@link Word}. */
    static Multiplier get() {
      return INSTANCE;
    }

    static void offer(Multiplier better) {
      offered = better;
    }

    private static Multiplier find() {
      try {
        if (javaVersion() >= 9) {
          Class.forName(Multiplier.class.getName().replace(".Multiplier", ".IntrinsicMultiplier"));
        }
      } catch (ClassNotFoundException | LinkageError leftOut) {
        // A shrinker or a compiler dropped it. The plain one gives the same results.
      }
      return offered;
    }
  }

  long high(long a, long b) {
    long a0 = a & 0xFFFFFFFFL;
    long b0 = b & 0xFFFFFFFFL;
    long middle = (a >>> 32) * b0 + ((a0 * b0) >>> 32);
    long other = a0 * (b >>> 32) + (middle & 0xFFFFFFFFL);
    return (a >>> 32) * (b >>> 32) + (middle >>> 32) + (other >>> 32);
  }

  long signedHigh(long a, long b) {
    return high(a, b) - ((a >> 63) & b) - ((b >> 63) & a);
  }
}
