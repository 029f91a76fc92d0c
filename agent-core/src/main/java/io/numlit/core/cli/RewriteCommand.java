package io.numlit.core.cli;

import io.numlit.core.Linking;
import io.numlit.core.Outcome;
import io.numlit.core.Settings;
import io.numlit.core.files.FolderRewrite;
import io.numlit.core.files.SearchPath;
import io.numlit.core.files.SourceFolders;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Rewrites one class folder. */
@Command(
    name = "java -jar numlit-agent.jar",
    description = "Rewrites the numeric literals of the class files in a folder, in place.",
    sortOptions = false,
    abbreviateSynopsis = true,
    showAtFileInUsageHelp = true,
    exitCodeOnExecutionException = RewriteCommand.FAILED,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Every class is rewritten, or needed no rewrite.",
      "1:The code has errors. No file has changed.",
      "2:The command line is wrong.",
      "3:The folder could not be read or written, or numlit failed."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RewriteCommand implements Callable<Integer> {
  static final int ERRORS_IN_CODE = 1;
  static final int FAILED = 3;

  @Spec CommandSpec command;

  @Parameters(paramLabel = "CLASSES", description = "The compiler's output folder.")
  Path classes;

  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      description = "The compile class path, with numlit-numerics.")
  String classPath = "";

  @Option(
      names = "--source-path",
      paramLabel = "PATH",
      description = "The source roots. Default: the usual ones for CLASSES.")
  String sourcePath = "";

  @Option(
      names = "--release-source-path",
      paramLabel = "N=PATH",
      description = "The source roots of CLASSES/META-INF/versions/N.")
  Map<Integer, String> releaseSourcePaths = new TreeMap<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the sources. Default: UTF-8.")
  Charset encoding = StandardCharsets.UTF_8;

  @Option(
      names = "--compiler-arg",
      paramLabel = "ARG",
      description =
          "One of the compiler's arguments, as in --compiler-arg=--release=17. Repeatable.")
  List<String> compilerArguments = new ArrayList<>();

  @Option(
      names = "--no-require-source",
      description = "Where no source matches, use the constants as the compiler folded them.")
  boolean sourceIsOptional;

  @Option(
      names = "--linking",
      paramLabel = "WHEN",
      description =
          "dynamic, or ahead-of-time for shrinkers, Android and closed worlds. Default: dynamic.")
  String linking = "dynamic";

  @Option(
      names = "--types",
      paramLabel = "CLASS",
      split = ",",
      description = "The types that generic code serves when it is linked ahead of time.")
  List<String> types = new ArrayList<>();

  @Option(names = "--explain", description = "Print each site: place, expression, type, witness.")
  boolean explain;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Outcome outcome;
    try {
      outcome = rewrite().run();
    } catch (IOException e) {
      err.println(e.getMessage());
      return FAILED;
    }
    if (explain) {
      outcome.sites().forEach(out::println);
    }
    outcome.warnings().forEach(warning -> err.println("warning: " + warning));
    outcome.errors().forEach(err::println);
    return outcome.errors().isEmpty() ? ExitCode.OK : ERRORS_IN_CODE;
  }

  private FolderRewrite rewrite() {
    List<Path> entries = new ArrayList<>(List.of(requireFolder(classes)));
    entries.addAll(SearchPath.parse(classPath));
    Settings settings =
        new Settings(
            sourcePath.isEmpty() ? SourceFolders.of(classes) : SearchPath.parse(sourcePath),
            SearchPath.withManifestEntries(entries),
            encoding,
            !sourceIsOptional,
            true,
            compilerArguments,
            linking());
    Map<Integer, List<Path>> releaseSources = new TreeMap<>();
    releaseSourcePaths.forEach(
        (release, path) -> releaseSources.put(release, SearchPath.parse(path)));
    return new FolderRewrite(classes, settings, releaseSources, classFile -> true);
  }

  private Linking linking() {
    try {
      return Linking.of(linking, types);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), e.getMessage());
    }
  }

  private Path requireFolder(Path path) {
    if (!Files.isDirectory(path)) {
      throw new ParameterException(
          command.commandLine(), path + " is not a folder; give the one the compiler wrote to.");
    }
    return path;
  }
}
