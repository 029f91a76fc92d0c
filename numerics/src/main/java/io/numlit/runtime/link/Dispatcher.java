package io.numlit.runtime.link;

import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.types.PlanKey;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A call site whose type varies. A new type is planned once and evaluated from a bounded table; the
 * first few types that prove busy are compiled into an inline cache in front of it.
 */
abstract class Dispatcher extends InterpretedSite {

  private static final int MAX_PLANS = 256;

  final CallerContext caller;
  private final Map<PlanKey, Entry> plans = new ConcurrentHashMap<>();

  private final Map<Class<?>, Node> keyReaders = new ConcurrentHashMap<>();

  /** Plans for classes that may be unloaded before the site; any collection may drop them. */
  private volatile WeakReference<Map<PlanKey, Entry>> borrowed = new WeakReference<>(null);

  private @Nullable InlineCache cache;

  Dispatcher(MethodType type, CallerContext caller) {
    super(type);
    this.caller = caller;
  }

  /** Returns what tells the type for these arguments: a NumericType, a class or a value. */
  abstract @Nullable Object evidence(@Nullable Object[] arguments);

  /** Returns what the plan for this evidence can be cached by; null if by nothing. */
  abstract @Nullable PlanKey key(Object evidence, @Nullable Object[] arguments);

  abstract Node plan(@Nullable Object evidence, @Nullable Object[] arguments);

  /** Plans a boolean that is true only for arguments that have this key. */
  abstract Node guard(Object evidence, PlanKey key, @Nullable Object[] arguments);

  final @Nullable PlanKey keyOf(Object value) {
    Class<?> type = value.getClass();
    if (BuiltInTypes.has(type)) {
      return new PlanKey(type, null, false);
    }
    Node reader = keyReaders.get(type);
    if (reader == null) {
      reader = KnownClass.of(type, caller).keyReader();
      if (Types.outlives(type, caller.siteClass())) {
        keyReaders.put(type, reader);
      }
    }
    return (PlanKey) reader.evaluate(value);
  }

  @Override
  public final @Nullable Object interpret(@Nullable Object[] arguments) {
    Object evidence = evidence(arguments);
    PlanKey key = evidence == null ? null : key(evidence, arguments);
    if (evidence == null || key == null) {
      return plan(evidence, arguments).evaluate(arguments);
    }
    boolean lasting = key.outlives(caller.siteClass());
    Map<PlanKey, Entry> table = lasting ? plans : borrowedPlans();
    Entry entry = table.get(key);
    if (entry == null || entry.isOutdated()) {
      // No lock is held: planning runs users' converters, which may reach this very site.
      Node plan = plan(evidence, arguments);
      boolean usersCode = key.detail() != null || Linker.involvesUsersCode(key.type(), caller);
      entry =
          new Entry(
              plan, usersCode ? Initializers.running() : null, entry == null ? 0 : entry.calls);
      if (table.size() >= MAX_PLANS) {
        table.clear();
      }
      table.put(key, entry);
    }
    // Racing threads may lose a count, which only puts the compilation off.
    if (entry.calls < CALLS_BEFORE_COMPILING
        && ++entry.calls >= CALLS_BEFORE_COMPILING
        && lasting) {
      Node guard = guard(evidence, key, arguments);
      if (guard.value(arguments).equals(true)) {
        inline(key, guard, entry);
      }
    }
    return entry.plan.evaluate(arguments);
  }

  private Map<PlanKey, Entry> borrowedPlans() {
    Map<PlanKey, Entry> table = borrowed.get();
    if (table == null) {
      table = new ConcurrentHashMap<>();
      borrowed = new WeakReference<>(table);
    }
    return table;
  }

  private synchronized void inline(PlanKey key, Node guard, Entry entry) {
    if (cache == null) {
      cache = new InlineCache(type.erase());
    }
    if (!entry.compiled && cache.hasRoom()) {
      entry.compiled = true;
      cache.add(key.type(), guard, entry.plan);
      compile(cache.inFrontOf(planInterpreting(Node.constant(this), Node.arguments(type.erase()))));
    }
  }

  private static final class Entry {
    final Node plan;
    final @Nullable Initializers plannedAmong;
    int calls;
    boolean compiled;

    Entry(Node plan, @Nullable Initializers plannedAmong, int calls) {
      this.plan = plan;
      this.plannedAmong = plannedAmong;
      this.calls = calls;
    }

    /** Looking at the stack is slow, so a plan that has proved busy stays. */
    boolean isOutdated() {
      return plannedAmong != null && calls < CALLS_BEFORE_COMPILING && plannedAmong.haveMovedOn();
    }
  }
}
