package io.numlit.core.classes;

import io.numlit.core.classes.GenericType.Named;
import io.numlit.core.classes.GenericType.Unknown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Subtyping and inheritance among {@link ClassFiles}. */
public final class Hierarchy {
  /**
   * A class as one of its subtypes sees it.
   *
   * @param variables what each of its type variables stands for there
   */
  public record Supertype(ClassNode node, Function<String, GenericType> variables) {
    public List<GenericType> arguments() {
      return Declaration.of(node).variables().keySet().stream().map(variables).toList();
    }
  }

  private final ClassFiles files;
  private final Map<Named, List<Supertype>> supertypes = new ConcurrentHashMap<>();

  public Hierarchy(ClassFiles files) {
    this.files = files;
  }

  /** The type itself, then everything it extends or implements, nearest first. */
  public List<Supertype> supertypes(Named type) {
    return supertypes.computeIfAbsent(type, this::collectSupertypes);
  }

  private List<Supertype> collectSupertypes(Named type) {
    List<Supertype> found = new ArrayList<>();
    List<Named> queue = new ArrayList<>(List.of(type));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < queue.size(); i++) {
      Named next = queue.get(i);
      Optional<ClassNode> node = files.header(next.name());
      if (node.isEmpty() || !seen.add(next.name())) {
        continue;
      }
      Declaration declaration = Declaration.of(node.get());
      List<String> names = List.copyOf(declaration.variables().keySet());
      Function<String, GenericType> variables =
          name -> {
            int position = names.indexOf(name);
            boolean given = position >= 0 && position < next.arguments().size();
            return given ? next.arguments().get(position) : Unknown.TYPE;
          };
      found.add(new Supertype(node.get(), variables));
      declaration.types().forEach(direct -> queue.add((Named) direct.bind(variables)));
    }
    return found;
  }

  public Optional<Supertype> asSupertype(Named type, String supertypeName) {
    for (Supertype supertype : supertypes(type)) {
      if (supertype.node().name.equals(supertypeName)) {
        return Optional.of(supertype);
      }
    }
    return Optional.empty();
  }

  public boolean isSubtype(String name, String supertypeName) {
    return name.equals(supertypeName)
        || supertypeName.equals(Named.OBJECT.name())
        || asSupertype(new Named(name), supertypeName).isPresent();
  }

  /** Subtyping with type arguments, as far as the supertype's are known. */
  public boolean isSubtype(Named type, Named supertype) {
    if (supertype.arguments().isEmpty()) {
      return isSubtype(type.name(), supertype.name());
    }
    return asSupertype(type, supertype.name())
        .filter(seen -> new Named(supertype.name(), seen.arguments()).matches(supertype))
        .isPresent();
  }

  /** Whether a value of this static type is always of some other class at run time. */
  public boolean isAbstract(String name) {
    return name.equals(Named.OBJECT.name())
        || files.header(name).filter(node -> (node.access & Opcodes.ACC_ABSTRACT) != 0).isPresent();
  }

  /** The nearest class that both extend, as the verifier wants it in a stack map frame. */
  public String commonSuperclass(String first, String second) {
    List<String> superclassesOfSecond = superclasses(second);
    return superclasses(first).stream()
        .filter(superclassesOfSecond::contains)
        .findFirst()
        .orElseThrow();
  }

  private List<String> superclasses(String name) {
    List<String> chain = new ArrayList<>();
    for (String next = name; next != null; ) {
      String current = next;
      chain.add(current);
      next =
          files
              .header(current)
              .orElseThrow(() -> new TypeNotPresentException(current.replace('/', '.'), null))
              .superName;
    }
    return chain;
  }

  /** Whether {@code user} may name a member of {@code owner}, leaving protected access aside. */
  public static boolean canAccess(ClassNode user, ClassNode owner, int memberAccess) {
    if ((memberAccess & Opcodes.ACC_PRIVATE) != 0) {
      return nestHost(user).equals(nestHost(owner));
    }
    return (memberAccess & Opcodes.ACC_PUBLIC) != 0 || packageOf(user).equals(packageOf(owner));
  }

  /** The package as the start of an internal name: empty, or ending in a slash. */
  public static String packageOf(ClassNode type) {
    return type.name.substring(0, type.name.lastIndexOf('/') + 1);
  }

  private static String nestHost(ClassNode type) {
    return type.nestHostClass == null ? type.name : type.nestHostClass;
  }
}
