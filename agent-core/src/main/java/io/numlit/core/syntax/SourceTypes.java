package io.numlit.core.syntax;

import io.numlit.core.classes.GenericType;
import io.numlit.core.classes.GenericType.Unknown;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Says javac's types the way class files do. */
public final class SourceTypes {
  // A captured wildcard can be its own bound's argument, so the nesting is cut off.
  private static final int ARGUMENT_DEPTH = 3;

  private final Elements elements;
  private final Types types;

  SourceTypes(Elements elements, Types types) {
    this.elements = elements;
    this.types = types;
  }

  public GenericType generic(@Nullable TypeMirror type) {
    return generic(type, ARGUMENT_DEPTH);
  }

  private GenericType generic(@Nullable TypeMirror type, int depth) {
    if (type == null || depth < 0) {
      return Unknown.TYPE;
    }
    return switch (type.getKind()) {
      case DECLARED -> named((DeclaredType) type, depth);
      case ARRAY -> new GenericType.Array(generic(((ArrayType) type).getComponentType(), depth));
      case TYPEVAR -> variable((TypeVariable) type, depth);
      case WILDCARD -> generic(((WildcardType) type).getExtendsBound(), depth);
      case INTERSECTION -> generic(((IntersectionType) type).getBounds().get(0), depth);
      default -> Unknown.TYPE;
    };
  }

  private GenericType named(DeclaredType type, int depth) {
    return new GenericType.Named(
        internalName((TypeElement) type.asElement()),
        type.getTypeArguments().stream().map(argument -> generic(argument, depth - 1)).toList());
  }

  private GenericType variable(TypeVariable type, int depth) {
    String name = type.asElement().getSimpleName().toString();
    if (name.startsWith("<")) { // A captured wildcard: a List<? super T> takes a T.
      boolean hasLowerBound = type.getLowerBound().getKind() != TypeKind.NULL;
      return generic(hasLowerBound ? type.getLowerBound() : type.getUpperBound(), depth);
    }
    Element declarer = ((TypeParameterElement) type.asElement()).getGenericElement();
    int classDepth = 0;
    for (Element around = declarer; around != null; around = around.getEnclosingElement()) {
      classDepth += around instanceof TypeElement ? 1 : 0;
    }
    return new GenericType.Variable(
        name, GenericType.Variable.level(classDepth, declarer instanceof ExecutableElement));
  }

  /** What a variable of a supertype stands for in {@code type}. */
  public GenericType argument(@Nullable TypeMirror type, TypeParameterElement variable) {
    return type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED
        ? generic(types.asMemberOf(declared, variable))
        : Unknown.TYPE;
  }

  public String internalName(TypeElement type) {
    return elements.getBinaryName(type).toString().replace('.', '/');
  }

  /** The descriptor of the erasure; empty when the type is unknown. */
  public String descriptor(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> "Z";
      case LONG -> "J";
      case BYTE, SHORT, CHAR, INT, FLOAT, DOUBLE -> type.getKind().name().substring(0, 1);
      case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
      case DECLARED -> "L" + internalName((TypeElement) types.asElement(type)) + ";";
      case TYPEVAR -> descriptor(types.erasure(type));
      default -> "";
    };
  }
}
