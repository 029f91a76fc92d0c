package io.numlit.core;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.emit.ClassBytes;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.twin.TwinNames;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.Census;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives each dynamic site that depends on other classes than the JDK's its {@link Census}. */
final class SiteCensus {
  private static final int MAX_SITE_LENGTH = 20_000;

  private SiteCensus() {}

  static byte[] addTo(byte[] classFile, ProjectRuntime runtime) {
    ClassNode type = ClassFiles.parse(classFile, 0);
    boolean changed = false;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode call
            && (call.bsm.getOwner().equals(RuntimeNames.BOOTSTRAPS)
                || call.bsm.getOwner().equals(TwinNames.TWINS))) {
          changed |= addTo(call, type, runtime);
        }
      }
    }
    if (!changed) {
      return classFile;
    } else if (type.methods.stream().noneMatch(own -> own.name.equals(Census.SIGN_OF_RULES))) {
      MethodNode sign =
          new MethodNode(
              ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, Census.SIGN_OF_RULES, "()V", null, null);
      sign.visitInsn(Opcodes.RETURN);
      type.methods.add(sign);
    }
    return ClassBytes.withSameFrames(classFile, type);
  }

  private static boolean addTo(InvokeDynamicInsnNode call, ClassNode type, ProjectRuntime runtime) {
    String encoded = (String) call.bsmArgs[1];
    Site site = Site.decode(encoded);
    if (site.witness() == WitnessKind.TWIN || !site.census().isEmpty()) {
      return false; // A twin's type is checked where it is called.
    }
    List<Type> classes =
        Arrays.stream(call.bsmArgs).filter(Type.class::isInstance).map(Type.class::cast).toList();
    boolean bare = call.bsm.getName().equals("bareLiteral");
    Type target = bare ? Type.getArgumentTypes(call.desc)[0] : classes.get(0);
    List<Type> using = bare ? classes : classes.subList(1, classes.size());
    String name = target.getClassName();
    String census;
    if (!name.startsWith("java.") || !using.isEmpty() || runtime.hasAdapters()) {
      // A site near the limit of a class file's strings has room only for the sign of the rules.
      census =
          encoded.length() > MAX_SITE_LENGTH
              ? ";"
              : runtime.census(Type.getObjectType(type.name), encoded, target, using);
    } else if (BuiltInTypes.named(name.substring(name.lastIndexOf('.') + 1)) == null) {
      census = Census.OF_ANY_TYPE;
    } else {
      return false;
    }
    call.bsmArgs[1] = site.withCensus(census).encode();
    return true;
  }
}
