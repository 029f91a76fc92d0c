package io.numlit.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import io.numlit.core.check.ProjectRuntime;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.emit.ClassBytes;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.runtime.builtin.BuiltInTypes;
import io.numlit.runtime.site.Site;
import io.numlit.runtime.site.WitnessKind;
import io.numlit.runtime.types.Census;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives each dynamic site that depends on other classes than the JDK's its {@link Census}. */
public final class SiteCensus {
  private static final int MAX_SITE_LENGTH = 20_000;

  private SiteCensus() {}

  /** The {@code runtime} must see the module's classes as they are rewritten. */
  static byte[] addTo(byte[] classFile, ProjectRuntime runtime) {
    ClassNode type = ClassFiles.parse(classFile, 0);
    return addTo(type, sitesOf(type.methods), runtime)
        ? ClassBytes.withSameFrames(classFile, type)
        : classFile;
  }

  /** False, with nothing changed, if a census depends on classes that may yet be rewritten. */
  static boolean addIfOfJdkOnly(
      ClassNode type, Collection<MethodNode> withSites, ProjectRuntime runtime) {
    List<InvokeDynamicInsnNode> sites = sitesOf(withSites);
    if (sites.stream().anyMatch(call -> needsCounting(classesOf(call), runtime))) {
      return false;
    }
    addTo(type, sites, runtime);
    return true;
  }

  private static boolean addTo(
      ClassNode type, List<InvokeDynamicInsnNode> sites, ProjectRuntime runtime) {
    boolean changed = false;
    for (InvokeDynamicInsnNode call : sites) {
      changed |= addTo(call, type, runtime);
    }
    if (changed && type.methods.stream().noneMatch(own -> own.name.equals(Census.SIGN_OF_RULES))) {
      MethodNode sign =
          new MethodNode(
              ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, Census.SIGN_OF_RULES, "()V", null, null);
      sign.visitInsn(Opcodes.RETURN);
      type.methods.add(sign);
    }
    return changed;
  }

  private static boolean needsCounting(List<Type> classes, ProjectRuntime runtime) {
    return !classes.get(0).getClassName().startsWith("java.")
        || classes.size() > 1
        || runtime.hasAdapters();
  }

  private static List<InvokeDynamicInsnNode> sitesOf(Collection<MethodNode> methods) {
    List<InvokeDynamicInsnNode> sites = new ArrayList<>();
    for (MethodNode method : methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode call && Instructions.linksSite(call.bsm)) {
          sites.add(call);
        }
      }
    }
    return sites;
  }

  /** Whether a site of this rewritten class may compute in a type that its census leaves out. */
  public static boolean meetsOtherTypes(byte[] classFile, ClassFiles files) {
    String constants = new String(classFile, ISO_8859_1);
    if (!constants.contains(Census.SIGN_OF_RULES)
        && !constants.contains(RuntimeNames.NUMERIC_TYPE)) {
      return false; // It has neither a census nor a twin.
    }
    for (InvokeDynamicInsnNode call :
        sitesOf(ClassFiles.parse(classFile, ClassReader.SKIP_DEBUG).methods)) {
      Site site = Site.decode((String) call.bsmArgs[1]);
      String target = classesOf(call).get(0).getInternalName();
      boolean extensible =
          !site.census().isEmpty()
              && files.header(target).filter(type -> (type.access & ACC_FINAL) != 0).isEmpty();
      if (site.generic() || extensible) {
        return true;
      }
    }
    return false;
  }

  /** The target, or a bare literal's owner, and then the classes of {@code using}. */
  private static List<Type> classesOf(InvokeDynamicInsnNode call) {
    List<Type> classes = new ArrayList<>();
    if (call.bsm.getName().equals("bareLiteral")) {
      classes.add(Type.getArgumentTypes(call.desc)[0]);
    }
    for (Object argument : call.bsmArgs) {
      if (argument instanceof Type named) {
        classes.add(named);
      }
    }
    return classes;
  }

  private static boolean addTo(InvokeDynamicInsnNode call, ClassNode type, ProjectRuntime runtime) {
    String encoded = (String) call.bsmArgs[1];
    Site site = Site.decode(encoded);
    if (site.witness() == WitnessKind.TWIN || !site.census().isEmpty()) {
      return false; // A twin's type is checked where it is called.
    }
    List<Type> classes = classesOf(call);
    Type target = classes.get(0);
    List<Type> using = classes.subList(1, classes.size());
    String name = target.getClassName();
    String census;
    if (needsCounting(classes, runtime)) {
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
