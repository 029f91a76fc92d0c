package io.numlit.runtime.custom;

import io.numlit.runtime.convert.FactoryConversion;
import io.numlit.runtime.plan.Callee;
import io.numlit.runtime.plan.Node;
import io.numlit.runtime.site.Messages;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a type's customary factories. */
public final class Factories {
  private static final List<String> NAMES =
      List.of("newInstance", "of", "valueOf", "from", "parse");

  private Factories() {}

  /** Whether constants come from an instance's {@code newInstance}, and so may depend on it. */
  public static boolean needInstance(Members members) {
    for (Class<?> parameter : FactoryConversion.PARAMETERS) {
      if (members.find("newInstance", members.type, members.type, parameter) != null) {
        return true;
      }
    }
    return false;
  }

  public static boolean areStatic(Members members) {
    for (Class<?> parameter : FactoryConversion.PARAMETERS) {
      if (staticFactory(members, parameter, Node.argument(0)) != null) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Node staticFactory(Members members, Class<?> parameter, Node number) {
    Class<?> type = members.type;
    if (type == String.class || type == Boolean.class || type.isEnum()) {
      // Their valueOf follows the custom, but makes no number.
      return null;
    }
    for (String name : NAMES) {
      Node call = members.call(name, type, new Class<?>[] {parameter}, number);
      if (call == null && parameter == String.class) {
        call = members.call(name, type, new Class<?>[] {CharSequence.class}, number);
      }
      if (call != null) {
        return call;
      }
    }
    return members.library.factory(members, parameter, null, number);
  }

  /** Plans the call of the factory that takes a {@code parameter}. */
  static @Nullable Node call(
      Members members, @Nullable Node sample, Class<?> parameter, Node number) {
    if (!needInstance(members)) {
      return staticFactory(members, parameter, number);
    }
    return sample == null
        ? null
        : members.call(
            "newInstance", members.type, new Class<?>[] {members.type, parameter}, sample, number);
  }

  /** Plans the conversion that uses these factories. */
  static Node conversion(Members members, @Nullable Node sample, Node operations) {
    List<Node> factories = new ArrayList<>();
    for (Class<?> parameter : FactoryConversion.PARAMETERS) {
      factories.add(Node.operation(call(members, sample, parameter, Node.argument(0))));
    }
    boolean needsSample =
        sample == null && (needInstance(members) || InstanceFormat.namesItsType(members));
    return Callee.constructor(FactoryConversion.class)
        .call(
            Node.array(factories.toArray(new Node[0])),
            operations,
            Node.ofBoolean(Mutability.holdsOnlyDoubles(members.type)),
            // An instance's factory may make zero of any word, as Dfp's does.
            Node.ofBoolean(sample == null),
            Node.ofBoolean(members.library.wantsExponent(members)),
            Node.constant(
                needsSample
                    ? Messages.needsInstance(members.type)
                    : Messages.takesNoLiterals(members.type)));
  }
}
