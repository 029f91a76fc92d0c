package io.numlit.maven;

import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.build.BuildContext;

/**
 * Rewrites the numeric literals of the main classes. It reports every problem it finds, and then
 * fails without changing a file.
 */
@Mojo(
    name = "rewrite",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class RewriteMojo extends AbstractRewriteMojo {
  @Inject
  RewriteMojo(BuildContext ide, ToolchainManager toolchains) {
    super(CompilerGoal.MAIN, ide, toolchains);
  }
}
