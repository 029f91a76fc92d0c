package io.numlit.core.classes;

import io.numlit.core.classes.GenericType.Named;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The generic declaration of a class or method. Its variables are bare names until {@linkplain
 * GenericType#bind bound}.
 *
 * @param variables the type variables it declares, in order, each with its bounds
 * @param types the supertypes of a class; the parameters and then the result of a method
 */
public record Declaration(Map<String, List<GenericType>> variables, List<GenericType> types) {

  public static Declaration of(ClassNode type) {
    if (type.signature != null) {
      return parse(type.signature);
    }
    List<GenericType> supertypes = new ArrayList<>();
    if (type.superName != null) {
      supertypes.add(new Named(type.superName));
    }
    type.interfaces.forEach(name -> supertypes.add(new Named(name)));
    return new Declaration(Map.of(), supertypes);
  }

  public static Declaration of(MethodNode method) {
    if (method.signature != null) {
      return parse(method.signature);
    }
    List<Type> types = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(method.desc)));
    types.add(Type.getReturnType(method.desc));
    return new Declaration(Map.of(), types.stream().map(GenericType::of).toList());
  }

  public static GenericType typeOf(FieldNode field) {
    // A type signature is also the signature of a class that extends it.
    return field.signature == null
        ? GenericType.of(Type.getType(field.desc))
        : parse(field.signature).types().get(0);
  }

  public List<GenericType> parameters() {
    return types.subList(0, types.size() - 1);
  }

  public GenericType result() {
    return types.get(types.size() - 1);
  }

  private static Declaration parse(String signature) {
    Collector collector = new Collector();
    new SignatureReader(signature).accept(collector);
    return new Declaration(collector.variables, collector.types);
  }

  private static final class Collector extends SignatureVisitor {
    final Map<String, List<GenericType>> variables = new LinkedHashMap<>();
    final List<GenericType> types = new ArrayList<>();
    private List<GenericType> bounds = new ArrayList<>();

    Collector() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitFormalTypeParameter(String name) {
      bounds = new ArrayList<>();
      variables.put(name, bounds);
    }

    @Override
    public SignatureVisitor visitClassBound() {
      return new TypeBuilder(bounds::add);
    }

    @Override
    public SignatureVisitor visitInterfaceBound() {
      return visitClassBound();
    }

    @Override
    public SignatureVisitor visitSuperclass() {
      return new TypeBuilder(types::add);
    }

    @Override
    public SignatureVisitor visitInterface() {
      return visitSuperclass();
    }

    @Override
    public SignatureVisitor visitParameterType() {
      return visitSuperclass();
    }

    @Override
    public SignatureVisitor visitReturnType() {
      return visitSuperclass();
    }
  }
}
