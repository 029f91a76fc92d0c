package io.numlit.core.copies;

import io.numlit.core.plans.StoredSite;
import io.numlit.runtime.plan.Node;
import java.util.List;
import org.objectweb.asm.Type;

/** An instruction that computes with {@code T}, and what a copy does in its place. */
sealed interface Step {
  /** The types of the inputs, with any receiver first. */
  List<Type> inputs();

  List<Role> roles();

  Type result();

  /** Whether the result may be a {@code T}. */
  boolean givesNumber();

  /** Whether the result is a primitive when the inputs fit their roles. */
  boolean givesPrimitive();

  /** Whether a result is always a new box, which nothing else refers to. */
  boolean givesNewBox();

  /** A site, in whichever way it is run. */
  sealed interface OfSite extends Step {
    StoredSite stored();

    @Override
    default List<Type> inputs() {
      return stored().inputs();
    }

    @Override
    default Type result() {
      return stored().result();
    }

    @Override
    default boolean givesNumber() {
      return result().getSort() == Type.OBJECT;
    }

    @Override
    default boolean givesPrimitive() {
      return givesNumber() && this instanceof Inlined;
    }

    @Override
    default boolean givesNewBox() {
      return true;
    }
  }

  /** A site whose plan is written out. */
  record Inlined(StoredSite stored, List<Role> roles, Node plan) implements OfSite {}

  /** A site that is still called, between boxing and unboxing that the JIT can remove. */
  record Boxed(StoredSite stored, List<Role> roles) implements OfSite {}

  /** A call of a method that has a copy. */
  record Call(CopySignature callee) implements Step {
    @Override
    public List<Type> inputs() {
      return callee.inputs();
    }

    @Override
    public List<Role> roles() {
      return callee.roles();
    }

    @Override
    public Type result() {
      return Type.getReturnType(callee.original().desc);
    }

    @Override
    public boolean givesNumber() {
      return callee.returns() != CopySignature.Returns.OTHER;
    }

    @Override
    public boolean givesPrimitive() {
      return callee.returns() == CopySignature.Returns.PRIMITIVE;
    }

    @Override
    public boolean givesNewBox() {
      return givesPrimitive() || callee.returns() == CopySignature.Returns.NEW_BOX;
    }
  }
}
