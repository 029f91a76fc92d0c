package io.numlit.core.check;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.SystemModules;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads a project's classes apart from the build's own, with rewritten ones from memory.
 *
 * <p>Closing it releases the jars, but it still finds classes: a library that the checks have
 * started may load more of them in a shutdown hook or a thread of its own.
 */
final class ProjectLoader extends URLClassLoader {
  private static final int VERSION_OFFSET = 4;
  private static final int MAJOR_VERSION_OF_JAVA_0 = 44;

  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> inMemory;
  private volatile @Nullable List<URL> adapterLists;
  private volatile boolean closed;

  ProjectLoader(List<Path> classPath, Map<String, byte[]> rewritten) {
    super("numlit-checks", ClassFiles.urls(classPath), getPlatformClassLoader());
    this.inMemory = new ConcurrentHashMap<>(rewritten);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/') + ".class";
    byte[] classFile = inMemory.get(path);
    try {
      if (classFile == null && !closed) {
        return super.findClass(name);
      }
      classFile = classFile == null ? read(path) : classFile;
      return defineClass(name, classFile, 0, classFile.length);
    } catch (UnsupportedClassVersionError e) {
      return defineForThisJava(name, classFile == null ? read(path) : classFile.clone());
    } catch (ClassNotFoundException e) {
      if (closed) {
        throw e;
      }
      // The project may be compiled with a module of the JDK that the build does not run with.
      classFile = SystemModules.classFile(name.replace('.', '/')).orElseThrow(() -> e);
      return defineClass(name, classFile, 0, classFile.length);
    }
  }

  /** The project may be compiled for a newer Java than the build runs on, or with its previews. */
  private Class<?> defineForThisJava(String name, byte[] classFile) {
    ByteBuffer.wrap(classFile)
        .putInt(VERSION_OFFSET, MAJOR_VERSION_OF_JAVA_0 + Runtime.version().feature());
    return defineClass(name, classFile, 0, classFile.length);
  }

  @Override
  public @Nullable URL findResource(String path) {
    if (!closed) {
      return super.findResource(path);
    }
    try (URLClassLoader reopened = new URLClassLoader(getURLs(), null)) {
      return reopened.findResource(path);
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public Enumeration<URL> findResources(String path) throws IOException {
    return path.equals(ProvidedAdapters.SERVICES_FILE) && !closed
        ? Collections.enumeration(adapterLists())
        : super.findResources(path);
  }

  /** Whether a services file or a module's descriptor registers one. */
  boolean hasAnyAdapter() throws IOException {
    return findResource(ProvidedAdapters.SERVICES_FILE) != null
        || new ProvidedAdapters(this).exist();
  }

  /** The run-time asks for these once for each class that has sites. */
  private List<URL> adapterLists() throws IOException {
    List<URL> found = adapterLists;
    if (found == null) {
      ProvidedAdapters provided = new ProvidedAdapters(this);
      inMemory.putAll(provided.generatedClasses());
      found = Collections.list(super.findResources(ProvidedAdapters.SERVICES_FILE));
      found.add(provided.servicesFile());
      adapterLists = found;
    }
    return found;
  }

  byte[] read(String path) throws ClassNotFoundException {
    URL url = findResource(path);
    if (url == null) {
      throw new ClassNotFoundException(path);
    }
    try {
      return ClassFiles.read(url);
    } catch (IOException e) {
      throw new ClassNotFoundException(path, e);
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    super.close();
  }
}
