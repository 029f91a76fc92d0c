package io.numlit.core.copies;

import io.numlit.core.plans.PlanWriter;
import io.numlit.core.plans.StoredSite;
import io.numlit.core.plans.Wrapper;
import io.numlit.runtime.site.Expression;
import io.numlit.runtime.site.WitnessKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Decides what a copy does in place of a site. */
final class SiteSteps {
  private SiteSteps() {}

  /** Whether the site computes a number in a type that its arguments tell. */
  static boolean isGeneric(StoredSite stored) {
    return stored.site().generic()
        && !stored.isAboutArrays()
        && stored.site().witness() != WitnessKind.FACTORY
        && (stored.site().witness() != WitnessKind.NONE
            || alwaysHasNumber(stored.site().expression(), stored.inputs()));
  }

  private static boolean alwaysHasNumber(Expression expression, List<Type> inputs) {
    if (expression instanceof Expression.Operand operand) {
      return inputs.get(operand.index()).equals(InstructionAdapter.OBJECT_TYPE);
    }
    return expression instanceof Expression.Choice
        ? expression.parts().stream().allMatch(arm -> alwaysHasNumber(arm, inputs))
        : expression.parts().stream().anyMatch(part -> alwaysHasNumber(part, inputs));
  }

  /** Empty if the generic site cannot work in the wrapper. */
  static Optional<Step> of(StoredSite stored, Wrapper wrapper) {
    List<Role> roles = rolesOf(stored);
    if (stored.namesClasses()) {
      return Optional.of(new Step.Boxed(stored, roles));
    }
    return stored
        .planIn(wrapper)
        .map(
            plan ->
                !stored.hasMachineConstant(wrapper) && PlanWriter.canWrite(plan, stored, wrapper)
                    ? new Step.Inlined(stored, roles, plan)
                    : new Step.Boxed(stored, roles));
  }

  private static List<Role> rolesOf(StoredSite stored) {
    List<Role> roles = new ArrayList<>();
    for (Type input : stored.inputs()) {
      roles.add(input.equals(InstructionAdapter.OBJECT_TYPE) ? Role.NUMBER : Role.OTHER);
    }
    int last = roles.size() - 1;
    switch (stored.site().witness()) {
      case NUMERIC_TYPE, TWIN -> roles.set(last, Role.TYPE);
      case ARRAY -> roles.set(last, Role.ARRAY);
      case CLASS -> roles.set(last, Role.CLASS);
      default -> {}
    }
    return roles;
  }
}
