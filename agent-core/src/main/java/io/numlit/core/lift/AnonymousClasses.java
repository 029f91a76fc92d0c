package io.numlit.core.lift;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.Body;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.DeadCode;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.source.SourceClass;
import io.numlit.core.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Finds which anonymous class of the source a class file is, by the place that makes its instances.
 * Its number is no evidence, since compilers count in different orders.
 */
final class AnonymousClasses {
  /**
   * The classes of the source that a class file can be.
   *
   * @param dead whether no instance is ever made, so that any of them will do
   */
  record Identity(List<SourceClass> candidates, boolean dead) {}

  private AnonymousClasses() {}

  static Identity identify(
      ClassNode type, List<SourceClass> candidates, List<SourceClass> inFile, ClassFiles files) {
    Optional<byte[]> enclosing = Optional.ofNullable(type.outerClass).flatMap(files::bytes);
    if (enclosing.isEmpty()) {
      return new Identity(candidates, false);
    }
    ClassNode outer = ClassFiles.parse(enclosing.get(), 0);
    DeadCode.blank(outer);
    for (Body method : Body.allOf(outer)) {
      List<CodeSite> creations = method.isLambda() ? List.of() : creationsIn(method, outer);
      for (int i = 0; i < creations.size(); i++) {
        if (((MethodInsnNode) creations.get(i).instruction()).owner.equals(type.name)) {
          return narrow(
              candidates,
              new SourceMatcher(outer, inFile, files).readings(method, creations, false),
              i);
        }
      }
    }
    return new Identity(candidates, true);
  }

  private static Identity narrow(
      List<SourceClass> candidates, SourceMatcher.Readings readings, int creation) {
    Set<Syntax> made = new HashSet<>();
    readings.candidatesFor(creation).forEach(site -> made.add(site.syntax()));
    return readings.dead() || made.isEmpty()
        ? new Identity(candidates, readings.dead())
        : new Identity(
            candidates.stream()
                .filter(candidate -> made.contains(new Syntax.AnonymousClass(candidate.offset())))
                .toList(),
            false);
  }

  /** The constructor calls of anonymous classes, with those of each lambda where it is created. */
  private static List<CodeSite> creationsIn(Body body, ClassNode outer) {
    List<CodeSite> creations = new ArrayList<>();
    for (AbstractInsnNode instruction : body.method().instructions) {
      Body lambda = body.lambdaCreatedBy(instruction);
      if (lambda != null) {
        creations.addAll(creationsIn(lambda, outer));
      } else if (instruction instanceof MethodInsnNode call && makesAnonymous(call, outer)) {
        Flow instance = new Flow.Opaque(call, Type.getObjectType(call.owner));
        creations.add(
            new CodeSite(SiteKind.ANONYMOUS_CLASS, body, call, instance, Instructions.line(call)));
      }
    }
    return creations;
  }

  private static boolean makesAnonymous(MethodInsnNode call, ClassNode outer) {
    return call.name.equals("<init>")
        && outer.innerClasses.stream()
            .anyMatch(inner -> inner.innerName == null && inner.name.equals(call.owner));
  }
}
