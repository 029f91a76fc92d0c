package io.numlit.core.javac;

import static javax.tools.StandardLocation.PATCH_MODULE_PATH;

import java.io.IOException;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * Makes sources that are held in memory part of the module that {@code --patch-module} names. javac
 * tells a source's module by its folder, which these do not have.
 */
final class SourcesInModule extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final String module;

  SourcesInModule(StandardJavaFileManager files, String module) {
    super(files);
    this.module = module;
  }

  @Override
  public Location getLocationForModule(Location location, JavaFileObject file) throws IOException {
    return location == PATCH_MODULE_PATH && file instanceof SimpleJavaFileObject
        ? getLocationForModule(location, module)
        : super.getLocationForModule(location, file);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof SimpleJavaFileObject || super.contains(location, file);
  }
}
