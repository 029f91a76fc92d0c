package io.numlit.it;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;

/** The Eclipse language server of VS Code, headless and offline, with one Maven project open. */
public final class LanguageServer implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 180;

  private final Map<Path, List<Diagnostic>> diagnostics = new ConcurrentHashMap<>();
  private final Process process;
  private final org.eclipse.lsp4j.services.LanguageServer server;

  LanguageServer(Path installation, Path jdk, Path workspace) throws IOException {
    // With this file the JVM can resolve no name, so nothing in the server reaches the network.
    Path noHosts = Files.writeString(workspace.resolve("hosts"), "127.0.0.1 localhost\n");
    // Its Gradle support looks for new versions as it starts, unless it has a fresh list of them.
    Path gradleCache = Files.createDirectories(workspace.resolve("tooling/gradle"));
    Files.writeString(gradleCache.resolve("versions.json"), "[]");
    ProcessBuilder command =
        new ProcessBuilder(
                jdk.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Declipse.application=org.eclipse.jdt.ls.core.id1",
                "-Declipse.product=org.eclipse.jdt.ls.core.product",
                "-Dosgi.bundles.defaultStartLevel=4",
                "-Dosgi.sharedConfiguration.area=" + installation.resolve("config_linux"),
                "-Dosgi.sharedConfiguration.area.readOnly=true",
                "-Dosgi.configuration.cascaded=true",
                "-Djdk.net.hosts.file=" + noHosts,
                "-Duser.home=" + workspace,
                "--add-modules=ALL-SYSTEM",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-jar",
                launcherIn(installation).toString(),
                "-configuration",
                workspace.resolve("configuration").toString(),
                "-data",
                workspace.resolve("data").toString())
            .redirectError(workspace.resolve("errors.log").toFile());
    command.environment().clear();
    command.environment().put("XDG_CACHE_HOME", workspace.toString());
    process = command.start();
    var launcher =
        Launcher.createLauncher(
            this,
            org.eclipse.lsp4j.services.LanguageServer.class,
            process.getInputStream(),
            process.getOutputStream());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  private static Path launcherIn(Path installation) throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(
            installation.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
      return jars.iterator().next();
    }
  }

  void open(Path project, Path mavenSettings, Path globalMavenSettings) throws Exception {
    Map<String, Object> settings =
        Map.of(
            "java.import.gradle.enabled", false,
            "java.import.maven.offline.enabled", true,
            "java.maven.downloadSources", false,
            "java.maven.updateSnapshots", false,
            "java.telemetry.enabled", false,
            "java.configuration.maven.userSettings", mavenSettings.toString(),
            "java.configuration.maven.globalSettings", globalMavenSettings.toString());
    String uri = project.toUri().toString();
    InitializeParams parameters = new InitializeParams();
    parameters.setCapabilities(new ClientCapabilities());
    parameters.setWorkspaceFolders(List.of(new WorkspaceFolder(uri, "project")));
    parameters.setInitializationOptions(
        Map.of("settings", settings, "workspaceFolders", List.of(uri)));
    server.initialize(parameters).get(PATIENCE_SECONDS, SECONDS);
    server.initialized(new InitializedParams());
  }

  /** Tells the server of a file that was saved, upon which it builds. */
  void saved(Path file) {
    FileEvent event = new FileEvent(file.toUri().toString(), FileChangeType.Changed);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
  }

  /** The messages of the error markers, by {@code File.java:line}. */
  Map<String, String> errors() {
    Map<String, String> errors = new TreeMap<>();
    diagnostics.forEach(
        (file, markers) -> {
          for (Diagnostic marker : markers) {
            if (marker.getSeverity() == DiagnosticSeverity.Error) {
              int line = marker.getRange().getStart().getLine() + 1;
              errors.merge(file.getFileName() + ":" + line, marker.getMessage(), String::concat);
            }
          }
        });
    return errors;
  }

  /** A condition that may look at files. */
  interface Condition {
    boolean holds() throws IOException;
  }

  /** The server builds in the background, and does not say when it has finished. */
  void await(String what, Condition condition) throws Exception {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.holds()) {
      if (System.nanoTime() > deadline || !process.isAlive()) {
        throw new AssertionError("waited in vain for " + what + "; the errors are " + errors());
      }
      Thread.sleep(100);
    }
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void onDiagnostics(PublishDiagnosticsParams published) {
    diagnostics.put(Path.of(URI.create(published.getUri())), published.getDiagnostics());
  }

  @JsonNotification("language/status")
  public void onStatus(Object ignored) {}

  @JsonNotification("language/eventNotification")
  public void onEvent(Object ignored) {}

  @JsonNotification("window/logMessage")
  public void onLog(Object ignored) {}

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
