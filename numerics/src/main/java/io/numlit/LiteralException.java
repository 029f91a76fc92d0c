package io.numlit;

import org.jspecify.annotations.Nullable;

/** A literal or operator has no value in its type. The message names the place and the reason. */
public final class LiteralException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with a message. */
  public LiteralException(String message) {
    super(message);
  }

  /** Creates an exception with a message and the failure behind it. */
  public LiteralException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
