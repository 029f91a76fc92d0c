package io.numlit.core.check;

import io.numlit.core.classes.ClassFiles;
import io.numlit.core.classes.GenericType;
import io.numlit.core.scan.RuntimeNames;
import io.numlit.core.scan.SiteProblem;
import io.numlit.runtime.BuildLinks;
import io.numlit.runtime.ahead.Step;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Asks the project's own run-time, beside the project's classes, what a site is to do. */
public final class ProjectLinks implements AutoCloseable {
  private static final String BUILD_LINKS = RuntimeNames.BUILD_CHECKS.replace("Checks", "Links");

  /** A type that generic code serves, at a precision or at none. */
  public record Listed(Type type, @Nullable MathContext context) {}

  /**
   * The surroundings of a site.
   *
   * @param passed receives what the site passes to a twin, as objects of the project's run-time
   */
  public record World(Type siteClass, List<Listed> listed, Collection<Object> passed) {}

  private final ProjectLoader loader;
  private final Watchdog watchdog;

  /** Classes in {@code rewritten}, keyed by relative path, come before the class path. */
  public ProjectLinks(List<Path> classPath, Map<String, byte[]> rewritten) {
    loader = new ProjectLoader(classPath, rewritten);
    watchdog = new Watchdog(loader);
  }

  /** Whether the run-time on the class path answers in the steps that this version reads. */
  public static boolean areAvailable(ClassFiles files) {
    return files.header(BUILD_LINKS).stream()
        .flatMap(links -> links.fields.stream())
        .anyMatch(
            field ->
                field.name.equals("PROTOCOL")
                    && Integer.valueOf(BuildLinks.PROTOCOL).equals(field.value));
  }

  /**
   * Calls a method of {@link BuildLinks}. Where that takes classes or method types, or arrays of
   * them, the arguments are {@link Type}s or lists.
   */
  public Step ask(World world, String question, Object... arguments) throws SiteProblem {
    byte[] answer =
        watchdog.run(
            "the types of " + GenericType.of(world.siteClass()),
            () -> call(world, question, arguments));
    Step steps = read(answer);
    if (steps instanceof Step.Refusal refusal) {
      throw new SiteProblem(refusal.problem());
    }
    return steps;
  }

  /** Returns the census of a whole class; empty where the class cannot be loaded. */
  public Optional<String> censusOf(Type type) {
    try {
      return Optional.of(
          watchdog.run(
              type.getClassName(),
              () ->
                  (String)
                      load(Type.getObjectType(BUILD_LINKS))
                          .getMethod("censusOf", Class.class)
                          .invoke(null, load(type))));
    } catch (SiteProblem unusable) {
      return Optional.empty();
    }
  }

  private byte[] call(World world, String question, Object[] arguments)
      throws ReflectiveOperationException {
    Class<?> links = load(Type.getObjectType(BUILD_LINKS));
    Object site =
        links
            .getConstructor(Class.class, Class[].class, MathContext[].class, Collection.class)
            .newInstance(
                load(world.siteClass()),
                loaded(world.listed().stream().map(Listed::type).toList(), Class[].class),
                world.listed().stream().map(Listed::context).toArray(MathContext[]::new),
                world.passed());
    Method method =
        Arrays.stream(links.getMethods())
            .filter(candidate -> candidate.getName().equals(question))
            .findFirst()
            .orElseThrow();
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = loaded(arguments[i], method.getParameterTypes()[i]);
    }
    return (byte[]) method.invoke(site, values);
  }

  private Object loaded(Object argument, Class<?> wanted) {
    if (argument instanceof Collection<?> elements) {
      Class<?> element = wanted.getComponentType();
      Object[] values = elements.stream().map(next -> loaded(next, element)).toArray();
      return Arrays.copyOf(values, values.length, wanted.asSubclass(Object[].class));
    } else if (argument instanceof Type type) {
      return wanted == MethodType.class ? methodType(type.getDescriptor()) : load(type);
    }
    return argument;
  }

  private Class<?> load(Type type) {
    return methodType(Type.getMethodDescriptor(type)).returnType();
  }

  private MethodType methodType(String descriptor) {
    return MethodType.fromMethodDescriptorString(descriptor, loader);
  }

  private static Step read(byte[] answer) {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(answer)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass stored)
              throws IOException, ClassNotFoundException {
            // In the agent's jar the steps have been moved to another package.
            String name = stored.getName();
            int start = name.indexOf(".Step$");
            return start < 0
                ? super.resolveClass(stored)
                : Class.forName(Step.class.getPackageName() + name.substring(start));
          }
        }) {
      return (Step) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the steps of a site cannot be read", e);
    }
  }

  @Override
  public void close() throws IOException {
    watchdog.close();
    loader.close();
  }
}
