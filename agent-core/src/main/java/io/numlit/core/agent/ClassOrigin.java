package io.numlit.core.agent;

import io.numlit.core.files.SearchPath;
import java.io.File;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a loading class comes from.
 *
 * @param location its folder or jar, if it has one
 * @param classPath that, then all else its loader is known to see
 */
record ClassOrigin(Optional<Path> location, List<Path> classPath) {

  static boolean isJdk(@Nullable ProtectionDomain domain) {
    URL url = urlOf(domain);
    return url != null && url.getProtocol().equals("jrt");
  }

  static ClassOrigin of(ClassLoader loader, @Nullable ProtectionDomain domain) {
    Optional<Path> location = Optional.ofNullable(urlOf(domain)).flatMap(ClassOrigin::fileOf);
    List<Path> entries = new ArrayList<>(location.stream().toList());
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each instanceof URLClassLoader urls) {
        for (URL url : urls.getURLs()) {
          fileOf(url).ifPresent(entries::add);
        }
      }
    }
    entries.addAll(SearchPath.parse(System.getProperty("java.class.path", "")));
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      Optional<URI> uri = module.reference().location();
      uri.filter(u -> "file".equals(u.getScheme())).map(Path::of).ifPresent(entries::add);
    }
    return new ClassOrigin(location, SearchPath.withManifestEntries(entries));
  }

  private static @Nullable URL urlOf(@Nullable ProtectionDomain domain) {
    CodeSource source = domain == null ? null : domain.getCodeSource();
    return source == null ? null : source.getLocation();
  }

  private static Optional<Path> fileOf(URL url) {
    if (!url.getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(url.toURI()));
    } catch (URISyntaxException | IllegalArgumentException unescaped) {
      return Optional.of(new File(url.getPath()).toPath());
    }
  }
}
