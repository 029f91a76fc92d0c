package example;

public final class Main {
  public static void main(String[] args) {
    if (!Rates.TAX.toString().equals("0.0770000000000000000001")) {
      throw new AssertionError(Rates.TAX);
    }
  }
}
