package io.numlit.benchmarks.sweep;

import io.numlit.wide.FixedInt;
import io.numlit.wide.IntType;
import io.numlit.wide.Overflowing;
import io.numlit.wide.Product;
import io.numlit.wide.QuotientAndRemainder;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** An operation of one type and its baseline. */
record Contest(IntType<?> type, Baselines.Row row, Method method) {
  /** Results that the two sides are free to choose. */
  private static final Set<String> FREE = Set.of("random", "hashCode");

  /** Throws if an operation has no baseline, or a baseline no operation. */
  static List<Contest> all(IntType<?> type) {
    Map<String, Method> operations = Calls.operations();
    Set<String> forgotten = new TreeSet<>(operations.keySet());
    List<Contest> contests = new ArrayList<>();
    for (Baselines.Row row : Baselines.of(Width.of(type.isSigned(), type.bits()))) {
      Method method = operations.get(row.signature());
      if (method == null) {
        throw new IllegalStateException("There is no operation " + row.signature());
      }
      forgotten.remove(row.signature());
      contests.add(new Contest(type, row, method));
    }
    if (!forgotten.isEmpty()) {
      throw new IllegalStateException("Add baselines to the sweep for " + forgotten);
    }
    return contests;
  }

  String title() {
    return type + " " + row.title();
  }

  MethodHandle ours() throws ReflectiveOperationException {
    return Calls.of(method, type);
  }

  Operands[] operands(int count) {
    Random random = new Random(1);
    Shape shape = row.shape();
    Operands[] operands = new Operands[count];
    Arrays.setAll(
        operands,
        i ->
            new Operands(
                type,
                shape.a().apply(random),
                shape.b().apply(random),
                shape.c().apply(random),
                shape.n().applyAsInt(random),
                shape.converts()));
    return operands;
  }

  /** Throws unless both sides give the same results. */
  void check(Operands[] operands) throws Throwable {
    MethodHandle ours = ours();
    for (Operands one : operands) {
      Object found = ours.invoke(one);
      Object expected = row.work().invoke(one);
      if (found != null
          && !FREE.contains(method.getName())
          && !plain(found).equals(plain(expected))) {
        throw new IllegalStateException(
            title() + " gives " + plain(found) + ", and its baseline " + plain(expected));
      }
    }
  }

  private Object plain(Object result) {
    if (result instanceof FixedInt<?> value) {
      return value.toBigInteger();
    } else if (result instanceof Optional<?> optional) {
      return optional.map(this::plain);
    } else if (result instanceof Overflowing<?> pair) {
      return new Width.Pair(plain(pair.value()), pair.overflow());
    } else if (result instanceof Product<?> pair) {
      return new Width.Pair(plain(pair.low()), plain(pair.high()));
    } else if (result instanceof QuotientAndRemainder<?> pair) {
      return new Width.Pair(plain(pair.quotient()), plain(pair.remainder()));
    } else if (result instanceof BigInteger[] pair) {
      return new Width.Pair(pair[0], pair[1]);
    } else if (result instanceof byte[] bytes) {
      return type.isSigned() ? new BigInteger(bytes) : new BigInteger(1, bytes);
    } else if (result instanceof long[] limbs) {
      return Arrays.toString(limbs);
    } else if (result instanceof Float single) {
      return single.doubleValue();
    }
    return result instanceof Integer whole ? (Object) whole.longValue() : result;
  }
}
