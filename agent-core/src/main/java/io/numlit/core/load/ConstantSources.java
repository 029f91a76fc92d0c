package io.numlit.core.load;

import com.sun.source.tree.VariableTree;
import io.numlit.core.classes.ClassFiles;
import io.numlit.core.javac.ClassVersion;
import io.numlit.core.source.SourceFile;
import io.numlit.core.syntax.OtherFiles;
import io.numlit.core.syntax.Unit;
import io.numlit.core.twin.ModuleFolders;
import io.numlit.core.twin.TwinNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** Reads the source of a class of the module when one of its constants is first asked for. */
public final class ConstantSources implements OtherFiles {
  private final SourceSettings settings;
  private final ClassFiles files;
  private final ModuleFolders module;
  private final Sources locator;
  private final Map<String, SourceFile> sources = new HashMap<>();

  public ConstantSources(SourceSettings settings, ClassFiles files) {
    this.settings = settings;
    this.files = files;
    this.module = new ModuleFolders(settings.classPath());
    this.locator = new Sources(settings, this);
  }

  /** Saves reading these files again. They are keyed by their paths in a source root. */
  public void reuse(Map<String, SourceFile> read) {
    read.forEach(sources::putIfAbsent);
  }

  @Override
  public Answer constant(String owner, String name) {
    ClassNode type = owner.startsWith("java/") ? null : files.header(owner).orElse(null);
    if (type == null
        || (!module.contains(owner) && locator.location(ClassFiles.sourcePath(type)).isEmpty())) {
      return new Foreign();
    }

    String shown = TwinNames.show(owner, name);
    SourceFile source = sourceOf(type);
    if (source instanceof SourceFile.Unusable unusable) {
      return new Unknown(shown + " is needed as it is written, but " + unusable.reason());
    }
    Unit unit = ((SourceFile.Read) source).unit();
    Optional<VariableTree> declaration =
        unit.field(owner, name).filter(field -> isAsCompiled(field, unit, type));
    return declaration.isPresent()
        ? new Written(unit, declaration.get().getInitializer())
        : new Unknown("the class file of " + shown + " does not match its source; recompile");
  }

  private SourceFile sourceOf(ClassNode type) {
    String path = ClassFiles.sourcePath(type);
    if (!sources.containsKey(path)) {
      Sources reader = new Sources(settings, this);
      ClassVersion version = ClassVersion.of(files.bytes(type.name).orElseThrow());
      reader.add(path, type.name + ".class", version, new BitSet());
      try {
        reader.read(Runnable::run, sources::put);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Objects.requireNonNull(sources.get(path));
  }

  /** The file that uses a constant is no evidence: javac may have given it the source's value. */
  private static boolean isAsCompiled(VariableTree field, Unit unit, ClassNode type) {
    Object value =
        unit.element(field) instanceof VariableElement variable
            ? asInClassFile(variable.getConstantValue())
            : null;
    return value != null
        && type.fields.stream()
            .anyMatch(
                compiled ->
                    field.getName().contentEquals(compiled.name) && value.equals(compiled.value));
  }

  /** A class file holds each smaller type as an int. */
  private static @Nullable Object asInClassFile(@Nullable Object constant) {
    if (constant instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (constant instanceof Character letter) {
      return (int) letter;
    }
    return constant instanceof Byte || constant instanceof Short
        ? (Object) ((Number) constant).intValue()
        : constant;
  }
}
