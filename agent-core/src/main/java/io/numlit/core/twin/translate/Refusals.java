package io.numlit.core.twin.translate;

import io.numlit.core.classes.MathClasses;
import io.numlit.core.twin.NumberKind;
import io.numlit.core.twin.TwinFindings;
import io.numlit.core.twin.TwinNames;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** The words for each way in which a plain method would let a T out. */
final class Refusals {
  private final NumberKind kind;
  private final TwinFindings findings;

  Refusals(NumberKind kind, TwinFindings findings) {
    this.kind = kind;
    this.findings = findings;
  }

  /** Whether the value is a T, or a reference that holds one. */
  boolean isT(BasicValue value) {
    return kind.type().equals(value.getType()) || Contents.holdsT(value);
  }

  /** Refuses an instruction other than a call, which takes a T and has no translation. */
  void narrowing(CodeStep step) {
    if (step.instruction() instanceof FieldInsnNode field) {
      refuse(
          step,
          "a T is stored in the field %s, which would narrow it; return it, or put it in an array that is a parameter"
              .formatted(TwinNames.show(field.owner, field.name)));
    } else if (step.instruction() instanceof InvokeDynamicInsnNode) {
      refuse(
          step,
          "a T is captured by a lambda or passed on where only a %s fits, which would narrow it; write a loop, or call a method marked %s"
              .formatted(kind, kind.annotation()));
    } else if (step.opcode() >= Opcodes.I2L && step.opcode() <= Opcodes.I2S) {
      refuse(
          step,
          "a T is converted to %s, which would narrow it; keep the computation in %s"
              .formatted(step.opcode() == Opcodes.L2D ? "double" : "float", kind));
    } else if (step.opcode() >= Opcodes.IASTORE && step.opcode() <= Opcodes.SASTORE) {
      storedOutside(step);
    } else {
      refuse(
          step,
          "a T, or an array of them, is used as an object here, where its class would show; keep it in a variable or result of the type %s or an array of that"
              .formatted(kind));
    }
  }

  void storedOutside(CodeStep step) {
    refuse(
        step,
        "a T is stored in an array that is not one of T, which would narrow it; use a %s array that is a parameter or is made in this method"
            .formatted(kind));
  }

  void outsideArray(CodeStep step) {
    refuse(
        step,
        "an array from outside holds plain numbers, so it cannot stand for an array of T; use its clone(), which converts them, or make it a private static final table of constants that is never changed");
  }

  void passedTo(CodeStep step, MethodInsnNode call) {
    if (call.name.equals("<init>") && call.owner.matches(".*\\$\\d[^$]*")) {
      refuse(
          step,
          "a T is captured by a local or anonymous class, which would narrow it; write a loop, or call a method marked "
              + kind.annotation());
      return;
    }
    String method = TwinNames.show(call.owner, call.name);
    String fix;
    if (call.name.contains("Bits") || call.name.equals("getExponent")) {
      fix = "a T has no bits to take, so use arithmetic, Math.scalb or Math.ulp";
    } else if (call.name.equals("<init>")) {
      fix = "objects cannot hold a T, so return it or put it in an array that is a parameter";
    } else if (call.owner.startsWith("java/")
        || MathClasses.includes(call.owner)
        || Stream.of(Type.getArgumentTypes(call.desc)).noneMatch(kind::isIn)) {
      fix =
          "do the work in this method, or in one marked %s that takes a %s"
              .formatted(kind.annotation(), kind);
    } else {
      fix = "mark %s with %s".formatted(method, kind.annotation());
    }
    refuse(step, "a T is passed to %s, which would narrow it; %s".formatted(method, fix));
  }

  private void refuse(CodeStep step, String message) {
    findings.error(
        step.line(),
        step.taken().contains(Contents.MIXED)
            ? "this value holds T on some paths and something from outside on others; give each its own variable, or use the clone() of the array from outside, which converts it"
            : message);
  }
}
