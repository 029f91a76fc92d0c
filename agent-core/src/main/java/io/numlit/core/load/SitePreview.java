package io.numlit.core.load;

import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.ScalarMethods;
import io.numlit.core.twin.TwinNames;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * What a quick pass tells of a class's sites. It is enough for javac to start on the source while
 * the class is being scanned.
 *
 * @param outline has the names of the class and its source file, and no members
 * @param lines has a line of each method and initializer with a site, and maybe of a few others
 */
public record SitePreview(ClassNode outline, BitSet lines) {
  /**
   * Empty if only a scan tells whether the source is needed, or which parts. That is so without
   * markers or debug information, and with nested classes, twins or rewritten sites.
   */
  public static Optional<SitePreview> of(byte[] classFile) {
    Reader reader = new Reader();
    new ClassReader(classFile).accept(reader, ClassReader.SKIP_FRAMES);
    return reader.hasMarker && !reader.needsScan && reader.outline.sourceFile != null
        ? Optional.of(new SitePreview(reader.outline, reader.lines))
        : Optional.empty();
  }

  private static final class Reader extends ClassVisitor {
    final ClassNode outline = new ClassNode();
    final BitSet lines = new BitSet();
    boolean hasMarker;
    boolean needsScan;

    Reader() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visit(
        int version, int access, String name, String signature, String parent, String[] others) {
      outline.name = name;
    }

    @Override
    public void visitSource(String source, String debug) {
      outline.sourceFile = source;
    }

    @Override
    public void visitInnerClass(String name, String outerName, String innerName, int access) {
      needsScan |= name.equals(outline.name) || name.startsWith(outline.name + "$");
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      needsScan |= descriptor.equals(TwinNames.ANNOTATION_DESCRIPTOR);
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return needsScan ? null : new Calls();
    }

    private final class Calls extends MethodVisitor {
      private int line;

      Calls() {
        super(Opcodes.ASM9);
      }

      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
        return Reader.this.visitAnnotation(descriptor, visible);
      }

      @Override
      public void visitLineNumber(int number, Label start) {
        line = number;
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean isInterface) {
        boolean isMarker = owner.equals(RuntimeNames.LITERALS);
        if (isMarker || ScalarMethods.isSite(name, descriptor, opcode == Opcodes.INVOKESTATIC)) {
          hasMarker |= isMarker;
          needsScan |= line == 0;
          lines.set(line);
        }
      }

      @Override
      public void visitInvokeDynamicInsn(
          String name, String descriptor, Handle bootstrap, Object... arguments) {
        needsScan |= Instructions.linksSite(bootstrap);
      }
    }
  }
}
