package io.numlit.core;

import io.numlit.core.classes.ClassFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.Frame;

/** The code of a class that can run, with its lambdas and the nested classes that it makes. */
final class LiveCode {
  private final Map<String, byte[]> classFiles;
  private final Set<String> classes = new HashSet<>();
  private final Set<MethodNode> methods = new HashSet<>();
  private final List<AbstractInsnNode> instructions = new ArrayList<>();

  LiveCode(String className, Map<String, byte[]> classFiles) throws AnalyzerException {
    this.classFiles = classFiles;
    addClass(className);
  }

  Set<String> classes() {
    return classes;
  }

  List<AbstractInsnNode> instructions() {
    return instructions;
  }

  private void addClass(String name) throws AnalyzerException {
    if (classes.add(name)) {
      ClassNode type = ClassFiles.parse(classFiles.get(name + ".class"), 0);
      addMethods(type, method -> !method.name.startsWith("lambda$"));
    }
  }

  private void addMethods(ClassNode type, Predicate<MethodNode> wanted) throws AnalyzerException {
    for (MethodNode method : type.methods) {
      if (wanted.test(method) && methods.add(method)) {
        Frame<?>[] frames = new Analyzer<>(new BasicInterpreter()).analyze(type.name, method);
        for (int at = 0; at < frames.length; at++) {
          if (frames[at] != null) {
            add(type, method.instructions.get(at));
          }
        }
      }
    }
  }

  private void add(ClassNode type, AbstractInsnNode instruction) throws AnalyzerException {
    instructions.add(instruction);
    if (instruction instanceof TypeInsnNode made
        && made.getOpcode() == Opcodes.NEW
        && made.desc.startsWith(type.name + "$")) {
      addClass(made.desc);
    } else if (instruction instanceof InvokeDynamicInsnNode indy
        && indy.bsmArgs.length > 1
        && indy.bsmArgs[1] instanceof Handle lambda) {
      addMethods(type, method -> method.name.equals(lambda.getName()));
    }
  }
}
