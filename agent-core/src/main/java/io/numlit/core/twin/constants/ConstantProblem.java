package io.numlit.core.twin.constants;

/** Why a constant cannot be computed in {@code T}, in the words of the build error. */
final class ConstantProblem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ConstantProblem(String message) {
    super(message, null, false, false);
  }

  /** The message. */
  String reason() {
    return String.valueOf(getMessage());
  }
}
