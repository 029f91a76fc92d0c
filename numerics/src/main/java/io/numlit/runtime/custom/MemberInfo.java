package io.numlit.runtime.custom;

import io.numlit.FromLiteral;
import io.numlit.Suffix;
import io.numlit.runtime.plan.Callee;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor that a class declares.
 *
 * @param owner that class
 * @param name its name, or {@code <init>}
 * @param type its erased type, without a receiver; a constructor's result is its class
 * @param modifiers its access flags
 * @param reflected null if reflection fails on the class, because it mentions one that is absent
 * @param marks for a member that is not reflected, its converter annotations
 */
public record MemberInfo(
    Class<?> owner,
    String name,
    MethodType type,
    int modifiers,
    @Nullable Executable reflected,
    @Nullable Marks marks) {
  /**
   * A member's converter annotations.
   *
   * @param fromLiteral whether it has {@code @FromLiteral}
   * @param suffixes those of its {@code @Suffix}; null without one
   */
  public record Marks(boolean fromLiteral, @Nullable List<String> suffixes) {}

  /** Returns the members of a class, without bridges and other synthetic ones. */
  static List<MemberInfo> declaredIn(Class<?> owner) {
    List<Executable> all = new ArrayList<>();
    try {
      all.addAll(List.of(owner.getDeclaredMethods()));
      all.addAll(List.of(owner.getDeclaredConstructors()));
    } catch (NoClassDefFoundError absent) {
      return ClassFileMembers.read(owner, absent).methods;
    }
    List<MemberInfo> members = new ArrayList<>();
    for (Executable member : all) {
      if (!member.isSynthetic()) {
        Class<?> result = member instanceof Method method ? method.getReturnType() : owner;
        String name = member instanceof Method ? member.getName() : "<init>";
        members.add(
            new MemberInfo(
                owner,
                name,
                MethodType.methodType(result, member.getParameterTypes()),
                member.getModifiers(),
                member,
                null));
      }
    }
    return members;
  }

  public boolean hasReceiver() {
    return !Modifier.isStatic(modifiers) && !name.equals("<init>");
  }

  /** Returns its converter annotations; null if it has none. */
  public @Nullable Marks converterMarks() {
    if (reflected == null) {
      return marks;
    }
    Suffix suffix = reflected.getAnnotation(Suffix.class);
    boolean fromLiteral = reflected.isAnnotationPresent(FromLiteral.class);
    return suffix == null && !fromLiteral
        ? null
        : new Marks(fromLiteral, suffix == null ? null : List.of(suffix.value()));
  }

  public Callee callee(@Nullable Lookup caller) {
    return reflected != null
        ? Callee.of(reflected, caller)
        : Callee.named(owner, name, type, modifiers, caller);
  }
}
