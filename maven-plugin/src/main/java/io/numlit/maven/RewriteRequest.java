package io.numlit.maven;

import io.numlit.core.Linking;
import io.numlit.core.Outcome;
import io.numlit.core.Settings;
import io.numlit.core.files.FolderRewrite;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The rewrite of one class folder, in a form that can be sent to another JVM.
 *
 * @param releaseSources the source roots of each folder in {@code META-INF/versions}
 * @param inIde whether an error holds back only the classes of its own source file
 */
record RewriteRequest(
    File classFolder,
    ClassSelection selection,
    List<File> classPath,
    List<File> sourceRoots,
    Map<Integer, List<File>> releaseSources,
    String encoding,
    List<String> compilerArguments,
    boolean requireSource,
    Linking linking,
    boolean inIde)
    implements Serializable {

  /** Runs it in this JVM. The message of the exception is for the user. */
  Outcome run() throws IOException {
    Settings settings =
        new Settings(
            paths(sourceRoots),
            paths(classPath),
            Charset.forName(encoding),
            requireSource,
            true,
            compilerArguments,
            linking);
    Map<Integer, List<Path>> releases = new TreeMap<>();
    releaseSources.forEach((release, roots) -> releases.put(release, paths(roots)));
    FolderRewrite rewrite = new FolderRewrite(classFolder.toPath(), settings, releases, selection);
    return inIde ? rewrite.runForEachSource() : rewrite.run();
  }

  private static List<Path> paths(List<File> files) {
    return files.stream().map(File::toPath).toList();
  }
}
