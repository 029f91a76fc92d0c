package io.numlit.core.witness;

import io.numlit.core.scan.Body;
import io.numlit.core.scan.RuntimeNames;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.ClassNode;

/**
 * A parameter of the code around a local class. The compiler captures only what the source
 * mentions, so a class that needs one as a witness gets a field for it. The name of that field is
 * part of the class's serialized form, and says all that is needed to fill it.
 *
 * @param classDepth how deeply the class that declares it is nested; 0 for a top-level class
 * @param lambdaDepth 0 for a parameter of a method, else how deeply its lambda is nested
 * @param positions for a lambda, the position counted from its last parameter; for a method, the
 *     slot; for an initializer, the slot in each constructor that runs it
 */
public record OuterParameter(int classDepth, int lambdaDepth, List<Integer> positions) {
  public static final String DESCRIPTOR = "Ljava/lang/Object;";

  private static final String LAMBDA = "lambda";
  private static final Pattern FIELD_NAME =
      Pattern.compile(
          Pattern.quote(RuntimeNames.ADDED_FIELD_PREFIX)
              + "(\\d+)(?:\\$"
              + LAMBDA
              + "(\\d+))?\\$([\\d$]+)");

  static Optional<OuterParameter> ofField(String name) {
    Matcher parts = FIELD_NAME.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new OuterParameter(
            Integer.parseInt(parts.group(1)),
            parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)),
            Arrays.stream(parts.group(3).split("\\$")).map(Integer::valueOf).toList()));
  }

  public String fieldName() {
    return RuntimeNames.ADDED_FIELD_PREFIX
        + classDepth
        + (lambdaDepth == 0 ? "" : "$" + LAMBDA + lambdaDepth)
        + positions.stream().map(position -> "$" + position).collect(Collectors.joining());
  }

  /** The field for it in {@code this}, which is a {@code holder}. */
  public AccessPath inField(String holder) {
    return new AccessPath.Field(AccessPath.This.OBJECT, holder, fieldName(), DESCRIPTOR);
  }

  /** The parameter itself, as seen from code of its own class; empty if that code is outside. */
  public Optional<AccessPath> seenFrom(ClassNode type, Body code) {
    List<Body> nesting = code.nesting();
    if (lambdaDepth > 0) {
      return lambdaDepth < nesting.size()
          ? Optional.of(DeclaredParameters.ofLambda(nesting.get(lambdaDepth), positions.get(0)))
          : Optional.empty();
    } else if (positions.size() == 1 && code.roots().size() == 1) {
      return Optional.of(new AccessPath.Variable(nesting.get(0), positions.get(0)));
    }
    return nesting.get(0).method().name.equals("<init>")
        ? ConstructorParameters.access(type, positions)
        : Optional.empty();
  }
}
