package io.numlit.runtime.site;

import java.util.List;

/** The operators of an {@link Expression}. */
public enum Operator {
  ADD("+", '+', "add", "plus"),
  SUBTRACT("-", '-', "subtract", "minus"),
  MULTIPLY("*", '*', "multiply", "times", "multipliedBy"),
  DIVIDE("/", '/', "divide", "dividedBy"),
  REMAINDER("%", '%', "remainder"),
  NEGATE("-", 'N', "negate", "negated"),
  AND("&", '&', "and"),
  OR("|", '|', "or"),
  XOR("^", '^', "xor"),
  NOT("~", '~', "not"),
  SHIFT_LEFT("<<", '<', "shiftLeft"),
  SHIFT_RIGHT(">>", '>', "shiftRight"),
  UNSIGNED_SHIFT_RIGHT(">>>", 'U', "unsignedShiftRight"),
  /** Only at the root. Gives the {@code int} 0 when the operands are equal, else 1. */
  COMPARE_EQUAL("==", '=', "compareTo"),
  /** Only at the root. Gives a negative, zero or positive {@code int}; negative for NaN. */
  COMPARE_NAN_LESS(">", 'L', "compareTo"),
  /** Only at the root. Gives a negative, zero or positive {@code int}; positive for NaN. */
  COMPARE_NAN_GREATER("<", 'G', "compareTo");

  private final String symbol;
  private final char letter;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
  private final List<String> methodNames;

  Operator(String symbol, char letter, String... methodNames) {
    this.symbol = symbol;
    this.letter = letter;
    this.methodNames = List.of(methodNames);
  }

  /** Returns the operator as Java writes it. */
  public String symbol() {
    return symbol;
  }

  /** Returns what stands for the operator in an encoded site. */
  char letter() {
    return letter;
  }

  /** Returns the usual name of the method that a number type has for the operator. */
  public String methodName() {
    return methodNames.get(0);
  }

  /** Returns every customary name of the method whose usual name is given, that one first. */
  public static List<String> spellings(String methodName) {
    for (Operator operator : values()) {
      if (operator.methodName().equals(methodName)) {
        return operator.methodNames;
      }
    }
    return methodName.equals("signum") ? List.of(methodName, "sign") : List.of(methodName);
  }

  /** Whether this is the name of a shift's method. */
  public static boolean isShift(String methodName) {
    return methodName.equals(SHIFT_LEFT.methodName())
        || methodName.equals(SHIFT_RIGHT.methodName())
        || methodName.equals(UNSIGNED_SHIFT_RIGHT.methodName());
  }

  /** Whether the result is an {@code int} that compares the operands. */
  public boolean isComparison() {
    return this == COMPARE_EQUAL || this == COMPARE_NAN_LESS || this == COMPARE_NAN_GREATER;
  }

  /** Whether the second operand is a count of bits. */
  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == UNSIGNED_SHIFT_RIGHT;
  }
}
