package io.numlit.runtime.types;

import io.numlit.NumericType;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.InstanceFormat;
import io.numlit.runtime.custom.Members;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Variant;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Writes the texts of {@link Variant}, which are a stored format. */
public final class Variants {

  private Variants() {}

  /** The text of a class's standard NumericType, which may have a precision or a sample. */
  public static String ofStandard(@Nullable MathContext context, @Nullable Object sample) {
    return sample != null ? Variant.OF_INSTANCE : context == null ? "" : precision(context);
  }

  private static String precision(MathContext context) {
    return "/" + context.getPrecision() + "/" + context.getRoundingMode().name();
  }

  /** The text of what a call passes to a twin. */
  static String ofCall(TypeRecipe recipe, Class<?> valueClass, CallerContext caller) {
    NumericType<?> declared = recipe.declared();
    if (declared instanceof CallerType passedOn) {
      return passedOn.variant();
    }
    StringBuilder text = new StringBuilder();
    MathContext context = caller.context();
    if (declared instanceof Variant standard && standard.variant().startsWith("/")) {
      text.append(standard.variant()).append("/type");
    }
    if (!context.equals(ListedType.EXACT)) {
      text.append(text.isEmpty() ? "" : " in ").append(precision(context));
    }
    if (declared != null && !(declared instanceof Variant) && !isOwn(declared, caller)) {
      text.append(" as ").append(declared.getClass().getName());
    }
    if ((declared != null || recipe.sample() != null)
        && ConstantSource.dependOnInstance(valueClass, caller)) {
      text.append(Variant.OF_INSTANCE);
    }
    Class<?> operators = recipe.resolve(caller).arithmetic().type;
    if (operators != valueClass) {
      text.append(" within ").append(operators.getName());
    }
    for (Class<?> source : caller.using()) {
      text.append(" using ").append(source.getName());
    }
    return text.toString();
  }

  private static boolean isOwn(NumericType<?> declared, CallerContext caller) {
    Members members = TypeResolver.members(declared.valueClass(), caller);
    Node own =
        InstanceFormat.namesItsType(members)
                && ConstantSource.dependOnInstance(members.type, caller)
            ? TypeResolver.declaredBy(declared.zero(), members)
            : TypeResolver.declaredBy(members, caller);
    return own != null && own.value().equals(declared);
  }
}
