package io.numlit.core.witness;

import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.source.SourceScope;
import io.numlit.core.source.SourceScope.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * One of the classes around a site, the place in it that holds the site, and the way to its
 * instance.
 *
 * @param method the method at that place, as the class file has it
 * @param variables the variables in scope at that place; none where there is no source
 * @param instance null in static code and before {@code super(...)}, where Java has none either
 */
record ScopeLevel(
    ClassNode type,
    int depth,
    @Nullable MethodNode method,
    Place place,
    List<SourceScope.Variable> variables,
    @Nullable AccessPath instance) {

  private static final AccessPath NO_OUTER_INSTANCE =
      new AccessPath.OutOfReach(
          "it is outside this class, and the compiler did not capture it; use it in the class, for"
              + " example in a field `final NumericType<T> own = ...`");

  /** From the site's own class outwards, as far as static code or a static class. */
  static List<ScopeLevel> around(
      ClassNode type, CodeSite site, SourceScope source, NestedClasses classes) {
    List<Enclosure> enclosures = Enclosure.allAround(type, classes.files());
    boolean known = source.levels().size() == enclosures.size() + 1;
    Body root = site.body().nesting().get(0);
    boolean hasThis = ConstructionOrder.hasThis(site.body(), site.instruction());
    ScopeLevel level =
        new ScopeLevel(
            type,
            enclosures.size(),
            root.method(),
            hasThis || root.isStatic() ? Place.METHOD : Place.BEFORE_SUPER,
            source.levels().isEmpty() ? List.of() : source.levels().get(0).variables(),
            hasThis ? AccessPath.This.OBJECT : null);
    List<ScopeLevel> levels = new ArrayList<>(List.of(level));
    for (Enclosure around : enclosures) {
      if (level.isStatic() || around.isStatic()) {
        break;
      }
      SourceScope.Level written =
          known ? source.levels().get(levels.size()) : guess(level.type, around);
      boolean inMethod = written.place() == Place.METHOD || written.place() == Place.BEFORE_SUPER;
      MethodNode method = inMethod ? around.method() : null;
      boolean hasInstance =
          !isStatic(method, written.place()) && written.place() != Place.BEFORE_SUPER;
      AccessPath instance =
          hasInstance
              ? level.outerInstance(around, levels.size() == 1 ? root : null, classes)
              : null;
      level =
          new ScopeLevel(
              around.outer(),
              level.depth - 1,
              method,
              written.place(),
              written.variables(),
              instance);
      levels.add(level);
    }
    return levels;
  }

  private static SourceScope.Level guess(ClassNode inner, Enclosure around) {
    boolean hasInstance = around.passesInstanceTo(inner);
    MethodNode method = around.method();
    Place place;
    if (method == null) {
      place = hasInstance ? Place.MEMBERS : Place.STATIC_INITIALIZER;
    } else {
      place = hasInstance || !method.name.equals("<init>") ? Place.METHOD : Place.BEFORE_SUPER;
    }
    return new SourceScope.Level(place, List.of());
  }

  private boolean isStatic() {
    return isStatic(method, place);
  }

  private static boolean isStatic(@Nullable MethodNode method, Place place) {
    return place == Place.STATIC_INITIALIZER
        || (method != null && (method.access & Opcodes.ACC_STATIC) != 0);
  }

  /** {@code siteMethod} is null unless this is the site's own class. */
  private AccessPath outerInstance(
      Enclosure around, @Nullable Body siteMethod, NestedClasses classes) {
    if (!around.passesInstanceTo(type)) {
      return NO_OUTER_INSTANCE;
    } else if (instance == null) {
      // Before super(...) a constructor has the outer instance only as its first parameter.
      return siteMethod == null ? NO_OUTER_INSTANCE : new AccessPath.Variable(siteMethod, 1);
    } else if (!instance.isReadable()) {
      return instance;
    }
    Optional<FieldNode> field = ReadableFields.outerInstanceField(type);
    if (field.isPresent()) {
      return new AccessPath.Field(instance, type.name, field.get().name, field.get().desc);
    }
    // Newer compilers leave the field out where the source does not use it.
    return siteMethod != null || classes.provides(type, RuntimeNames.ADDED_OUTER_FIELD)
        ? new AccessPath.Field(
            instance, type.name, RuntimeNames.ADDED_OUTER_FIELD, "L" + around.outer().name + ";")
        : NO_OUTER_INSTANCE;
  }
}
