package io.numlit.runtime.custom;

import static java.util.Objects.requireNonNull;

import io.numlit.runtime.plan.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The members of a class and of its supertypes, by name, the nearest first. */
final class MemberIndex extends ClassValue<Map<String, List<MemberInfo>>> {
  private static final MemberIndex OF_SHORT_LIVED = new MemberIndex();

  /**
   * A class that outlives numlit must not hold its index, or it would keep numlit's loader alive.
   */
  private static final Map<Class<?>, Map<String, List<MemberInfo>>> OF_LONG_LIVED =
      new ConcurrentHashMap<>();

  static Map<String, List<MemberInfo>> of(Class<?> type) {
    if (!Types.outlives(type, MemberIndex.class)) {
      return Types.outlives(MemberIndex.class, type)
          ? OF_SHORT_LIVED.get(type)
          : OF_SHORT_LIVED.computeValue(type);
    }
    Map<String, List<MemberInfo>> index = OF_LONG_LIVED.get(type);
    if (index == null) {
      index = OF_SHORT_LIVED.computeValue(type);
      OF_LONG_LIVED.put(type, index);
    }
    return index;
  }

  @Override
  protected Map<String, List<MemberInfo>> computeValue(Class<?> type) {
    Map<String, List<MemberInfo>> byName = new HashMap<>();
    for (Class<?> level : Types.withSupertypes(type)) {
      for (MemberInfo member : MemberInfo.declaredIn(level)) {
        boolean inherited =
            member.hasReceiver() || !(level.isInterface() || member.name().equals("<init>"));
        if (level == type || inherited) {
          byName.putIfAbsent(member.name(), new ArrayList<>());
          requireNonNull(byName.get(member.name())).add(member);
        }
      }
    }
    return byName;
  }
}
