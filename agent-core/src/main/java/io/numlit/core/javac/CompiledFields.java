package io.numlit.core.javac;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The fields of the classes on javac's class path, as they were compiled. */
public final class CompiledFields {
  private final JavaFileManager files;
  private final Map<String, Map<String, JavaFileObject>> classesByPackage = new HashMap<>();
  private final Map<JavaFileObject, List<FieldNode>> fields = new HashMap<>();

  public CompiledFields(JavaFileManager files) {
    this.files = files;
  }

  /** The field of this name in each class of the package whose name matches. */
  List<FieldNode> named(String packageName, Pattern className, String fieldName) {
    List<FieldNode> found = new ArrayList<>();
    classesByPackage
        .computeIfAbsent(packageName, this::classesIn)
        .forEach(
            (name, file) -> {
              if (className.matcher(name).matches()) {
                found.addAll(fields.computeIfAbsent(file, CompiledFields::read));
              }
            });
    found.removeIf(field -> !field.name.equals(fieldName));
    return found;
  }

  private Map<String, JavaFileObject> classesIn(String packageName) {
    Map<String, JavaFileObject> classes = new LinkedHashMap<>();
    try {
      for (JavaFileObject file :
          files.list(
              StandardLocation.CLASS_PATH, packageName, Set.of(JavaFileObject.Kind.CLASS), false)) {
        String name = files.inferBinaryName(StandardLocation.CLASS_PATH, file);
        classes.putIfAbsent(name.substring(name.lastIndexOf('.') + 1), file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  private static List<FieldNode> read(JavaFileObject file) {
    try (InputStream in = file.openInputStream()) {
      ClassNode node = new ClassNode();
      new ClassReader(in).accept(node, ClassReader.SKIP_CODE);
      return node.fields;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
