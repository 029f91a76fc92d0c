package io.numlit.core.classes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The class files of a project, its class path and the JDK, by internal name. */
public final class ClassFiles implements AutoCloseable {
  private final Map<String, byte[]> inputs;
  private final URLClassLoader locator;
  private final Map<String, Optional<ClassNode>> headers = new ConcurrentHashMap<>();

  /** The {@code inputs}, keyed by relative path, come before the class path. */
  public ClassFiles(Map<String, byte[]> inputs, List<Path> classPath) {
    this.inputs = inputs;
    this.locator = new URLClassLoader(urls(classPath), ClassLoader.getPlatformClassLoader());
  }

  public static URL[] urls(List<Path> classPath) {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      try {
        urls[i] = classPath.get(i).toUri().toURL();
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    return urls;
  }

  public static ClassNode parse(byte[] classFile, int readerFlags) {
    ClassNode node = new ClassNode();
    new ClassReader(classFile).accept(node, readerFlags);
    return node;
  }

  /** The name of the class's source file; the path of its class file if that names none. */
  public static String sourceName(ClassNode type) {
    String source = type.sourceFile;
    return source == null
        ? type.name + ".class"
        : source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
  }

  /** Where that file belongs, relative to a source root. */
  public static String sourcePath(ClassNode type) {
    return Hierarchy.packageOf(type) + sourceName(type);
  }

  /** The class without its code. Threads share it, so nobody may change it. */
  public Optional<ClassNode> header(String name) {
    return headers.computeIfAbsent(
        name, key -> bytes(key).map(bytes -> parse(bytes, ClassReader.SKIP_CODE)));
  }

  public Optional<byte[]> bytes(String name) {
    String path = name + ".class";
    byte[] input = inputs.get(path);
    if (input != null) {
      return Optional.of(input);
    }
    URL url = locator.getResource(path);
    try {
      return url == null ? SystemModules.classFile(name) : Optional.of(read(url));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] read(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // A cached jar is shared with the other modules of a parallel build, and stays open.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return in.readAllBytes();
    }
  }

  @Override
  public void close() throws IOException {
    locator.close();
  }
}
