package io.numlit.runtime.types;

import io.numlit.NumericType;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.library.Libraries;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import org.jspecify.annotations.Nullable;

/** Finds the arithmetic of a class, of a value or of a NumericType. */
public final class TypeResolver {
  private TypeResolver() {}

  public static Members members(Class<?> type, CallerContext caller) {
    return new Members(type, caller, Libraries.ALL);
  }

  public static ResolvedType ofClass(Class<?> type, CallerContext caller) {
    Arithmetic builtIn = BuiltInTypes.of(type, caller.context());
    if (builtIn != null) {
      return new ResolvedType(builtIn, null);
    }
    Members members = members(type, caller);
    Node anyInstance = members.library.anyInstance(members);
    return custom(
        members, declaredBy(members, caller), anyInstance == null ? null : Node.fold(anyInstance));
  }

  /** {@code type} is the value's class or a supertype. */
  public static ResolvedType ofValue(Class<?> type, Object value, CallerContext caller) {
    if (!ConstantSource.dependOnInstance(type, caller)) {
      return ofClass(type, caller);
    }
    Members members = members(type, caller);
    Node declared = declaredBy(value, members);
    return custom(
        members, declared != null ? declared : Adapters.find(type, caller), Node.constant(value));
  }

  public static ResolvedType ofType(NumericType<?> numericType, CallerContext caller) {
    if (numericType instanceof ResolvedType.Source source) {
      return source.resolve(caller);
    }
    Class<?> type = Types.wrap(numericType.valueClass());
    Arithmetic builtIn = BuiltInTypes.of(type, caller.context());
    if (builtIn != null) {
      return new ResolvedType(builtIn, Node.constant(numericType));
    }
    Members members = members(type, caller);
    boolean hasFormat =
        InstanceFormat.namesItsType(members) && ConstantSource.dependOnInstance(type, caller);
    return custom(
        members, Node.constant(numericType), hasFormat ? Node.constant(numericType.zero()) : null);
  }

  private static ResolvedType custom(
      Members members, @Nullable Node declared, @Nullable Node sample) {
    return new ResolvedType(CustomArithmetic.of(members, declared, sample), null);
  }

  /** Returns, as a constant, the NumericType that the class names or else its adapter. */
  public static @Nullable Node declaredBy(Members members, CallerContext caller) {
    Node named = describing(members.type, ConstantSource.typeField(members));
    return named != null ? named : Adapters.find(members.type, caller);
  }

  /** Returns, as a constant, the NumericType that the value names. */
  public static @Nullable Node declaredBy(Object value, Members members) {
    return describing(members.type, InstanceFormat.numericType(members, Node.constant(value)));
  }

  /** A NumericType that numlit made would only lead back to the class's own factories. */
  private static @Nullable Node describing(Class<?> type, @Nullable Node recipe) {
    return recipe != null
            && recipe.evaluate() instanceof NumericType<?> named
            && !(named instanceof ResolvedType.Source)
            && named.valueClass() == type
        ? Node.madeBy(recipe, named)
        : null;
  }
}
