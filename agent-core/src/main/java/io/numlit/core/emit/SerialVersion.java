package io.numlit.core.emit;

import io.numlit.core.classes.ClassFiles;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * Keeps the default {@code serialVersionUID} of a class, which Java computes from its members.
 * Objects that were stored before a rewrite added to those could not be read otherwise.
 */
public final class SerialVersion {
  private SerialVersion() {}

  /**
   * A field with the version of {@code original} plus {@code releasedFields}, which is the class as
   * the first release rewrote it. Empty if the class has a version of its own.
   */
  public static Optional<FieldNode> pinning(byte[] original, List<FieldNode> releasedFields) {
    ClassNode released = ClassFiles.parse(original, ClassReader.SKIP_CODE);
    if ((released.access & Opcodes.ACC_ENUM) != 0 || released.recordComponents != null) {
      return Optional.empty(); // Their version is 0, whatever their members.
    }
    released.fields.addAll(releasedFields);
    ClassNode versioned = new ClassNode();
    released.accept(new SerialVersionUIDAdder(versioned));
    Optional<FieldNode> added = versioned.fields.stream().skip(released.fields.size()).findFirst();
    added.ifPresent(field -> field.access |= Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC);
    return added;
  }
}
