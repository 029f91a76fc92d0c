package io.numlit.runtime;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A call site whose type varies. A new type is planned once and evaluated from a bounded table; the
 * first few types that prove busy are compiled into an inline cache in front of it.
 */
abstract class Dispatcher extends MutableCallSite {
  /** Compiling costs about a millisecond, which a site that runs rarely would never earn back. */
  static final int CALLS_BEFORE_COMPILING = 64;

  private static final int MAX_PLANS = 256;

  final Scope scope;
  private final Map<Key, Entry> plans = new ConcurrentHashMap<>();

  private final Map<Class<?>, Node> keyReaders = new ConcurrentHashMap<>();

  /** Plans for classes that may be unloaded before the site; any collection may drop them. */
  private volatile WeakReference<Map<Key, Entry>> borrowed = new WeakReference<>(null);

  private final InlineCache cache;

  Dispatcher(MethodType type, Scope scope) {
    super(type);
    this.scope = scope;
    this.cache = new InlineCache(type.erase());
  }

  /** Returns what the plan for these arguments can be cached by; null if by nothing. */
  abstract @Nullable Key key(@Nullable Object[] arguments);

  abstract Node plan(@Nullable Object[] arguments);

  /** Plans a boolean that is true only for arguments with the same plan as these. */
  abstract Node guard(@Nullable Object[] arguments, Key key);

  final CallSite start() {
    setTarget(PlanCompiler.compile(fallback(), type()));
    return this;
  }

  final @Nullable Key keyOf(Object value) {
    Class<?> type = value.getClass();
    Node reader = keyReaders.get(type);
    if (reader == null) {
      reader = Key.reader(type, scope);
      if (outlives(type, scope.caller())) {
        keyReaders.put(type, reader);
      }
    }
    return (Key) reader.evaluate(value);
  }

  private Node fallback() {
    return Node.call(
        Dispatcher.class,
        "evaluate",
        Node.constant(this),
        new Node.Pack(Node.arguments(type().erase())));
  }

  final @Nullable Object evaluate(@Nullable Object[] arguments) {
    Key key = key(arguments);
    if (key == null) {
      return plan(arguments).evaluate(arguments);
    }
    boolean lasting = key.outlives(scope.caller());
    Map<Key, Entry> table = lasting ? plans : borrowedPlans();
    Entry entry = table.get(key);
    if (entry == null) {
      // No lock is held: planning runs users' converters, which may reach this very site.
      entry = new Entry(plan(arguments));
      if (table.size() >= MAX_PLANS) {
        table.clear();
      }
      table.put(key, entry);
    }
    // Racing threads may lose a count, which only puts the compilation off.
    if (lasting
        && entry.calls < CALLS_BEFORE_COMPILING
        && ++entry.calls >= CALLS_BEFORE_COMPILING) {
      Node guard = guard(arguments, key);
      if (guard.value(arguments).equals(true)) {
        inline(key, guard, entry);
      }
    }
    return entry.plan.evaluate(arguments);
  }

  private Map<Key, Entry> borrowedPlans() {
    Map<Key, Entry> table = borrowed.get();
    if (table == null) {
      table = new ConcurrentHashMap<>();
      borrowed = new WeakReference<>(table);
    }
    return table;
  }

  private synchronized void inline(Key key, Node guard, Entry entry) {
    if (!entry.compiled && cache.hasRoom()) {
      entry.compiled = true;
      cache.add(key.type(), guard, entry.plan);
      setTarget(PlanCompiler.compile(cache.inFrontOf(fallback()), type()));
    }
  }

  /** Whether {@code type} stays loaded for as long as {@code holder} does, whatever it holds. */
  static boolean outlives(Class<?> type, Class<?> holder) {
    ClassLoader wanted = type.getClassLoader();
    for (ClassLoader loader = holder.getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader == wanted) {
        return !type.isHidden();
      }
    }
    return wanted == null || wanted == Dispatcher.class.getClassLoader();
  }

  private static final class Entry {
    final Node plan;
    int calls;
    boolean compiled;

    Entry(Node plan) {
      this.plan = plan;
    }
  }
}
