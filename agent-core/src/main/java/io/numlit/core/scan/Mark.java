package io.numlit.core.scan;

import io.numlit.Kind;
import io.numlit.Overflow;
import io.numlit.core.classes.ClassFiles;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The {@code @NumericLiterals} in force for some code. Each attribute comes from the innermost
 * annotation that gives it.
 */
public final class Mark {
  private final Map<String, Object> attributes;

  private Mark(Map<String, Object> attributes) {
    this.attributes = attributes;
  }

  /** The annotation in force in a method, going by the class files alone. */
  public static Optional<Mark> of(ClassNode type, MethodNode method, ClassFiles files) {
    return of(type, method, files, level -> false);
  }

  /**
   * The annotation in force in a method. An initializer is compiled into the constructors, but
   * their annotations do not apply to it or to the classes in it.
   *
   * @param inInitializer whether the code is in an initializer: of its own class (0), of the class
   *     around that (1), and so on
   */
  public static Optional<Mark> of(
      ClassNode type, @Nullable MethodNode method, ClassFiles files, IntPredicate inInitializer) {
    Optional<Mark> inherited =
        Enclosure.of(type, files)
            .flatMap(
                around ->
                    of(
                            around.outer(),
                            around.method(),
                            files,
                            level -> inInitializer.test(level + 1))
                        .filter(mark -> !around.local() || mark.nested()));
    Optional<Mark> ofClass = within(inherited, type.invisibleAnnotations);
    return method == null || inInitializer.test(0)
        ? ofClass
        : within(ofClass, method.invisibleAnnotations);
  }

  /** Whether the class, or a class or method around it, has the annotation. */
  public static boolean isAround(ClassNode type, ClassFiles files, IntPredicate inInitializer) {
    List<Enclosure> all = Enclosure.allAround(type, files);
    boolean found = within(Optional.empty(), type.invisibleAnnotations).isPresent();
    for (int i = 0; i < all.size() && !found; i++) {
      int level = i + 1;
      found =
          of(
                  all.get(i).outer(),
                  all.get(i).method(),
                  files,
                  next -> inInitializer.test(level + next))
              .isPresent();
    }
    return found;
  }

  private static Optional<Mark> within(
      Optional<Mark> outer, @Nullable List<AnnotationNode> annotations) {
    for (AnnotationNode annotation :
        annotations == null ? List.<AnnotationNode>of() : annotations) {
      if (annotation.desc.equals(RuntimeNames.ANNOTATION_DESCRIPTOR)) {
        Map<String, Object> attributes = new HashMap<>();
        outer.ifPresent(mark -> attributes.putAll(mark.attributes));
        for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
          attributes.put((String) annotation.values.get(i), annotation.values.get(i + 1));
        }
        return Optional.of(new Mark(attributes));
      }
    }
    return outer;
  }

  public List<Type> check() {
    return classes("check");
  }

  public List<Type> using() {
    return classes("using");
  }

  public Kind only() {
    return constant("only", Kind.ALL);
  }

  public boolean nested() {
    return (Boolean) attributes.getOrDefault("nested", true);
  }

  public boolean throwOnOverflow() {
    return constant("overflow", Overflow.WRAP) == Overflow.THROW;
  }

  public int precision() {
    return (Integer) attributes.getOrDefault("precision", 0);
  }

  /** Whether an annotation names the rounding mode, rather than leaving it to the default. */
  public boolean roundingGiven() {
    return attributes.containsKey("rounding");
  }

  /** Whether each attribute has the same value in both. */
  public boolean isLike(Mark other) {
    return values().equals(other.values());
  }

  private List<Object> values() {
    return List.of(check(), using(), only(), nested(), throwOnOverflow(), precision(), rounding());
  }

  public RoundingMode rounding() {
    return constant("rounding", RoundingMode.HALF_EVEN);
  }

  private List<Type> classes(String attribute) {
    List<?> types = (List<?>) attributes.getOrDefault(attribute, List.of());
    return types.stream().map(Type.class::cast).toList();
  }

  private <E extends Enum<E>> E constant(String attribute, E byDefault) {
    return attributes.get(attribute) instanceof String[] descriptorAndName
        ? Enum.valueOf(byDefault.getDeclaringClass(), descriptorAndName[1])
        : byDefault;
  }
}
