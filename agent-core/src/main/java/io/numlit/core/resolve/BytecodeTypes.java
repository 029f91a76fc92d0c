package io.numlit.core.resolve;

import io.numlit.core.classes.Declaration;
import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.CodeSite;
import io.numlit.core.scan.Flow;
import io.numlit.core.scan.Instructions;
import io.numlit.core.scan.SiteKind;
import io.numlit.core.witness.SiteScope;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What the bytecode alone says about the types at a site, for where the source does not. */
final class BytecodeTypes {
  private final CodeSite site;
  private final SiteScope around;

  BytecodeTypes(CodeSite site, SiteScope around) {
    this.site = site;
    this.around = around;
  }

  /** The class that the result of {@code lit} is cast to. */
  Optional<GenericType> cast() {
    AbstractInsnNode next = Instructions.next(site.instruction());
    return site.kind() == SiteKind.LIT && next.getOpcode() == Opcodes.CHECKCAST
        ? Optional.of(erased(next))
        : Optional.empty();
  }

  /** The method's result type, when the result of {@code lit} is returned at once. */
  Optional<GenericType> returned() {
    AbstractInsnNode next = Instructions.next(site.instruction());
    AbstractInsnNode use = next.getOpcode() == Opcodes.CHECKCAST ? Instructions.next(next) : next;
    return site.kind() == SiteKind.LIT
            && use.getOpcode() == Opcodes.ARETURN
            && !site.body().isLambda()
        ? Optional.of(around.types().bind(Declaration.of(site.body().method()).result()))
        : Optional.empty();
  }

  GenericType of(Flow value) {
    if (!(value instanceof Flow.Opaque)) {
      return GenericType.Unknown.TYPE;
    } else if (value.instruction() instanceof VarInsnNode load) {
      return around.typeOfParameter(load.var);
    }
    return erased(value.instruction());
  }

  private static GenericType erased(AbstractInsnNode producer) {
    if (producer instanceof TypeInsnNode cast && cast.getOpcode() == Opcodes.CHECKCAST) {
      return GenericType.of(Type.getObjectType(cast.desc));
    } else if (producer instanceof FieldInsnNode field) {
      return GenericType.of(Type.getType(field.desc));
    } else if (producer instanceof MethodInsnNode call) {
      return GenericType.of(Type.getReturnType(call.desc));
    }
    return GenericType.Unknown.TYPE;
  }
}
