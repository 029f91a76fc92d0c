package io.numlit.core.twin;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The primitive type that stands for {@code T}, and the signatures of twins that follow from it.
 */
public enum NumberKind {
  DOUBLE,
  LONG;

  private static final Type OBJECT = Type.getType(Object.class);

  /** A twin's last parameter, which says what {@code T} is. */
  private static final Type WITNESS = Type.getObjectType(TwinNames.NUMERIC_TYPE);

  public Type type() {
    return this == DOUBLE ? Type.DOUBLE_TYPE : Type.LONG_TYPE;
  }

  /** The internal name of the wrapper class. */
  public String wrapper() {
    return this == DOUBLE ? "java/lang/Double" : "java/lang/Long";
  }

  /** The annotation as a user writes it. */
  public String annotation() {
    return this == DOUBLE ? "@AnyNumber" : "@AnyNumber(long.class)";
  }

  /** Whether a boxed constant is of this type. */
  public boolean isTypeOf(@Nullable Object constant) {
    return this == DOUBLE ? constant instanceof Double : constant instanceof Long;
  }

  /** Whether the type is an array of this one, of any depth. */
  public boolean isArray(Type type) {
    return type.getSort() == Type.ARRAY && type.getElementType().equals(type());
  }

  /** Whether the type is this one or an array of it. */
  public boolean isIn(Type type) {
    return type.equals(type()) || isArray(type);
  }

  /** What a twin has in place of the type. */
  public Type inTwin(Type type) {
    return isArray(type)
        ? Type.getType("[".repeat(type.getDimensions()) + OBJECT.getDescriptor())
        : isIn(type) ? OBJECT : type;
  }

  /**
   * A letter for each parameter keeps the twins of {@code f(double)} and {@code f(Object)} apart.
   */
  public String twinName(String name, String descriptor) {
    return Stream.of(Type.getArgumentTypes(descriptor))
        .map(parameter -> isIn(parameter) ? "T" : "_")
        .collect(Collectors.joining("", name + "$" + this + "$", ""));
  }

  public String twinDescriptor(String descriptor) {
    Stream<Type> parameters = Stream.of(Type.getArgumentTypes(descriptor)).map(this::inTwin);
    return Type.getMethodDescriptor(
        inTwin(Type.getReturnType(descriptor)),
        Stream.concat(parameters, Stream.of(WITNESS)).toArray(Type[]::new));
  }

  @Override
  public String toString() {
    return type().getClassName();
  }
}
