package io.numlit.core.twin.translate;

import io.numlit.core.classes.Hierarchy;
import io.numlit.core.classes.MathClasses;
import io.numlit.core.twin.DeclaredMethod;
import io.numlit.core.twin.NumberKind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** What a call in a plain method means to its twin. */
enum CallRole {
  /** Another method with a twin. */
  TWIN,
  /** A function of {@code Math} or of the wrapper class that takes the kind. */
  FUNCTION,
  BOX,
  UNBOX,
  /** Makes text of its one argument, and has an overload for objects. */
  TEXT,
  /** {@code clone}, {@code copyOf} or {@code copyOfRange} on an array of numbers. */
  COPY_OF_ROW,
  /** The same on an array of references. */
  COPY_OF_ROWS,
  FILL,
  ARRAYCOPY,
  OTHER;

  private static final Set<String> TEXT_METHODS =
      Set.of(
          "java/lang/StringBuilder.append",
          "java/lang/StringBuffer.append",
          "java/lang/String.valueOf",
          "java/lang/Double.toString",
          "java/lang/Long.toString",
          "java/lang/AssertionError.<init>",
          "java/io/PrintStream.print",
          "java/io/PrintStream.println",
          "java/io/PrintWriter.print",
          "java/io/PrintWriter.println",
          "java/util/Arrays.toString",
          "java/util/Arrays.deepToString");
  private static final Set<String> WRAPPER_FUNCTIONS =
      Set.of("isNaN", "isInfinite", "isFinite", "compare", "min", "max", "sum", "signum");

  static CallRole of(MethodInsnNode call, NumberKind kind, Hierarchy hierarchy) {
    List<Type> parameters = List.of(Type.getArgumentTypes(call.desc));
    boolean takesKind = parameters.contains(kind.type());
    boolean ofArrays = call.owner.equals("java/util/Arrays");
    if (TEXT_METHODS.contains(call.owner + "." + call.name) && parameters.size() == 1) {
      return kind.isIn(parameters.get(0)) || ofArrays ? TEXT : OTHER;
    } else if (call.owner.equals(kind.wrapper())) {
      return ofWrapper(call.name, takesKind, kind);
    } else if (takesKind && MathClasses.isFunction(call.owner, call.desc)) {
      return FUNCTION;
    } else if (call.owner.startsWith("[") && call.name.equals("clone")) {
      return copyOf(Type.getType(call.owner), kind);
    } else if (ofArrays && call.name.startsWith("copyOf") && !call.desc.contains("/Class;")) {
      return copyOf(parameters.get(0), kind);
    } else if (ofArrays && call.name.equals("fill")) {
      return FILL;
    } else if (call.owner.equals("java/lang/System") && call.name.equals("arraycopy")) {
      return ARRAYCOPY;
    }
    return DeclaredMethod.kindOf(call, hierarchy).equals(Optional.of(kind)) ? TWIN : OTHER;
  }

  private static CallRole ofWrapper(String name, boolean takesKind, NumberKind kind) {
    if (name.equals(kind + "Value")) {
      return UNBOX;
    } else if (takesKind && name.equals("valueOf")) {
      return BOX;
    }
    return takesKind && WRAPPER_FUNCTIONS.contains(name) ? FUNCTION : OTHER;
  }

  private static CallRole copyOf(Type array, NumberKind kind) {
    return kind.isArray(array) && array.getDimensions() == 1 ? COPY_OF_ROW : COPY_OF_ROWS;
  }
}
