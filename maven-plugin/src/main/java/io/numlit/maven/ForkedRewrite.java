package io.numlit.maven;

import static java.util.stream.Collectors.joining;

import io.numlit.core.Outcome;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs a rewrite on the JDK that compiled the classes, since only that JDK knows their syntax and
 * library. The request and then the answer go through one temporary file, which leaves standard
 * output to the project's converters.
 */
final class ForkedRewrite {
  private ForkedRewrite() {}

  /** The entry point of the other JVM. It answers with an outcome, or the text of a failure. */
  public static void main(String[] arguments) throws IOException {
    Path exchange = Path.of(arguments[0]);
    RewriteRequest request = (RewriteRequest) read(exchange);
    Object answer;
    try {
      answer = request.run();
    } catch (IOException e) {
      answer = String.valueOf(e.getMessage());
    }
    write(exchange, answer);
    // A converter may have started threads that never end.
    System.exit(0);
  }

  /** The message of the exception is for the user. */
  static Outcome run(
      RewriteRequest request, Jdk jdk, List<File> pluginClassPath, Consumer<String> log)
      throws IOException {
    Path exchange = Files.createTempFile("numlit", ".ser");
    try {
      write(exchange, request);
      int exitCode = execute(command(jdk, pluginClassPath, exchange), log);
      Object answer = read(exchange);
      if (answer instanceof Outcome outcome) {
        return outcome;
      }
      throw new IOException(
          answer instanceof String failure
              ? failure
              : ("Cannot rewrite the classes on the compiler's JDK, %s: it ended with exit code %d."
                      + " Mend what it printed, or run Maven itself on that JDK.")
                  .formatted(jdk.home(), exitCode));
    } finally {
      Files.deleteIfExists(exchange);
    }
  }

  private static List<String> command(Jdk jdk, List<File> classPath, Path exchange) {
    List<String> command = new ArrayList<>(List.of(jdk.home().resolve("bin/java").toString()));
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("numlit.")) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    command.add("-cp");
    command.add(classPath.stream().map(File::getPath).collect(joining(File.pathSeparator)));
    command.add(ForkedRewrite.class.getName());
    command.add(exchange.toString());
    return command;
  }

  private static int execute(List<String> command, Consumer<String> log) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      process.getOutputStream().close();
      process.inputReader(Charset.defaultCharset()).lines().forEach(log);
      return process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("The rewrite was interrupted; build again.", e);
    } finally {
      process.destroy();
    }
  }

  private static void write(Path file, Object value) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(value);
    }
  }

  private static Object read(Path file) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
