package io.numlit.core.lift;

import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.Flow;
import io.numlit.core.syntax.Syntax;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** What the arguments of a call of an {@code @AnyNumber} method are to its site. */
final class TwinArguments {
  /**
   * The declared type of a reference that a site only passes on. {@code Object} would make it a T,
   * and the JVM lets any reference stand for this interface.
   */
  static final Type REFERENCE = Type.getType(Cloneable.class);

  private TwinArguments() {}

  static Type typeAsIs(Type parameter) {
    return parameter.getSort() >= Type.ARRAY ? REFERENCE : parameter;
  }

  /** Whether the argument is {@code vals(...)}, or the array that another such call returns. */
  static boolean isArrayOfT(Flow flow, Syntax syntax) {
    return (flow instanceof Flow.OperandMarker && syntax instanceof Syntax.OperandMarker)
        || (flow instanceof Flow.TwinCall && syntax instanceof Syntax.TwinCall);
  }

  /** The operands in a call's arguments that show the type of its result. */
  static Stream<Syntax.OperandMarker> markersIn(Flow.TwinCall call, Syntax syntax) {
    return call.givesT() ? markersIn(syntax) : Stream.empty();
  }

  private static Stream<Syntax.OperandMarker> markersIn(Syntax syntax) {
    if (syntax instanceof Syntax.OperandMarker marker) {
      // The argument of val(n) or val("1/3") is no T.
      boolean plain =
          !(marker.argument() instanceof Syntax.Plain argument)
              || argument.type() != null
              || marker.type().equals(new GenericType.Named("java/lang/String"));
      return plain ? Stream.empty() : Stream.of(marker);
    }
    return syntax.parts().stream().flatMap(TwinArguments::markersIn);
  }
}
