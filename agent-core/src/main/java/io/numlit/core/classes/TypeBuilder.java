package io.numlit.core.classes;

import io.numlit.core.classes.GenericType.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureVisitor;

/** Builds one {@link GenericType} from its signature. */
final class TypeBuilder extends SignatureVisitor {
  private final Consumer<GenericType> result;
  private final List<GenericType> arguments = new ArrayList<>();
  private String className = "";

  TypeBuilder(Consumer<GenericType> result) {
    super(Opcodes.ASM9);
    this.result = result;
  }

  @Override
  public void visitBaseType(char descriptor) {
    result.accept(Unknown.TYPE);
  }

  @Override
  public void visitTypeVariable(String name) {
    result.accept(new GenericType.Variable(name, 0));
  }

  @Override
  public SignatureVisitor visitArrayType() {
    return new TypeBuilder(component -> result.accept(new GenericType.Array(component)));
  }

  @Override
  public void visitClassType(String name) {
    className = name;
  }

  @Override
  public void visitInnerClassType(String name) {
    className += "$" + name;
    arguments.clear();
  }

  @Override
  public void visitTypeArgument() {
    arguments.add(Unknown.TYPE);
  }

  @Override
  public SignatureVisitor visitTypeArgument(char wildcard) {
    return new TypeBuilder(type -> arguments.add(wildcard == SUPER ? Unknown.TYPE : type));
  }

  @Override
  public void visitEnd() {
    result.accept(new GenericType.Named(className, List.copyOf(arguments)));
  }
}
