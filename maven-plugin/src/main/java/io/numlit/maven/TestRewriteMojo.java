package io.numlit.maven;

import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.build.BuildContext;

/** Rewrites the numeric literals of the test classes, as <code>rewrite</code> does for the rest. */
@Mojo(
    name = "test-rewrite",
    defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestRewriteMojo extends AbstractRewriteMojo {
  /** Skips this goal when the tests are not compiled either. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  boolean skipTestCompile;

  @Inject
  TestRewriteMojo(BuildContext ide, ToolchainManager toolchains) {
    super(CompilerGoal.TESTS, ide, toolchains);
  }

  @Override
  boolean isSkipped() {
    return skip || skipTestCompile;
  }
}
