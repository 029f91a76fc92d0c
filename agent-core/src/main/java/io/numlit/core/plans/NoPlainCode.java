package io.numlit.core.plans;

/** A plan has a step that only the run time can take. */
final class NoPlainCode extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoPlainCode(String step) {
    super(step, null, false, false);
  }
}
