package io.numlit.core.scan;

import io.numlit.Kind;
import io.numlit.Overflow;
import io.numlit.core.classes.ClassFiles;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  public static Optional<Mark> of(ClassNode type, MethodNode method, ClassFiles files) {
    return within(of(type, files), method.invisibleAnnotations);
  }

  public static Optional<Mark> of(ClassNode type, ClassFiles files) {
    return within(
        Enclosure.of(type, files).flatMap(around -> inherited(around, files)),
        type.invisibleAnnotations);
  }

  private static Optional<Mark> inherited(Enclosure around, ClassFiles files) {
    MethodNode method = around.method();
    return (method == null ? of(around.outer(), files) : of(around.outer(), method, files))
        .filter(mark -> !around.local() || mark.nested());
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
