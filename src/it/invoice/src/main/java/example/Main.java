package example;

import static io.numlit.Literals.lit;

import example.Invoice.Line;
import io.numlit.NumericLiterals;
import java.util.List;

public final class Main {
  private Main() {}

  @NumericLiterals
  static Invoice order() {
    return new Invoice(
        List.of(
            new Line("Notebook", 12, lit(4.35)),
            new Line("Pencil", 3, lit(1.10)),
            new Line("Desk lamp", 1, lit(59.90))));
  }

  public static void main(String[] args) {
    Invoice invoice = order();
    for (Line line : invoice.lines()) {
      System.out.printf("%-16s %8s%n", line.quantity() + " x " + line.item(), line.amount());
    }
    System.out.printf("%-16s %8s%n", "Discount", invoice.discount().negate());
    System.out.printf("%-16s %8s%n", "Tax", invoice.tax());
    System.out.printf("%-16s %8s%n", "Total", invoice.total());
    System.out.printf("%-16s %8s%n", "or 12 times", invoice.monthlyInstalment());
  }
}
