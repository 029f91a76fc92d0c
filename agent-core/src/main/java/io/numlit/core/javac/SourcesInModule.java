package io.numlit.core.javac;

import static javax.tools.StandardLocation.PATCH_MODULE_PATH;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * Makes sources that are held in memory part of a compiled module, as {@code --patch-module} does.
 * javac tells a source's module by its folder, which these do not have.
 */
final class SourcesInModule extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Location patch;

  private SourcesInModule(StandardJavaFileManager files, Location patch) {
    super(files);
    this.patch = patch;
  }

  static JavaFileManager of(StandardJavaFileManager files, String module, Path ownClasses)
      throws IOException {
    files.setLocationForModule(PATCH_MODULE_PATH, module, List.of(ownClasses));
    return new SourcesInModule(files, files.getLocationForModule(PATCH_MODULE_PATH, module));
  }

  @Override
  public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
    return location == PATCH_MODULE_PATH && file instanceof SimpleJavaFileObject
        ? patch
        : super.getLocationForModule(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof SimpleJavaFileObject || super.contains(location, file);
  }
}
