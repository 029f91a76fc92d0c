package io.numlit.runtime.ahead;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the rewriter gets it from the project's class loader, in serialized form. Classes are
 * given by descriptor. Operands are boxed, unboxed, cast or widened as they need to be. Equal steps
 * give equal values.
 */
public sealed interface Step extends Serializable {
  /** Null, a string, or a primitive in its wrapper. */
  record Value(@Nullable Serializable value) implements Step {}

  /** A class as a value. */
  record ClassLiteral(String type) implements Step {}

  /** An object that is made when it is first needed, and then kept. */
  record Once(Step recipe) implements Step {}

  /** An argument of the site, or of the nearest {@link With} or {@link Lambda}. */
  record Argument(int index) implements Step {}

  /**
   * A use of a member, with any receiver as the first operand.
   *
   * @param kind a reference kind of {@code MethodHandleInfo}
   * @param descriptor a method's, a field's getter's, or a constructor's with the class as result
   */
  record Call(int kind, String owner, String name, String descriptor, List<Step> operands)
      implements Step {}

  /** A call of one of the two methods that the site names, which differ in their operand count. */
  record SiteCall(List<Step> operands) implements Step {}

  /** The arm that an int selects; a boolean selects the second when true. */
  record Choice(String type, Step selector, List<Step> arms) implements Step {}

  /** Values that are computed once, and a body that sees only them. */
  record With(Step body, List<Step> values) implements Step {}

  /** An {@code Operation} that runs the body on its two arguments. */
  record Lambda(Step body) implements Step {}

  /** A new array with these elements. */
  record NewArray(String elementType, List<Step> elements) implements Step {}

  /** The plan of the first guard that holds. These have the subject as one more argument. */
  record Dispatch(Step subject, List<Step> guards, List<Step> plans, Step otherwise)
      implements Step {}

  /** Why the site has no steps. */
  record Refusal(String problem) implements Step {}
}
