package io.numlit.core.source;

import io.numlit.core.classes.GenericType;
import java.util.ArrayList;
import java.util.List;

/**
 * What surrounds a call site in the source. Class files do not tell this reliably: compilers copy
 * initializers into constructors, and disagree on the method that a class in a lambda belongs to.
 *
 * @param levels where the site stands in its class, then where that class stands in the class
 *     around it, and so on outwards
 */
public record SourceScope(List<Level> levels) {
  /** Stands in where there is no source. */
  public static final SourceScope UNKNOWN = new SourceScope(List.of());

  /** The part of a class that something stands in. */
  public enum Place {
    /** The body of a method or constructor. */
    METHOD,
    /** A constructor, up to and including the arguments of its {@code super} or {@code this}. */
    BEFORE_SUPER,
    /** The initializer of an instance field, or an initializer block. */
    INITIALIZER,
    /** The initializer of a static field, or a static block. */
    STATIC_INITIALIZER,
    /** The list of members: the place of a member class. */
    MEMBERS
  }

  /** A place in one class, and the variables in scope there, the last declared first. */
  public record Level(Place place, List<Variable> variables) {}

  /** A parameter or local variable that is not of a primitive type. */
  public sealed interface Variable {
    String name();

    GenericType type();

    /** The number of lambdas around its declaration, within its class. */
    int lambdaDepth();
  }

  /** The parameter at {@code position} among the {@code count} of a method or lambda. */
  public record Parameter(String name, GenericType type, int lambdaDepth, int position, int count)
      implements Variable {}

  /** A local variable, with those of its assignments that line numbers alone can identify. */
  public record Local(String name, GenericType type, int lambdaDepth, List<Store> stores)
      implements Variable {}

  /** The store at {@code position} among the {@code count} stores of references on some lines. */
  public record Store(int firstLine, int lastLine, int position, int count) {}

  /** Whether the place at this level is the initializer of an instance field, or such a block. */
  public boolean inInitializer(int level) {
    return level < levels.size() && levels.get(level).place() == Place.INITIALIZER;
  }

  /** Whether a site gets the same annotation and witness in either scope. */
  boolean meansTheSameAs(SourceScope other) {
    return deciding().equals(other.deciding());
  }

  // The method's own parameters and locals are left out, since those are found in its class file.
  private List<Object> deciding() {
    List<Object> parts = new ArrayList<>();
    if (!levels.isEmpty()) {
      parts.add(inInitializer(0));
      for (Variable variable : levels.get(0).variables()) {
        if (variable instanceof Parameter own && own.lambdaDepth() > 0) {
          parts.add(new Parameter("", own.type(), own.lambdaDepth(), own.position(), own.count()));
        }
      }
      parts.addAll(levels.subList(1, levels.size()));
    }
    return parts;
  }
}
