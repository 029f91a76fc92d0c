package io.numlit.core.emit;

import io.numlit.core.classes.Hierarchy;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes a changed class. Methods that did not change keep their code and frames. */
public final class ClassBytes {
  // ASM's default does not suffice for a large method with many variables.
  private static final int FRAME_BYTES = 512 << 20;

  private ClassBytes() {}

  /** Methods of {@code node} after those of {@code original} are added. */
  public static byte[] extend(
      byte[] original,
      ClassNode node,
      Set<MethodNode> changed,
      List<FieldNode> added,
      Hierarchy hierarchy) {
    return write(original, node, changed, added, hierarchy, true);
  }

  /** As {@link #extend}, and without the constants that only the replaced code used. */
  static byte[] write(
      byte[] original,
      ClassNode node,
      Set<MethodNode> changed,
      List<FieldNode> added,
      Hierarchy hierarchy) {
    return write(original, node, changed, added, hierarchy, hasUnknownAttributes(node));
  }

  private static byte[] write(
      byte[] original,
      ClassNode node,
      Set<MethodNode> changed,
      List<FieldNode> added,
      Hierarchy hierarchy,
      boolean keepConstants) {
    ClassReader reader = new ClassReader(original);
    ClassWriter writer =
        new ClassWriter(keepConstants ? reader : null, 0) {
          @Override
          protected String getCommonSuperClass(String first, String second) {
            return hierarchy.commonSuperclass(first, second);
          }
        };
    writer.setComputeLimits(FRAME_BYTES, Long.MAX_VALUE);
    Iterator<MethodNode> methods = node.methods.iterator();
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodNode method = methods.next();
            if (!changed.contains(method)) {
              writer.setFlags(0);
              return super.visitMethod(access, name, descriptor, signature, exceptions);
            }
            writeMethod(node, method, writer);
            return null;
          }

          @Override
          public void visitEnd() {
            writer.setFlags(ClassWriter.COMPUTE_FRAMES);
            methods.forEachRemaining(method -> method.accept(writer));
            added.forEach(field -> field.accept(writer));
            super.visitEnd();
          }
        },
        0);
    return writer.toByteArray();
  }

  /** Writes a class that was read with its frames, none of which has changed. */
  public static byte[] withSameFrames(byte[] original, ClassNode node) {
    ClassWriter writer =
        new ClassWriter(hasUnknownAttributes(node) ? new ClassReader(original) : null, 0);
    node.accept(writer);
    return writer.toByteArray();
  }

  private static void writeMethod(ClassNode owner, MethodNode method, ClassWriter writer) {
    try {
      writer.setFlags(ClassWriter.COMPUTE_FRAMES);
      method.accept(writer);
    } catch (LimitExceededException e) {
      throw new MethodTooLargeException(
          owner.name, method.name, method.desc, method.instructions.size());
    }
  }

  /** Such attributes may point into the constant pool, which must then keep its order. */
  private static boolean hasUnknownAttributes(ClassNode node) {
    return node.attrs != null
        || node.fields.stream().anyMatch(field -> field.attrs != null)
        || node.methods.stream().anyMatch(method -> method.attrs != null);
  }
}
