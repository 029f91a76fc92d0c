package io.numlit.runtime.codegen;

import io.numlit.runtime.ops.Operation;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** An operation that is compiled at its first use. Most of those in a conversion never have one. */
final class CompiledOperation implements Operation {
  private final Node body;
  private @Nullable MethodHandle compiled;

  private CompiledOperation(Node body) {
    this.body = body;
  }

  static Object of(Node body) {
    return new CompiledOperation(body);
  }

  @Override
  public @Nullable Object apply(@Nullable Object first, @Nullable Object second) {
    MethodHandle handle = compiled;
    if (handle == null) {
      handle = PlanCompiler.compile(body, MethodType.genericMethodType(2));
      compiled = handle;
    }
    try {
      return (Object) handle.invokeExact(first, second);
    } catch (Throwable e) {
      throw Callee.<RuntimeException>rethrow(e);
    }
  }
}
