package io.numlit.core;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.Hierarchy;
import io.numlit.core.emit.ClassBytes;
import io.numlit.core.emit.SerialVersion;
import io.numlit.core.scan.Instructions;
import io.numlit.core.source.SourceFile;
import io.numlit.core.twin.DeclaredMethod;
import io.numlit.core.twin.ModuleFolders;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.Overrides;
import io.numlit.core.twin.TwinFindings;
import io.numlit.core.twin.constants.ModuleConstants;
import io.numlit.core.twin.translate.TwinMethod;
import io.numlit.runtime.site.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Adds the twins of its {@code @AnyNumber} methods to one class. */
final class ClassTwins implements TwinFindings {
  private final byte[] classFile;
  private final ClassNode node;
  private final String file;
  private final Workspace workspace;
  private final Hierarchy hierarchy;
  private final ModuleFolders module;

  ClassTwins(byte[] classFile, String file, Workspace workspace, ModuleFolders module) {
    this.classFile = classFile;
    this.node = ClassFiles.parse(classFile, ClassReader.SKIP_FRAMES);
    this.file = file;
    this.workspace = workspace;
    this.hierarchy = workspace.hierarchy();
    this.module = module;
  }

  /** The methods that still lack their twin, and those that are marked wrongly. */
  static List<DeclaredMethod> unfinishedIn(ClassNode type) {
    return type.methods.stream()
        .map(method -> new DeclaredMethod(type, method))
        .filter(method -> method.markedType().isPresent())
        .filter(method -> method.kind().filter(method::hasTwin).isEmpty())
        .toList();
  }

  /** The new class file; empty if it cannot be written. */
  Optional<byte[]> write(ModuleConstants constants, SourceFile source) {
    List<MethodNode> twins = new ArrayList<>();
    for (DeclaredMethod plain : unfinishedIn(node)) {
      if (canHaveTwin(plain)) {
        NumberKind kind = plain.kind().orElseThrow();
        Map<AbstractInsnNode, Expression> formulas =
            plain.has(Opcodes.ACC_ABSTRACT)
                ? Map.of()
                : constants.of(plain.method(), kind, source, this, this::unmatched);
        if (!formulas.isEmpty()
            && source instanceof SourceFile.Read read
            && read.doubts().edited()) {
          warning(Overrides.firstLine(plain.method()), ClassPlan.NEWER_SOURCE);
        }
        checkCallees(plain.method(), kind);
        twins.add(TwinMethod.of(plain, kind, formulas, hierarchy, this));
      }
    }
    node.methods.forEach(
        method -> twinOfBridge(new DeclaredMethod(node, method)).ifPresent(twins::add));
    try {
      return workspace.findings().errors.isEmpty() ? Optional.of(with(twins)) : Optional.empty();
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      error(0, e.getMessage() + ", once its arithmetic is call sites; split it");
    } catch (TypeNotPresentException e) {
      error(0, "cannot verify the class without " + e.typeName() + "; add that to the class path");
    }
    return Optional.empty();
  }

  private boolean canHaveTwin(DeclaredMethod plain) {
    int line = Overrides.firstLine(plain.method());
    if (plain.kind().isEmpty()) {
      error(
          line,
          "@AnyNumber on %s names %s, but only double and long can stand for T; name one of those"
              .formatted(plain, plain.markedType().orElseThrow().getClassName()));
      return false;
    } else if (plain.has(Opcodes.ACC_NATIVE)) {
      error(
          line,
          plain
              + " is native, so it has no code to run in T; write it in Java, or do not mark it @AnyNumber");
      return false;
    }
    // If a lit or val was not replaced, that error has been reported and no twin can be made.
    return Stream.of(plain.method().instructions.toArray()).noneMatch(Instructions::isMarker);
  }

  private void checkCallees(MethodNode method, NumberKind kind) {
    for (AbstractInsnNode instruction : method.instructions) {
      // The agent, which validates nothing, adds a library's twins as its classes load.
      if (workspace.settings().validate()
          && instruction instanceof MethodInsnNode call
          && DeclaredMethod.kindOf(call, hierarchy).equals(Optional.of(kind))) {
        module.missingTwin(call, hierarchy).ifPresent(text -> error(Instructions.line(call), text));
      }
    }
  }

  /**
   * The twin of a generic supertype's method is overridden by way of a bridge, as that method is.
   */
  private Optional<MethodNode> twinOfBridge(DeclaredMethod bridge) {
    if (!bridge.has(Opcodes.ACC_BRIDGE)) {
      return Optional.empty();
    }
    return Overrides.behind(bridge, hierarchy)
        .kind()
        .filter(
            kind ->
                Overrides.markedAbove(bridge, hierarchy)
                    .anyMatch(above -> above.kind().orElseThrow() == kind))
        .filter(kind -> !bridge.hasTwin(kind))
        .map(kind -> TwinMethod.of(bridge, kind, Map.of(), hierarchy, this));
  }

  private byte[] with(List<MethodNode> twins) {
    ClassNode whole = ClassFiles.parse(classFile, 0);
    whole.methods.addAll(twins);
    List<FieldNode> version =
        hierarchy.isSubtype(node.name, "java/io/Serializable")
                && (node.access & Opcodes.ACC_INTERFACE) == 0
            ? SerialVersion.pinning(classFile, List.of()).stream().toList()
            : List.of();
    return ClassBytes.extend(classFile, whole, Set.of(), version, hierarchy);
  }

  private void unmatched(int line, String reason) {
    if (workspace.settings().requireSource()) {
      error(line, reason);
    } else {
      warning(line, ClassPlan.FOLDED);
    }
  }

  @Override
  public void error(int line, String message) {
    workspace.findings().error(file, line, message);
  }

  @Override
  public void warning(int line, String message) {
    workspace.findings().warning(file, line, message);
  }

  @Override
  public void enters(int line, String what) {
    workspace
        .findings()
        .sites
        .add(new SiteReport(file, line, what + " is converted from outside", "T", "the caller's"));
  }
}
