package io.numlit.core.classes;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** A Java type with its type arguments, from a signature or from the source. */
public sealed interface GenericType {
  /** A class, by internal name. */
  record Named(String name, List<GenericType> arguments) implements GenericType {
    public static final Named OBJECT = new Named("java/lang/Object");

    public Named(String name) {
      this(name, List.of());
    }

    public boolean isOfJdk() {
      return name.startsWith("java/");
    }

    // A record's own equals and hashCode are slow until the JIT has compiled them.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Named named
          && name.equals(named.name)
          && arguments.equals(named.arguments);
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + arguments.hashCode();
    }

    @Override
    public String toString() {
      String simple = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
      return arguments.isEmpty() || arguments.contains(Unknown.TYPE)
          ? simple
          : arguments.stream().map(Object::toString).collect(joining(", ", simple + "<", ">"));
    }
  }

  /**
   * A type variable. Its {@code level} tells it from others of the same name: twice the nesting
   * depth of the class that declares it, plus one if a method of that class does.
   */
  record Variable(String name, int level) implements GenericType {
    public static int level(int classDepth, boolean ofMethod) {
      return 2 * classDepth + (ofMethod ? 1 : 0);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** An array. */
  record Array(GenericType component) implements GenericType {}

  /** No class or variable. */
  enum Unknown implements GenericType {
    /** A primitive, a wildcard without an upper bound, or a type that could not be worked out. */
    TYPE,
    /** What a look-up seeks, where that is not known. A wrong guess would quietly find nothing. */
    SOUGHT
  }

  static GenericType of(Type erased) {
    return switch (erased.getSort()) {
      case Type.OBJECT -> new Named(erased.getInternalName());
      case Type.ARRAY -> new Array(of(Type.getType(erased.getDescriptor().substring(1))));
      default -> Unknown.TYPE;
    };
  }

  /** Whether this is the other type, as far as the other is known. */
  default boolean matches(GenericType other) {
    if (this instanceof Named a && other instanceof Named b) {
      return a.name().equals(b.name())
          && a.arguments().size() >= b.arguments().size()
          && IntStream.range(0, b.arguments().size())
              .allMatch(i -> a.arguments().get(i).matches(b.arguments().get(i)));
    }
    return other == Unknown.TYPE || equals(other);
  }

  /** This type with each variable replaced by what its name stands for. */
  default GenericType bind(Function<String, GenericType> variables) {
    if (this instanceof Variable variable) {
      return variables.apply(variable.name());
    } else if (this instanceof Array array) {
      return new Array(array.component().bind(variables));
    } else if (this instanceof Named named && !named.arguments().isEmpty()) {
      return new Named(
          named.name(), named.arguments().stream().map(type -> type.bind(variables)).toList());
    }
    return this;
  }
}
