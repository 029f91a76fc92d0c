package io.numlit.runtime.types;

import io.numlit.NumericAdapter;
import io.numlit.NumericType;
import io.numlit.runtime.builtin.Arithmetic;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.custom.AdaptedBuiltIn;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.CustomArithmetic;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.custom.OpenInstance;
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
    return of(type, null, type, caller);
  }

  /**
   * Resolves a class, with what one of its values says about its constants.
   *
   * @param type the value's class or a supertype
   * @param bound what the site knows of its type, which may be an interface with the operators
   */
  public static ResolvedType of(
      Class<?> type, @Nullable Object value, Class<?> bound, CallerContext caller) {
    Arithmetic builtIn = BuiltInTypes.of(type, caller.context());
    if (builtIn != null) {
      Node adapter = Adapters.findOptional(type, caller);
      return builtIn(builtIn, adapter, adapter);
    }
    ResolvedType resolved = notBuiltIn(type, value, bound, caller);
    if (value != null && bound != type) {
      ((CustomArithmetic) resolved.arithmetic()).noteToldByValue();
    }
    return resolved;
  }

  private static ResolvedType notBuiltIn(
      Class<?> type, @Nullable Object value, Class<?> bound, CallerContext caller) {
    Members members = members(type, caller);
    if (value == null
        || !(type.isInstance(value) || value instanceof OpenInstance)
        || !ConstantSource.dependOnInstance(type, caller)) {
      Node anyInstance = members.library.anyInstance(members);
      Node field = ConstantSource.typeField(members);
      return custom(
          members,
          bound,
          field != null && field.evaluate() == null
              ? UnsetType.asConstant(type, field)
              : declaredBy(members, caller),
          anyInstance == null ? null : Node.fold(anyInstance),
          caller);
    }
    Node declared =
        value instanceof OpenInstance open
            ? InstanceFormat.numericType(members, open.value)
            : declaredBy(value, members);
    return custom(
        members,
        bound,
        declared != null ? declared : Adapters.find(type, caller),
        Node.constant(value),
        caller);
  }

  public static ResolvedType ofType(NumericType<?> numericType, CallerContext caller) {
    if (numericType instanceof ResolvedType.Source source) {
      return source.resolve(caller);
    }
    Class<?> type = Types.wrap(numericType.valueClass());
    Node declared = Node.constant(numericType);
    Arithmetic builtIn = BuiltInTypes.of(type, caller.context());
    if (builtIn != null) {
      return builtIn(builtIn, declared, adapter(declared, type, caller));
    }
    Members members = members(type, caller);
    boolean hasFormat =
        InstanceFormat.namesItsType(members) && ConstantSource.dependOnInstance(type, caller);
    return custom(
        members, type, declared, hasFormat ? Node.constant(numericType.zero()) : null, caller);
  }

  private static ResolvedType builtIn(
      Arithmetic own, @Nullable Node declared, @Nullable Node adapter) {
    return new ResolvedType(
        adapter == null ? own : AdaptedBuiltIn.of(own, adapter), own.type, declared);
  }

  private static ResolvedType custom(
      Members maker,
      Class<?> bound,
      @Nullable Node declared,
      @Nullable Node sample,
      CallerContext caller) {
    Members operators = declared != null ? maker : Families.withOperators(maker, bound);
    Node adapter = declared == null ? null : adapter(declared, maker.type, caller);
    return new ResolvedType(
        CustomArithmetic.of(operators, maker, declared, adapter, sample), maker.type, null);
  }

  /** A NumericType that is no adapter leaves the operators to a registered one. */
  private static @Nullable Node adapter(Node declared, Class<?> type, CallerContext caller) {
    return declared instanceof Node.Constant constant && constant.value instanceof NumericAdapter<?>
        ? declared
        : Adapters.findOptional(type, caller);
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
