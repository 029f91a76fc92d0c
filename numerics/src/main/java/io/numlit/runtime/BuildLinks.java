package io.numlit.runtime;

import io.numlit.NumericType;
import io.numlit.runtime.ahead.PlainValues;
import io.numlit.runtime.ahead.Step;
import io.numlit.runtime.ahead.StepExport;
import io.numlit.runtime.custom.CallerContext;
import io.numlit.runtime.custom.OpenInstance;
import io.numlit.runtime.link.Cases;
import io.numlit.runtime.link.ClosedCalls;
import io.numlit.runtime.link.ClosedExpression;
import io.numlit.runtime.link.Unlinkable;
import io.numlit.runtime.link.Witnesses;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.plan.Types;
import io.numlit.runtime.planner.TwinCall;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.CallerType;
import io.numlit.runtime.types.Census;
import io.numlit.runtime.types.ListedType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans one site for a build that links ahead of time. Like {@link BuildChecks} it is called
 * reflectively and uses JDK types only; each answer is a serialized {@link Step}. Not API.
 */
public final class BuildLinks {
  /** Rises with each change to this class or to the steps. A plugin accepts only its own. */
  public static final int PROTOCOL = 2;

  private final Class<?> siteClass;
  private final List<Class<?>> listedClasses;
  private final Witnesses witnesses;
  private final Collection<Object> passed;

  /**
   * Describes the world of a site.
   *
   * @param contexts for each listed type, its precision or null
   * @param passed receives what the site passes to a twin
   */
  public BuildLinks(
      Class<?> siteClass,
      Class<?>[] listed,
      @Nullable MathContext[] contexts,
      Collection<Object> passed) {
    List<ListedType> types = new ArrayList<>();
    for (int i = 0; i < listed.length; i++) {
      types.add(new ListedType(listed[i], contexts[i]));
    }
    this.siteClass = siteClass;
    this.listedClasses = List.of(listed);
    this.witnesses = new Witnesses(siteClass, types);
    this.passed = passed;
  }

  /**
   * Plans a {@code lit(...)}, a comparison or a call in {@code T}.
   *
   * @param methods for a call, the types of the plain method and of its twin; else none
   * @param callers for a site of a twin, what the calls of that twin pass
   * @param factories for a site whose witness is a factory, the classes of which it may be
   */
  public byte[] expression(
      MethodType type,
      String site,
      Class<?> target,
      MethodType[] methods,
      Class<?>[] using,
      Object[] callers,
      Class<?>[] factories)
      throws IOException {
    witnesses.addFactories(List.of(factories));
    Site decoded = Site.decode(site);
    TwinCall call =
        methods.length == 0
            ? null
            : new TwinCall(MethodHandles.empty(methods[0]), MethodHandles.empty(methods[1]));
    CallerContext caller = CallerContext.of(siteClass, null, decoded, using);
    return answer(
        () -> {
          if (decoded.witness() == WitnessKind.TWIN) {
            for (Object given : callers) {
              witnesses.addCaller((CallerType) given);
            }
            witnesses.addListedCallers();
          }
          return ClosedExpression.plan(decoded, type, Types.wrap(target), caller, call, witnesses);
        });
  }

  /** Plans a bare literal; {@code methods} are the types of its scalar and its exact overload. */
  public byte[] bareLiteral(
      MethodType type, String site, MethodType[] methods, Object javaValue, Class<?>[] using)
      throws IOException {
    Site decoded = Site.decode(site);
    CallerContext caller = CallerContext.of(siteClass, null, decoded, using);
    return answer(
        () ->
            ClosedCalls.bareLiteral(
                decoded, type, methods[0], methods[1], javaValue, caller, witnesses));
  }

  /** Plans {@link Twins#checkReceiver} for the listed classes. */
  public byte[] receiverCheck(Class<?> owner, String method, String place) throws IOException {
    return answer(() -> ClosedCalls.receiverCheck(siteClass, owner, method, listedClasses, place));
  }

  /** Returns the census of a whole class. */
  public static String censusOf(Class<?> type) {
    return Census.takeWhole(type);
  }

  private interface Planning {
    Cases run() throws Unlinkable;
  }

  private byte[] answer(Planning planning) throws IOException {
    Step steps;
    try {
      steps = new StepExport(this::recipeOf).of(planning.run());
    } catch (Unlinkable e) {
      steps = new Step.Refusal(String.valueOf(e.getMessage()));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(steps);
    }
    return bytes.toByteArray();
  }

  private @Nullable Node recipeOf(Object value) {
    if (value instanceof CallerType type) {
      passed.add(type);
      OpenInstance open = type.open();
      return PlainValues.constructor(TwinType.class, Class.class, String.class, Object.class)
          .call(
              Node.constant(type.valueClass()),
              Node.constant(type.variant()),
              open == null ? Node.constant(null) : open.value);
    }
    return value instanceof NumericType<?> given ? Witnesses.constantLike(given) : null;
  }
}
