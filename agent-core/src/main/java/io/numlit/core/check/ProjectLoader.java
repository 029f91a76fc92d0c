package io.numlit.core.check;

import io.numlit.core.classes.ClassFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Loads a project's classes apart from the build's own, with rewritten ones from memory. */
final class ProjectLoader extends URLClassLoader {
  private static final int VERSION_OFFSET = 4;
  private static final int MAJOR_VERSION_OF_JAVA_0 = 44;

  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> rewritten;

  ProjectLoader(List<Path> classPath, Map<String, byte[]> rewritten) {
    super("numlit-checks", ClassFiles.urls(classPath), getPlatformClassLoader());
    this.rewritten = rewritten;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/') + ".class";
    byte[] classFile = rewritten.get(path);
    try {
      return classFile == null
          ? super.findClass(name)
          : defineClass(name, classFile, 0, classFile.length);
    } catch (UnsupportedClassVersionError e) {
      return defineForThisJava(name, classFile == null ? read(path) : classFile.clone());
    }
  }

  /** The project may be compiled for a newer Java than the build runs on, or with its previews. */
  private Class<?> defineForThisJava(String name, byte[] classFile) {
    ByteBuffer.wrap(classFile)
        .putInt(VERSION_OFFSET, MAJOR_VERSION_OF_JAVA_0 + Runtime.version().feature());
    return defineClass(name, classFile, 0, classFile.length);
  }

  private byte[] read(String path) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(path)) {
      if (in == null) {
        throw new ClassNotFoundException(path);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(path, e);
    }
  }
}
