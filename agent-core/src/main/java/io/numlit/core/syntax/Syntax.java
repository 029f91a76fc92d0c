package io.numlit.core.syntax;

import io.numlit.core.classes.GenericType;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.Operator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** The expression of a call site as it was written. */
public sealed interface Syntax {
  /** What Java folds it to; null unless it is a constant expression. */
  default @Nullable Object value() {
    return null;
  }

  default List<Syntax> parts() {
    return List.of();
  }

  /** A constant such as {@code Math.PI}, with the internal name of its class. */
  record MathConstant(String owner, String name, Object value) implements Syntax {}

  /** A number, character or text literal. */
  record Literal(Expression written, Object value) implements Syntax {}

  /**
   * Code that keeps its Java meaning and is converted afterwards.
   *
   * @param type its type in Java, if that is known and primitive
   * @param computed false for a name, a call or an array element, which are not arithmetic
   */
  record Plain(@Nullable Object value, @Nullable Type type, boolean computed) implements Syntax {}

  /**
   * Plain code with a constant that Java makes {@code rounded}, which may not be as written.
   *
   * @param mayBeExact whether that rests only on a library's constant that may be written in binary
   */
  record Rounded(Plain plain, double rounded, boolean mayBeExact) implements Syntax {}

  /** {@code val(argument)} or {@code bits(argument)}, with the argument's static type and text. */
  record OperandMarker(Syntax argument, GenericType type, String text) implements Syntax {}

  /** An operator. */
  record Operation(Operator operator, List<Syntax> parts, @Nullable Object value)
      implements Syntax {}

  /** A call of {@code Math} or a class like it. */
  record MathCall(String name, List<Syntax> parts) implements Syntax {}

  /** A call of an {@code @AnyNumber} method, with a part for each parameter. */
  record TwinCall(String name, List<Syntax> parts) implements Syntax {}

  /**
   * The results of a conditional or switch expression, with those of nested ones in line.
   *
   * @param pruned what is left without the results that cannot run, if some compilers keep such
   */
  record Conditional(List<Syntax> parts, @Nullable Syntax pruned) implements Syntax {}

  /** The creation of the anonymous class whose body starts at an offset of the file. */
  record AnonymousClass(int offset) implements Syntax {}
}
