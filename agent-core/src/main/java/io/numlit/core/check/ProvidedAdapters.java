package io.numlit.core.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.scan.RuntimeNames;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ModuleNode;
import org.objectweb.asm.tree.ModuleProvideNode;

/**
 * The adapters that modules register with {@code provides}. The checks load modules from a class
 * path, where {@code ServiceLoader} ignores that, so they are listed in a services file instead.
 */
final class ProvidedAdapters {
  static final String SERVICES_FILE =
      "META-INF/services/" + RuntimeNames.NUMERIC_ADAPTER.replace('/', '.');

  static final String FORWARDER = "$numlit$Provider";

  private static final Type ADAPTER = Type.getObjectType(RuntimeNames.NUMERIC_ADAPTER);
  private static final int PUBLIC_STATIC = ACC_PUBLIC | ACC_STATIC;

  private final ProjectLoader loader;
  private final List<String> providers = new ArrayList<>();
  private final Map<String, byte[]> generatedClasses = new HashMap<>();

  ProvidedAdapters(ProjectLoader loader) throws IOException {
    this.loader = loader;
    for (URL descriptor : Collections.list(loader.findResources("module-info.class"))) {
      for (ModuleProvideNode provides : servicesOf(ClassFiles.read(descriptor))) {
        if (provides.service.equals(RuntimeNames.NUMERIC_ADAPTER)) {
          provides.providers.forEach(this::add);
        }
      }
    }
  }

  private static List<ModuleProvideNode> servicesOf(byte[] descriptor) {
    // Some library's descriptor may be too new to parse, which matters only if it has adapters.
    if (!new String(descriptor, UTF_8).contains(RuntimeNames.NUMERIC_ADAPTER)) {
      return List.of();
    }
    ModuleNode module = ClassFiles.parse(descriptor, 0).module;
    return module == null || module.provides == null ? List.of() : module.provides;
  }

  private void add(String provider) {
    Optional<MethodNode> factory =
        header(provider).stream()
            .flatMap(type -> type.methods.stream())
            .filter(method -> method.name.equals("provider") && method.desc.startsWith("()"))
            .filter(method -> (method.access & PUBLIC_STATIC) == PUBLIC_STATIC)
            .findFirst();
    String listed = factory.isEmpty() ? provider : provider + FORWARDER;
    factory.ifPresent(
        method -> generatedClasses.put(listed + ".class", forwarder(listed, provider, method)));
    providers.add(listed.replace('/', '.'));
  }

  /** A services file can only name a constructor, so this class calls {@code provider()} in one. */
  private byte[] forwarder(String name, String provider, MethodNode factory) {
    Type self = Type.getObjectType(name);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {RuntimeNames.NUMERIC_ADAPTER};
    writer.visit(Opcodes.V17, ACC_PUBLIC, name, null, "java/lang/Object", interfaces);
    writer.visitField(ACC_PRIVATE, "adapter", ADAPTER.getDescriptor(), null, null);
    Method constructor = new Method("<init>", "()V");
    GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, constructor, null, null, writer);
    code.loadThis();
    code.invokeConstructor(Type.getType(Object.class), constructor);
    code.loadThis();
    boolean inInterface = (header(provider).orElseThrow().access & Opcodes.ACC_INTERFACE) != 0;
    code.visitMethodInsn(Opcodes.INVOKESTATIC, provider, factory.name, factory.desc, inInterface);
    code.putField(self, "adapter", ADAPTER);
    code.returnValue();
    code.endMethod();
    for (Method method : instanceMethods(RuntimeNames.NUMERIC_ADAPTER)) {
      code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, writer);
      code.loadThis();
      code.getField(self, "adapter", ADAPTER);
      code.loadArgs();
      code.invokeInterface(ADAPTER, method);
      code.returnValue();
      code.endMethod();
    }
    return writer.toByteArray();
  }

  private Set<Method> instanceMethods(String interfaceName) {
    ClassNode type = header(interfaceName).orElseThrow();
    Set<Method> methods = new HashSet<>();
    type.methods.stream()
        .filter(method -> (method.access & PUBLIC_STATIC) == ACC_PUBLIC)
        .forEach(method -> methods.add(new Method(method.name, method.desc)));
    type.interfaces.forEach(inherited -> methods.addAll(instanceMethods(inherited)));
    return methods;
  }

  private Optional<ClassNode> header(String name) {
    try {
      return Optional.of(ClassFiles.parse(loader.read(name + ".class"), ClassReader.SKIP_CODE));
    } catch (ClassNotFoundException reportedByServiceLoader) {
      return Optional.empty();
    }
  }

  boolean exist() {
    return !providers.isEmpty();
  }

  /** The classes that the services file names but the class path lacks, by relative path. */
  Map<String, byte[]> generatedClasses() {
    return generatedClasses;
  }

  @SuppressWarnings("deprecation") // URL.of, which replaces this constructor, needs Java 20.
  URL servicesFile() throws IOException {
    byte[] content = String.join("\n", providers).getBytes(UTF_8);
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(content);
              }
            };
          }
        };
    return new URL("module-info", null, -1, SERVICES_FILE, handler);
  }
}
