package io.numlit.runtime.ops;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The constants of a site that was linked ahead of time, for each width, precision or size that the
 * site meets. Threads that race may each make a constant, which is harmless.
 */
public final class InstanceCache {
  private static final int MAX_FORMATS = 256;

  private final Object[] recipes;
  private final Operation toInstance;
  private final Map<Object, Constants> known = new ConcurrentHashMap<>();

  /**
   * Describes a site.
   *
   * @param recipes for each constant, an {@link Operation} on the {@link Constants} that it is of
   * @param toInstance gives a value for what showed the site its type
   */
  public InstanceCache(Object[] recipes, Operation toInstance) {
    this.recipes = recipes;
    this.toInstance = toInstance;
  }

  /** Evidence of one class and with equal keys has equal constants. A null equals nothing. */
  public Constants of(Object evidence, @Nullable Object key) {
    Constants found = key == null ? null : known.get(key);
    if (found == null || found.evidenceClass != evidence.getClass()) {
      found = new Constants(recipes, evidence.getClass(), toInstance.of(evidence));
      if (key != null) {
        if (known.size() >= MAX_FORMATS) {
          known.clear();
        }
        known.put(key, found);
      }
    }
    return found;
  }

  /** The constants that go with one instance. Each is made at its first use. */
  public static final class Constants {
    private final Object[] recipes;
    private final Class<?> evidenceClass;
    private final Object instance;
    private volatile @Nullable Object[] made;

    Constants(Object[] recipes, Class<?> evidenceClass, Object instance) {
      this.recipes = recipes;
      this.evidenceClass = evidenceClass;
      this.instance = instance;
      this.made = new Object[recipes.length];
    }

    public Object instance() {
      return instance;
    }

    public Object get(int number) {
      Object value = made[number];
      if (value == null) {
        value = ((Operation) recipes[number]).of(this);
        // A new array publishes the value safely.
        @Nullable Object[] more = Arrays.copyOf(made, recipes.length);
        more[number] = value;
        made = more;
      }
      return value;
    }

    /** Returns an operation that gives {@code body} these constants, and its operands as a pair. */
    public Operation bind(Operation body) {
      return new Bound(this, body);
    }

    public static @Nullable Object operand(Object[] pair, int index) {
      return pair[index];
    }
  }

  private static final class Bound implements Operation {
    private final Constants constants;
    private final Operation body;

    Bound(Constants constants, Operation body) {
      this.constants = constants;
      this.body = body;
    }

    @Override
    public @Nullable Object apply(@Nullable Object first, @Nullable Object second) {
      return body.apply(constants, new Object[] {first, second});
    }
  }
}
