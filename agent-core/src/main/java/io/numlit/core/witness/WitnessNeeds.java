package io.numlit.core.witness;

import io.numlit.core.scan.Enclosure;
import io.numlit.core.scan.RuntimeNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What the sites of local and inner classes need from the classes that create and enclose them. */
public final class WitnessNeeds {
  /** A use of a field or getter that a rewrite adds to the class {@code owner}. */
  public record Read(String owner, String member, boolean inConstructor) {
    /** The added members on the way to a value. */
    public static List<Read> along(AccessPath path, boolean inConstructor) {
      List<Read> reads = new ArrayList<>();
      if (path instanceof AccessPath.Field field) {
        reads.addAll(along(field.object(), inConstructor));
        if (field.name().startsWith(RuntimeNames.ADDED_FIELD_PREFIX)) {
          reads.add(new Read(field.owner(), field.name(), inConstructor));
        }
      } else if (path instanceof AccessPath.Getter getter) {
        reads.addAll(along(getter.object(), inConstructor));
        reads.add(new Read(getter.owner(), getter.name(), inConstructor));
      }
      return reads;
    }
  }

  private final NestedClasses classes;
  private final Function<String, List<Read>> planned;

  /** {@code planned} gives what the sites of a class will read, if it is not rewritten yet. */
  public WitnessNeeds(NestedClasses classes, Function<String, List<Read>> planned) {
    this.classes = classes;
    this.planned = planned;
  }

  /** What the creator of an instance must pass, in the order of the constructor that takes them. */
  public List<OuterParameter> of(String className) {
    return of(className, read -> true, link -> true);
  }

  /** Those that an instance still needs once it is constructed. */
  public List<OuterParameter> keptBy(String className) {
    return of(className, read -> !read.inConstructor(), link -> link == NestedClasses.Link.CREATES);
  }

  /** Those that the constructors of a class use, where the class is not rewritten yet. */
  public List<OuterParameter> ofConstructors(String className) {
    return classes.isRewritten(className)
        ? List.of()
        : of(
            className,
            Read::inConstructor,
            link -> link == NestedClasses.Link.CREATES_IN_CONSTRUCTOR);
  }

  private List<OuterParameter> of(
      String className, Predicate<Read> reads, Predicate<NestedClasses.Link> links) {
    if (!Enclosure.mayBeLocal(className)) {
      return List.of();
    }
    SortedSet<OuterParameter> found =
        new TreeSet<>(Comparator.comparing(OuterParameter::fieldName));
    collect(className, Integer.MAX_VALUE, reads, links, new HashMap<>(), found);
    return List.copyOf(found);
  }

  /** A class passes on only what is declared outside it: at a depth less than its own. */
  private void collect(
      String className,
      int depthLimit,
      Predicate<Read> reads,
      Predicate<NestedClasses.Link> links,
      Map<String, Integer> limitsSeen,
      Set<OuterParameter> found) {
    int limit = Math.min(depthLimit, classes.depthOf(className));
    reads(className).stream()
        .filter(read -> read.owner().equals(className) && reads.test(read))
        .flatMap(read -> OuterParameter.ofField(read.member()).stream())
        .filter(parameter -> parameter.classDepth() < limit)
        .forEach(found::add);
    if (classes.isRewritten(className)) {
      return; // Its code already reads all that it passes on.
    }
    for (NestedClasses.Instantiation made :
        classes.code(className).map(classes::instantiatedBy).orElse(List.of())) {
      if (links.test(made.link()) && limitsSeen.getOrDefault(made.className(), 0) < limit) {
        limitsSeen.put(made.className(), limit);
        collect(made.className(), limit, read -> true, link -> true, limitsSeen, found);
      }
    }
  }

  /** False for a class from the first release, whose fields are filled after its construction. */
  public boolean takesThemInConstructor(String className) {
    return !Enclosure.mayBeLocal(className)
        || !classes.isRewritten(className)
        || classes.code(className).orElseThrow().methods.stream()
            .anyMatch(method -> RuntimeNames.isAddedConstructor(method.name, method.desc));
  }

  /** The names of the added members of {@code type} that it and the classes inside it read. */
  public SortedSet<String> membersReadOf(ClassNode type) {
    return Stream.concat(Stream.of(type.name), classes.readersOfAddedMembers(type).stream())
        .flatMap(name -> reads(name).stream())
        .filter(read -> read.owner().equals(type.name))
        .map(Read::member)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<Read> reads(String className) {
    if (!classes.isRewritten(className)) {
      return planned.apply(className);
    }
    List<Read> reads = new ArrayList<>();
    for (AbstractInsnNode instruction : classes.instructions(className).toList()) {
      if (instruction instanceof FieldInsnNode field && field.getOpcode() == Opcodes.GETFIELD) {
        reads.add(new Read(field.owner, field.name, false));
      } else if (instruction instanceof MethodInsnNode call) {
        reads.add(new Read(call.owner, call.name, false));
      }
    }
    reads.removeIf(read -> !read.member().startsWith(RuntimeNames.ADDED_FIELD_PREFIX));
    return reads;
  }
}
